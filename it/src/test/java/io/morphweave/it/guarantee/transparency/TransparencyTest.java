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
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/** Advice that only proceeds changes no result, exception, trace or method header. */
class TransparencyTest {
    /** A record's accessors leave no trace, which their overloads do. */
    private static final String ACCESSOR = ".*\\.R\\d+\\.(size|bar)";

    private static final Pattern USE = Pattern.compile("\\.Uses\\.use\\d+_(call|get|set)_(\\w+)\\(");

    /** The notes of other sites: in tracing and boxing, in reaching an object or a reference, and in accessors. */
    private static final String ELSEWHERE = "java\\..*|v\\.(Trace|Cell)\\..*|.*\\.Uses\\$.*|.*\\.(values|get:[A-Z]\\w*)"
            + "|.*[.$]R\\d+\\.get:(size|bar)";

    private final Bench bench = new Bench(Vocabulary.classes());
    private final Set<Object> forms = new TreeSet<>();
    private int tried;
    private int pairs;
    private int calls;
    private int thrown;
    private boolean isAtSites;
    private int sites;
    private int writes;

    @Property(tries = 20)
    @AddLifecycleHook(Seeded.class)
    void adviceThatOnlyProceedsChangesNothing(@ForAll(supplier = Seeded.class) long seed) throws Exception {
        tried++;
        Program program = Programs.generate(seed);
        Comparison compared = compare(program, Proceeding.generate(seed));

        List<String> traced = compared.calls().stream()
                .flatMap(call -> call.trace().stream())
                .map(line -> line.split("[(\\[]")[0])
                .filter(name -> !name.matches(ACCESSOR))
                .toList();
        Set<String> names = Set.copyOf(traced);
        assertThat(compared.entered().stream()
                        .map(name -> name.replace('$', '.'))
                        .filter(names::contains))
                .as("advice runs once before each body")
                .containsExactlyElementsOf(traced);
        pairs++;
    }

    @Property(tries = 5)
    @AddLifecycleHook(Seeded.class)
    void adviceOnSitesThatOnlyProceedsChangesNothing(@ForAll(supplier = Seeded.class) long seed) throws Exception {
        tried++;
        isAtSites = true;
        Program program = Callers.addTo(Programs.generate(seed));
        Comparison compared = compare(program, Proceeding.generateAtSites(seed));

        List<String> used = compared.calls().stream()
                .map(call -> USE.matcher(call.method()))
                .filter(Matcher::find)
                .flatMap(use -> switch (use.group(1)) {
                    case "call" -> Stream.of(use.group(2));
                    case "get" -> Stream.of("get:" + use.group(2));
                    default -> Stream.of("set:" + use.group(2), "get:" + use.group(2));
                })
                .toList();
        List<String> advised = compared.entered().stream()
                .filter(note -> !note.matches(ELSEWHERE))
                .map(note -> note.substring(note.lastIndexOf('.') + 1))
                .toList();
        // Initialisers write fields too, so there are more writes than the uses make.
        Predicate<String> isWrite = note -> note.startsWith("set:");
        assertThat(advised)
                .as(() -> "advice runs once for each use in " + program)
                .containsSubsequence(used)
                .filteredOn(isWrite.negate())
                .containsExactlyElementsOf(
                        used.stream().filter(isWrite.negate()).toList());
        sites += used.size();
        writes += (int) used.stream().filter(isWrite).count();
        pairs++;
    }

    /** The calls that gave the same outcome with and without the advice, and the notes that it took. */
    private record Comparison(List<Exercise.Call> calls, List<String> entered) {}

    private Comparison compare(Program program, String source) throws Exception {
        Compiled aspect = bench.compile(source);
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
        notes(woven, "FORMS").forEach(forms::add);
        calls += before.size();
        thrown += (int) before.stream()
                .filter(call -> call.result().startsWith("throws v."))
                .count();
        return new Comparison(before, notes(woven, "ENTERED").toList());
    }

    @AfterProperty
    void wasNotEmpty() {
        bench.close();
        if (pairs < tried) {
            return;
        } // A failure here would hide the property's own.
        System.out.printf(
                "transparent: %d pairs, %d calls, of which %d threw a checked exception%n", pairs, calls, thrown);
        if (isAtSites) {
            System.out.printf("transparent at sites: %d uses, %d writes%n", sites, writes);
            assertThat(sites).isGreaterThan(20 * pairs);
            assertThat(writes).isPositive();
        }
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
