package io.morphweave.it.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.it.guarantee.programs.Javac;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Weaves aspects that the checker accepts into a Java program, in memory. */
record Trial(Weave weave) {
    private static final String IMPORTS = "import java.util.*; import java.util.function.*; ";

    static Trial of(String java, String aspects, String... excluded) {
        Map<String, byte[]> program = javac(java, Map.of());
        try (Bench bench = new Bench(program)) {
            Compiled compiled = bench.compile(IMPORTS + aspects);
            assertThat(compiled.isAccepted()).as("%s", compiled.diagnostics()).isTrue();
            return new Trial(compiled.weave(program, Set.of(excluded)));
        }
    }

    static Map<String, byte[]> javac(String java, Map<String, byte[]> classPath) {
        return Javac.compile(Map.of("Program", IMPORTS + java), classPath).classesOrFail();
    }

    /** What {@code Main.run()} returns, as text. */
    String result() throws ReflectiveOperationException {
        assertThat(weave.errors()).isEmpty();
        Method run = weave.load().loadClass("Main").getDeclaredMethod("run");
        run.setAccessible(true);
        return String.valueOf(run.invoke(null));
    }

    /** The errors and warnings as {@code code: message}. */
    List<String> reports() {
        return weave.diagnostics().stream()
                .map(diagnostic -> diagnostic.code().label() + ": " + diagnostic.message())
                .toList();
    }
}
