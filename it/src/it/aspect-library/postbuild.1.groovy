import io.morphweave.it.maven.Build

def build = new Build(basedir)
assert build.passedTests() == 2
assert build.log().contains('MultiThreadedBuilder')
assert !(build.log() =~ /(?i)thread-?safe/)
assert !build.log().contains('warning[')

// One module has the member that the command line asks about, and it also writes a page.
assert build.log().contains('type: the result int does not fit void')
assert build.log().count('Not in this module') == 2
assert new File(basedir, 'accounts/target/morphweave/explain.html').text.contains('void accounts.Account.twice#deposit(int)')

// The weave must not write to the repository, which other projects read.
def lang3 = 'org/apache/commons/commons-lang3/3.22.0/commons-lang3-3.22.0.jar'
new java.util.zip.ZipFile(new File(localRepositoryPath, lang3)).withCloseable { jar ->
    def mutableInt = jar.getInputStream(jar.getEntry('org/apache/commons/lang3/mutable/MutableInt.class'))
    assert !mutableInt.getText('ISO-8859-1').contains('twice$')
}
