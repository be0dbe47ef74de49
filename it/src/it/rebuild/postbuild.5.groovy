import io.morphweave.it.maven.Build

def build = new Build(basedir)
assert build.run(runtimeJar, 'Main') == ['hi', 'greet', 'word']
assert build.output().keySet() == ['Greeter.class', 'Main.class'] as Set
