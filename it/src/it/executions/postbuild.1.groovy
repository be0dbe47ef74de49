import io.morphweave.it.maven.Build

def build = new Build(basedir)
assert build.run(runtimeJar, 'Main') == ['checked main', '[checked page]']
context.output = build.output()
context.page = new File(basedir, 'target/classes/web/Page.class').bytes
assert 'web/View$$Defaults.class' in context.output.keySet()
