import io.morphweave.it.maven.Build

def build = new Build(basedir)
assert build.run(runtimeJar, 'Main') == ['checked main', 'checked page']
assert !('web/View$$Defaults.class' in build.output().keySet())
assert build.log().contains('The execution web is no longer part of the build')
