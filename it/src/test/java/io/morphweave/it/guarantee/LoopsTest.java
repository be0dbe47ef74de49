package io.morphweave.it.guarantee;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.programs.Program;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import java.lang.reflect.Method;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/** A loop visits the members that the matcher lists for the same pattern, in order, and its code verifies. */
class LoopsTest {
    private static final String ASPECT = """
      import java.util.*;
      aspect Visit {
        <X, %1$s> [m] for (%2$s) add void X.twin#m(%3$s) {}

        <X> add static List<String> X.visit#names(int most) {
          List<String> names = new ArrayList<>();
          <%1$s> [m] for (%2$s) {
            if (names.size() == most) break;
            %4$s
          }
          return names;
        }

        <X> add void X.visit#use(List<Object> names) {
          <%1$s> [m] for (%2$s) { %4$s %5$s }
        }
      }
      """;

    private final Bench bench = new Bench(Vocabulary.classes());
    private int tried;
    private int passed;
    private int visits;

    @Property(tries = 8)
    @AddLifecycleHook(Seeded.class)
    void aLoopVisitsItsMatchesInOrder(@ForAll(supplier = Seeded.class) long seed) throws Exception {
        tried++;
        Program program = Programs.generate(seed);
        Compiled compiled = bench.compile(aspect(new Dice(seed)));
        assertThat(compiled.diagnostics()).as(compiled.source()).isEmpty();
        Weave weave = compiled.weave(program.classes());
        assertThat(weave.errors()).as(compiled.source() + program).isEmpty();
        ClassLoader loader = weave.load();
        for (String name : program.classes().keySet()) {
            // Asking for the methods verifies the class.
            for (Method method : loader.loadClass(name.replace('/', '.')).getDeclaredMethods()) {
                if (method.getName().equals("visit$names")) {
                    List<String> listed =
                            listed(compiled.aspects().get(0).rules().get(0), weave.universe(), name);
                    method.setAccessible(true);
                    assertThat(method.invoke(null, -1))
                            .as(() -> name + "\n" + compiled.source() + program)
                            .isEqualTo(listed);
                    assertThat(method.invoke(null, listed.size() / 2)).isEqualTo(listed.subList(0, listed.size() / 2));
                    visits += listed.size();
                }
            }
        }
        passed++;
    }

    @AfterProperty
    void wasNotEmpty() {
        bench.close();
        if (passed == tried) {
            assertThat(visits).isGreaterThan(5 * tried);
        }
    }

    private static List<String> listed(Rule twin, Universe universe, String className) {
        Matcher matcher = new Matcher(universe);
        Type target = twin.declaration().target();
        Bindings ofTarget = matcher.matchTarget(twin.block(), target, universe.selfType(universe.find(className)));
        return matcher.matches(twin.block(), target, ofTarget).stream()
                .map(hit -> hit.member().name())
                .toList();
    }

    private static String aspect(Dice dice) {
        String modifiers = dice.maybe(30, "public ", "!public ", "!final ", "!private ") + dice.maybe(15, "static ");
        String result = dice.pick("R", "R", "ref R", "R extends Comparable<R>");
        String visit = dice.pick(
                "names.add(nameof(m));",
                "{ Runnable later = () -> names.add(nameof(m)); later.run(); }",
                "new Object() { void run() { names.add(nameof(m)); } }.run();",
                "try { if (names.size() >= 0) continue; } finally { names.add(nameof(m)); }",
                "synchronized (names) { switch (nameof(m).length()) { case 0: break; default: names.add(nameof(m)); } }");
        return switch (dice.below(3)) {
            case 0 ->
                ASPECT.formatted(
                        result,
                        modifiers + "R m : X.fields" + dice.maybe(30, "; no R m() : X.methods"),
                        "",
                        visit,
                        "R value = this.m; if (value == this.m) names.add(value);");
            case 1 ->
                ASPECT.formatted(
                        result,
                        modifiers + "R m() : X.methods" + dice.maybe(30, "; some int hashCode() : X.methods"),
                        "",
                        visit,
                        "try { R value = this.m(); names.add(value); } catch (Throwable e) { names.add(e); }");
            default ->
                ASPECT.formatted(
                        result + ", U*", modifiers + "R m(U) : X.methods", "U u", visit, "names.add(R.class);");
        };
    }
}
