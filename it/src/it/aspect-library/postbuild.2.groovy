import io.morphweave.it.maven.Build

assert new Build(basedir).passedTests() == 4
