import io.morphweave.it.maven.Build

// No main source of the other two modules changes, yet their classes and the dependency's must be woven anew.
def build = new Build(basedir)
build.edit('aspects/src/main/morphweave/history/Recording.mj', '+ "." +', '+ "::" +')
build.edit('accounts/src/test/java/accounts/AccountTest.java', '"Account.', '"Account::')
build.edit('reports/src/test/java/reports/TallyTest.java', '"Tally.', '"Tally::')
build.edit('reports/src/test/java/reports/TallyTest.java', '"MutableInt.', '"MutableInt::')
