import io.morphweave.it.maven.Build

def build = new Build(basedir)
assert build.passedTests() == 3
assert !build.log().contains('warning[')
