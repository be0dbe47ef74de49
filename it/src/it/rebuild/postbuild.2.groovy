import io.morphweave.it.maven.Build

assert 'Decorating.class' in context.output.keySet()
assert new Build(basedir).output() == context.output
