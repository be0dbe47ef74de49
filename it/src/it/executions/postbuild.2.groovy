import io.morphweave.it.maven.Build

// Only the first execution has run.
def build = new Build(basedir)
assert build.output() == context.output
assert build.log().contains('Nothing to weave')
assert build.log().count('String web.Page.text()') == 2
assert build.log().count('String Main.text()') == 1
assert !build.log().contains('woven differently')
