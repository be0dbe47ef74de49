import io.morphweave.it.maven.Build

assert new Build(basedir).run(runtimeJar, 'Main') == ['hi!!', 'bare$greet', 'bare$word', 'greet', 'word']
