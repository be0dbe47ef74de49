import io.morphweave.it.maven.Build

// A class changes.
new Build(basedir).edit(
        'src/main/java/Greeter.java', 'return "hello";', 'return word(); } public final String word() { return "hi";')
