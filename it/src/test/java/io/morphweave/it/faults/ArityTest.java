package io.morphweave.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.it.guarantee.programs.Javac;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Woven code for a method of very many parameters runs up to the JVM's limit, and beyond it is refused. */
class ArityTest {
    private static final int MAJOR_VERSION = 7;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        61 | 252 | exec Long X.m(U u) { java.util.function.Supplier<Long> later = () -> proceed(); return later.get(); }
        61 | 253 | exec Long X.m(U u) { return this.m$org(u); }
        49 | 252 | exec Long X.m(U u) { return this.m$org(u); }
        61 | 253 | add Long X.one#m(int more, U u) { return 0L; }
        """)
    void theLimitIsExact(byte version, int most, String declaration) throws Exception {
        Compiled aspect;
        try (Bench bench = new Bench(Map.of())) {
            aspect = bench.compile("aspect A { <X, U*> [m] for (Long m(U) !throws : X.methods) " + declaration + " }");
        }

        Weave widest = aspect.weave(target(version, most));
        assertThat(widest.errors()).isEmpty();
        Object target = widest.load().loadClass("Target").getConstructor().newInstance();
        assertThat(((Supplier<?>) target).get()).isEqualTo(7L);
        assertThat(aspect.weave(target(version, most + 1)).errors())
                .singleElement()
                .asString()
                .contains("error[too-large]", "aspect A into Target", "wide");
    }

    private static Map<String, byte[]> target(byte version, int parameters) {
        String source = "public class Target implements java.util.function.Supplier<Object> {"
                + "Long wide(" + list("int p", parameters) + ") { return (long) p7; }"
                + "public Object get() { return wide(" + list("", parameters) + "); } }";
        Map<String, byte[]> classes =
                Javac.compile(Map.of("Target", source), Map.of()).classesOrFail();
        classes.get("Target")[MAJOR_VERSION] = version;
        return classes;
    }

    private static String list(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + i).collect(Collectors.joining(", "));
    }
}
