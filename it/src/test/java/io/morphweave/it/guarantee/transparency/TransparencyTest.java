package io.morphweave.it.guarantee.transparency;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Seeded;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.it.guarantee.programs.Program;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.it.guarantee.programs.Vocabulary;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/** Advice that only proceeds changes no result, exception, trace or method header. */
class TransparencyTest {
    /** A record's accessors leave no trace, which their overloads do. */
    private static final String ACCESSOR = ".*\\.R\\d+\\.(size|bar)";

    private final Bench bench = new Bench(Vocabulary.classes());
    private final Set<Object> forms = new TreeSet<>();
    private int tried;
    private int pairs;
    private int calls;
    private int thrown;

    @Property(tries = 20)
    @AddLifecycleHook(Seeded.class)
    void adviceThatOnlyProceedsChangesNothing(@ForAll(supplier = Seeded.class) long seed) throws Exception {
        tried++;
        Program program = Programs.generate(seed);
        Compiled aspect = bench.compile(Proceeding.generate(seed));
        assertThat(aspect.diagnostics()).as(aspect.source()).isEmpty();
        Weave weave = aspect.weave(program.classes());
        assertThat(weave.errors()).as(aspect.source()).isEmpty();
        ClassLoader plain = program.load();
        ClassLoader woven = weave.load();

        List<Exercise.Call> before = Exercise.run(program, plain, plain);
        List<Exercise.Call> after = Exercise.run(program, plain, woven);

        assertThat(after).hasSameSizeAs(before);
        for (int i = 0; i < before.size(); i++) {
            assertThat(after.get(i)).as(() -> aspect.source() + program).isEqualTo(before.get(i));
        }
        List<String> traced = before.stream()
                .flatMap(call -> call.trace().stream())
                .map(line -> line.split("[(\\[]")[0])
                .filter(name -> !name.matches(ACCESSOR))
                .toList();
        Set<String> names = Set.copyOf(traced);
        assertThat(notes(woven, "ENTERED").map(name -> name.replace('$', '.')).filter(names::contains))
                .as("advice runs once before each body")
                .containsExactlyElementsOf(traced);
        notes(woven, "FORMS").forEach(forms::add);
        pairs++;
        calls += before.size();
        thrown += (int) before.stream()
                .filter(call -> call.result().startsWith("throws v."))
                .count();
    }

    @AfterProperty
    void wasNotEmpty() {
        bench.close();
        if (pairs < tried) {
            return;
        } // A failure here would hide the property's own.
        System.out.printf(
                "transparent: %d pairs, %d calls, of which %d threw a checked exception%n", pairs, calls, thrown);
        assertThat(forms).as("forms of advice that ran").hasSameSizeAs(Proceeding.Form.values());
        assertThat(calls).isGreaterThan(50 * pairs);
        assertThat(thrown).isGreaterThan(pairs);
    }

    private static Stream<String> notes(ClassLoader woven, String field) throws ReflectiveOperationException {
        var notes = woven.loadClass("Quiet").getField(field);
        notes.setAccessible(true);
        return ((Collection<?>) notes.get(null)).stream().map(String::valueOf);
    }
}
