import io.morphweave.it.maven.Build

def build = new Build(basedir)
assert build.run(runtimeJar, 'Main') == ['checked main', '[checked page]']
assert build.output().keySet() == context.output.keySet()
assert new File(basedir, 'target/classes/web/Page.class').bytes == context.page
