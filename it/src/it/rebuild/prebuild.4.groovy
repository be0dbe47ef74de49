import io.morphweave.it.maven.Build

// The aspect changes.
def build = new Build(basedir)
build.edit('src/main/morphweave/Decorating.mj', '"(" + proceed() + ")"', 'proceed() + "!"')
build.edit('src/main/morphweave/Decorating.mj', 'plain#', 'bare#')
