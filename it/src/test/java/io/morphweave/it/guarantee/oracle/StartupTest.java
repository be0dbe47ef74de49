package io.morphweave.it.guarantee.oracle;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.it.guarantee.programs.Javac;
import io.morphweave.it.guarantee.programs.Program;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StartupTest {
    @Test
    void refusesAProgramThatBreaksAnInterfaceUnwoven() {
        Map<String, String> sources = Map.of("Program", """
                class Base<T> { public T first(java.util.List<T> list) { return list.get(0); } }
                interface Raw<T> { default T first(java.util.List list) { return null; } }
                class Both extends Base<Integer> implements Raw<String> {}
                """);
        Program program =
                new Program(0, sources, Javac.compile(sources, Map.of()).classesOrFail());

        assertThatThrownBy(() -> new Startup(program))
                .isInstanceOf(Broken.class)
                .hasMessageContaining("does not fit");
    }
}
