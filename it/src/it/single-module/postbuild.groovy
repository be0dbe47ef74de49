import io.morphweave.it.maven.Build

def build = new Build(basedir)
assert build.passedTests() == 9
assert 'shop/Auditing.class' in build.entriesOf('target/single-module-1.jar')
assert build.entriesOf('target/single-module-1.jar').findAll { it.contains('Stubbing') || it.endsWith('.mj') } == []
