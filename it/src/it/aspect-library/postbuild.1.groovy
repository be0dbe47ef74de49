import io.morphweave.it.maven.Build

def build = new Build(basedir)
assert build.passedTests() == 2
assert build.log().contains('MultiThreadedBuilder')
assert !(build.log() =~ /(?i)thread-?safe/)
assert !build.log().contains('warning[')

// The weave must not write to the repository, which other projects read.
def lang3 = 'org/apache/commons/commons-lang3/3.22.0/commons-lang3-3.22.0.jar'
new java.util.zip.ZipFile(new File(localRepositoryPath, lang3)).withCloseable { jar ->
    def mutableInt = jar.getInputStream(jar.getEntry('org/apache/commons/lang3/mutable/MutableInt.class'))
    assert !mutableInt.getText('ISO-8859-1').contains('twice$')
}
