package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.everything;
import static io.morphweave.it.faults.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes that javac has filled to the JVM's limits. */
class SizeTest {
    /** Three bytes of code each, so a method with these has room for little more than its return. */
    private static final String FILLING = "i++;".repeat(21_842);

    private Fixtures fixtures;

    @BeforeEach
    void setUp(@TempDir Path work) {
        fixtures = new Fixtures(work);
    }

    @Test
    void aFullMethodCanBeAdvised() throws Exception {
        Path classes = compile("static int full(int i) { i++; i++; " + FILLING + " return i; }"
                + "public static void main(String[] args) { System.out.println(full(0)); }");

        assertThat(run(fixtures.weave(everything(), classes), everything())).containsExactly("21844");
    }

    @Test
    void aFullConstructorHasNoRoomForAnAddedField() throws Exception {
        assertThat(refusal(everything(), compile("Main(int i) { i++; " + FILLING + " }")))
                .contains("aspect Fields", "Main.<init>", "65535");
    }

    @Test
    void adviceMayOutgrowAMethodWithManyParameters() throws Exception {
        Path classes = compile("void wide(" + repeat(200, "int p%d", ", ") + ") {}");
        Path aspects = fixtures.fresh();
        Path source = Files.writeString(
                fixtures.fresh().resolve("Often.mj"),
                "aspect Often { <X, U*> [m] for (void m(U) : X.methods) exec void X.m(U u) {" + "proceed();".repeat(200)
                        + "} }");
        Tools.morphweave("compile", "--no-weave", "-d", aspects, source).succeeded();

        assertThat(refusal(aspects, classes)).contains("aspect Often", "Main.wide", "bytes of code");
    }

    @Test
    void aConstantPoolMayOverflow() throws Exception {
        Path classes = compile(repeat(21_700, "static final long C%d = 1000 + %<dL;", "\n") + "void last() {}");

        assertThat(refusal(everything(), classes))
                .containsPattern("aspect \\S+ into Main\\.\\w+")
                .contains("constants");
    }

    private static String repeat(int count, String format, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> String.format(Locale.ROOT, format, i))
                .collect(Collectors.joining(separator));
    }

    private Path compile(String members) throws IOException {
        return fixtures.classes(List.of(
                Files.writeString(fixtures.fresh().resolve("Main.java"), "public class Main {" + members + "}")));
    }

    private String refusal(Path aspects, Path classes) {
        Path out = fixtures.work().resolve("woven");
        String error = Tools.morphweave("weave", "--aspects", aspects, "-o", out, classes)
                .exitedWith(1)
                .err();
        assertThat(error).containsOnlyOnce("error[").contains("error[too-large]");
        assertThat(out).doesNotExist();
        return error;
    }
}
