import io.morphweave.it.maven.Build

assert new Build(basedir).run(runtimeJar, 'Main') == ['(hello)', 'greet', 'plain$greet']
