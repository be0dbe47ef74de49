package io.morphweave.it.faults;

import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.faults.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javassist.bytecode.MethodInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The weave is for the release that is named, and not for the JDK that happens to run it. */
class TargetReleaseTest {
    private static final int PREVIEW = 0xFFFF;
    private static final String LOCKING = """
        aspect Locking {
          <R, U*, E*> [m] for (public R m(U) throws E : Target.methods)
          add R Target.locked#m(U u) throws E { synchronized (this) { return this.m(u); } }
        }
        """;

    @TempDir
    Path work;

    @Test
    void patternsSeeTheJdkAndTheLibrariesOfTheRelease() throws Exception {
        Path library = work.resolve("library.jar");
        Tools.jar(
                        List.of("--create", "--file", library, "-C", base("base", ""), "."),
                        List.of("--release", "11", "-C", base("later", "int later;"), "."))
                .succeeded();
        Path classes = compile(
                "8",
                "public class Target extends Base {}",
                LOCKING
                        + "aspect Reading { [f] for (int f : Target.fields) add int Target.read#f() { return this.f; }"
                        + " }",
                "-cp",
                library);

        Path for8 = weave(classes, "for8", "-cp", library, "--release", "8");
        Path for11 = weave(classes, "for11", "-cp", library, "--release", "11");

        assertThat(methods(for8)).contains("locked$nextInt").doesNotContain("read$later", "locked$nextExponential");
        assertThat(methods(for11)).contains("read$later").doesNotContain("locked$nextExponential");
        assertThat(methods(weave(classes, "running", "-cp", library))).contains("locked$nextExponential");
    }

    @Test
    void aClassThatIsLaterThanTheReleaseIsWarnedOf() throws Exception {
        Path classes = compile("11", "public class Target {}", LOCKING);

        Outcome weave = morphweave("weave", "--release", "8", "--aspects", classes, "-o", work.resolve("out"), classes);

        assertThat(weave.succeeded().err()).contains("warning[newer-java]", "compiled for Java 11");
    }

    @Test
    void aLaterJdkWarnsUnlessItIsToldTheRelease() throws Exception {
        Jdk jdk = Jdk.of(25);
        Path classes = compile("17", "public class Target extends java.util.LinkedHashMap<String, String> {}", LOCKING);
        Path out = work.resolve("out");

        Outcome untold = jdk.morphweave("weave", "--aspects", classes, "-o", out, classes);
        assertThat(untold.succeeded().err()).contains("warning[newer-java]: Target no longer runs on Java 17");
        assertThat(methods(out)).contains("locked$reversed");

        Outcome told = jdk.morphweave("weave", "--release", "17", "--aspects", classes, "-o", out, out);
        assertThat(told.succeeded().err()).isEmpty();
        assertThat(methods(out)).contains("locked$put").doesNotContain("locked$reversed");
    }

    @Test
    void previewApisNeedTheFlagAndMarkWhatUsesThem() throws Exception {
        Jdk jdk = Jdk.of(25);
        Path old = Files.writeString(work.resolve("Old.mj"), """
            class Old extends java.util.concurrent.StructuredTaskScope<String> {
              boolean unnamed = Old.class.isUnnamedClass();
              Object scoped = ScopedValue.newInstance();
            }
            """);
        assertThat(jdk.morphweave("check", "--release", "21", old).exitedWith(1).err())
                .contains("Old.mj:1:19: error", "Old.mj:2:21: warning", "Old.mj:3:19: error", "--enable-preview");

        Path plain = compile("17", "public class Target { int size() { return 1; } }", "class Other {}");
        Path source = Files.writeString(work.resolve("Stable.mj"), """
            aspect Stable { exec int Target.size() { return StableValue.supplier(() -> 2).get(); } }
            """);
        Path aspects = work.resolve("aspects");
        jdk.morphweave("compile", "--enable-preview", "-cp", plain, "--no-weave", "-d", aspects, source)
                .succeeded();
        Path out = work.resolve("out");
        assertThat(morphweave("weave", "--aspects", aspects, "-o", out, plain).err())
                .contains("Target needs the previews of Java 25 for aspect Stable");
        assertThat(read(out.resolve("Target.class")).getMinorVersion()).isEqualTo(PREVIEW);
        assertThat(read(out.resolve("Other.class")).getMinorVersion()).isZero();
        assertThat(morphweave("weave", "--aspects", aspects, "-o", out, out).out())
                .contains(" 0 changed");
    }

    @Test
    void patternsSeePreviewMembersOnlyWithTheFlag() throws Exception {
        Jdk jdk = Jdk.of(25);
        Path source = Files.writeString(work.resolve("Keys.mj"), LOCKING + """
            class Target extends javax.crypto.EncryptedPrivateKeyInfo { Target() throws Exception { super(null); } }
            class Proxy<X> { X x; <R, U*> [m] for (public R m(U) : X.methods) R to#m(U u) { return x.m(u); } }
            """);
        Path user = Files.writeString(work.resolve("User.mj"), "class User { Proxy<Target> proxy = new Proxy<>(); }");

        for (boolean isEnabled : new boolean[] {false, true}) {
            Path out = work.resolve("out" + isEnabled);
            jdk.morphweave("compile", isEnabled ? List.of("--enable-preview") : List.of(), "-d", out, source, user)
                    .succeeded();
            assertThat(methods(out).contains("locked$getKey")).isEqualTo(isEnabled);
            for (Path file : Tools.filesIn(out, ".class")) {
                boolean hasMatches = file.getFileName().toString().matches("Target.class|Proxy\\$\\$Target.*");
                assertThat(read(file).getMinorVersion())
                        .as("%s", file)
                        .isEqualTo(isEnabled && hasMatches ? PREVIEW : 0);
            }
        }
    }

    private Path base(String folder, String members) throws IOException {
        Path source = Files.writeString(
                work.resolve("Base.java"), "public class Base extends java.util.Random {" + members + "}");
        Tools.javac("--release", "8", "-d", work.resolve(folder), source).succeeded();
        return work.resolve(folder);
    }

    private Path compile(String release, String target, String aspects, Object... options) throws IOException {
        Path out = work.resolve("classes");
        Path source = Files.writeString(work.resolve("Target.mj"), target + aspects);
        morphweave("compile", "--release", release, "--no-weave", List.of(options), "-d", out, source)
                .succeeded();
        return out;
    }

    private Path weave(Path classes, String folder, Object... options) {
        Path out = work.resolve(folder);
        morphweave("weave", "--aspects", classes, List.of(options), "-o", out, classes)
                .succeeded();
        return out;
    }

    private static List<String> methods(Path classes) throws IOException {
        return read(classes.resolve("Target.class")).getMethods().stream()
                .map(MethodInfo::getName)
                .toList();
    }
}
