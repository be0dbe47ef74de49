import io.morphweave.it.maven.Build

def build = new Build(basedir)
def source = new File(basedir, 'src/main/morphweave/Closing.mj').path
assert build.log().readLines().any { it.startsWith("[ERROR] ${source}:[3,10] ") && it.contains('missing-member') }
assert build.log().contains('this.close();')
assert !build.log().contains('\tat ')
assert build.output().isEmpty()
