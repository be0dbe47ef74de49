package io.morphweave.it.guarantee.reach;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Dice;
import io.morphweave.it.guarantee.Seeded;
import io.morphweave.it.guarantee.programs.Program;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.it.guarantee.transparency.Callers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/** A {@code forbid} finds each use of its members, through whichever type, and no other. */
class ForbidTest {
    private static final List<String> NAMES = List.of("foo", "size", "run", "get", "put", "bar");

    private int tried;
    private int passed;
    private int found;

    @Property(tries = 1)
    @AddLifecycleHook(Seeded.class)
    void exactlyTheForbiddenUsesAreErrors(@ForAll(supplier = Seeded.class) long seed) throws ClassNotFoundException {
        tried++;
        Dice dice = new Dice(seed);
        Program program = Callers.addTo(Programs.generate(seed));
        StringBuilder source = new StringBuilder("aspect Strict {\n");
        List<String> forbidden = new ArrayList<>();
        for (String name : NAMES) {
            for (String kind : List.of("call", "get", "set")) {
                if (dice.percent(50)) {
                    source.append(forbid(kind, name, "")).append(forbid(kind, name, "static "));
                    // A use that writes a field reads it too.
                    forbidden.add((kind.equals("get") ? "[gs]et" : kind) + "_" + name);
                }
            }
        }
        try (Bench bench = new Bench(Vocabulary.classes())) {
            Compiled aspect = bench.compile(source + "}\n");
            assertThat(aspect.diagnostics()).as(aspect.source()).isEmpty();
            List<String> errors = aspect.weave(program.classes()).errors();

            assertThat(errors).allMatch(error -> error.contains("error[forbidden]") && error.endsWith(": not here"));
            Set<String> reported = uses("[a-z]+_[a-z]+", String.join("\n", errors));
            assertThat(reported)
                    .as(() -> aspect.source() + program)
                    .isEqualTo(uses(String.join("|", forbidden), program.toString()));
            found += reported.size();
        }
        passed++;
    }

    private static String forbid(String kind, String name, String modifier) {
        String form = switch (kind) {
            case "call" -> "<X, R, U*> for (%1$sR %2$s(U) : X.methods) forbid call %1$sR X.%2$s(U u)";
            case "get" -> "<X, F> for (%1$sF %2$s : X.fields) forbid get %1$sF X.%2$s()";
            default -> "<X, F> for (%1$sF %2$s : X.fields) forbid set %1$svoid X.%2$s(F value)";
        };
        return "  " + form.formatted(modifier, name) + " \"not here\";\n";
    }

    private static Set<String> uses(String endings, String text) {
        return Pattern.compile("use\\d+_(" + endings + ")\\b")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @AfterProperty
    void theRunWasNotEmpty() {
        System.out.printf("forbid: %d programs, %d forbidden uses%n", passed, found);
        if (passed == tried) {
            assertThat(found).isGreaterThan(10 * passed);
        }
    }
}
