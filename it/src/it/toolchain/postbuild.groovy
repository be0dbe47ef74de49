import io.morphweave.it.Jdk

def classPath = new File(basedir, 'target/classes').path + File.pathSeparator + runtimeJar
assert Jdk.of(25).java('--enable-preview', '-cp', classPath, 'Main').succeeded().outLines() == ['getFirst', 'true']
