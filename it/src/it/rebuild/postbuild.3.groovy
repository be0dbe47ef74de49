import io.morphweave.it.maven.Build

assert new Build(basedir).run(runtimeJar, 'Main') == ['((hi))', 'greet', 'plain$greet', 'plain$word', 'word']
