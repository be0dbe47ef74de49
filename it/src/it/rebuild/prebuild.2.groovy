import io.morphweave.it.maven.Build

// Nothing changes.
context.output = new Build(basedir).output()
true
