import io.morphweave.it.maven.Build

def build = new Build(basedir)
assert 'Decorating.class' in context.output.keySet()
assert build.output() == context.output

// The dates do not show a weave that writes nothing.
assert build.log().count('Weaving changed') == 1
assert build.log().contains('Nothing to weave')
