package io.morphweave.it.guarantee;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.oracle.Samples;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.typesystem.Diagnostic;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/**
 * No use of an extension method or a morphing class pollutes the heap, unless it gets an error or a warning. The uses
 * store values through wildcard, raw and exact types, in objects that know their real type arguments.
 */
class WildcardsTest {
    private static final int USES = 20;
    private static final String DECLARATIONS = """
        import java.util.*;
        import v.*;
        aspect Lists {
          <X, R, U*> [m] for (R m(U) !throws : X.methods) add void List<X>.each#m(U u) { for (X x : this) x.m(u); }
          <X, F> [f] for (!final F f : X.fields) add void List<X>.set#f(F value) { this.get(0).f = value; }
          <X, F> [f] for (!final F f : X.fields) add void List<X>.copy#f() { this.get(0).f = this.get(1).f; }
          <X> add void List<X>.merge#all() { <F> [f] for (!final F f : X.fields) this.get(0).f = this.get(1).f; }
          <X> add void Gen<X>.store#it(X value) { this.put(value); }
          <X> add void Gen<X>.take#from(Gen<X> other) { this.put(other.get()); }
          <X, F> [f] for (!final F f : X.fields) add void X.assign#f(F value) { this.f = value; }
        }
        class Forwarder<X> {
          final X inner;
          Forwarder(X inner) { this.inner = inner; }
          <R, U*> [m] for (R m(U) !throws : X.methods) R to#m(U u) { return inner.m(u); }
        }
        class Copier<X> {
          <F> [f] for (!final F f : X.fields) void move#f(X to, X from) { to.f = from.f; }
          <G> [m] for (void m(G) !throws : X.methods; some G get() !throws : X.methods)
          void pass#m(X to, X from) { to.m(from.get()); }
        }
        """;
    /** {@code a} and {@code b} are of the type, and {@code both} is a list of them. */
    private static final List<String> STATEMENTS = List.of(
            "both.each#put(VALUE);",
            "both.each#get();",
            "both.set#item(VALUE);",
            "both.set#items(b.items);",
            "both.copy#item();",
            "both.copy#items();",
            "both.merge#all();",
            "a.store#it(VALUE);",
            "a.take#from(b);",
            "a.assign#item(VALUE);",
            "List.of(a.items).each#add(VALUE);",
            "new Forwarder<TYPE>(a).to#put(VALUE);",
            "new Forwarder<TYPE>(a).to#put(new Forwarder<TYPE>(b).to#get());",
            "new Copier<TYPE>().move#item(a, b);",
            "new Copier<TYPE>().pass#put(a, b);");

    private static final String INTEGER = "new Cell<Integer>(Integer.class, 1)";
    private static final String NUMBER = "new Cell<Number>(Number.class, 2L)";
    private static final String STRING = "new Cell<String>(String.class, \"s\")";
    private static final List<Pair> PAIRS = List.of(
            new Pair("Cell<?>", INTEGER, STRING),
            new Pair("Cell<? extends Number>", INTEGER, NUMBER),
            new Pair("Cell<? extends Comparable<?>>", STRING, INTEGER),
            new Pair("Cell<? super Integer>", INTEGER, NUMBER),
            new Pair("Cell", STRING, INTEGER),
            new Pair("Cell<Integer>", INTEGER, INTEGER),
            new Pair("Cell<Number>", NUMBER, NUMBER));

    private final Bench bench = new Bench(Vocabulary.classes());
    private final Map<String, Integer> counts = new TreeMap<>();
    private boolean hasFailed;

    /** Two objects of one static type. */
    private record Pair(String type, String first, String second) {}

    @Property(tries = 4)
    @AddLifecycleHook(Seeded.class)
    void aSilentUseKeepsTheHeapClean(@ForAll(supplier = Seeded.class) long seed) throws ReflectiveOperationException {
        hasFailed = true;
        Dice dice = new Dice(seed);
        List<String> uses =
                Stream.generate(() -> use(dice)).limit(USES).collect(Collectors.toCollection(ArrayList::new));
        Compiled compiled = compile(uses);
        while (dropReported(uses, compiled)) {
            compiled = compile(uses);
        }
        assertThat(compiled.diagnostics()).noneMatch(Diagnostic::isError);
        Weave weave = compiled.weave(Vocabulary.classes());
        assertThat(weave.errors()).as("%s", uses).isEmpty();
        for (int i = 0; i < uses.size(); i++) {
            run(weave.load(), i, uses.get(i));
        }
        counts.merge("reported", USES - uses.size(), Integer::sum);
        hasFailed = false;
    }

    @AfterProperty
    void theRunWasNotEmpty() {
        bench.close();
        System.out.println("wildcards: " + counts);
        if (!hasFailed) {
            assertThat(counts).containsKeys("ran with a wildcard", "ran without");
            assertThat(counts.get("reported")).isPositive();
        }
    }

    private static String use(Dice dice) {
        Pair pair = dice.pick(PAIRS);
        // The locals have one line and the statement another, since a raw type alone may get a warning.
        return ("TYPE a = %s, b = %s; List<TYPE> both = List.of(a, b);\n%s")
                .formatted(pair.first(), pair.second(), dice.pick(STATEMENTS))
                .replace("TYPE", pair.type())
                .replace("VALUE", dice.pick("7", "7", "0.5", "\"text\"", "b.item"));
    }

    private Compiled compile(List<String> uses) {
        StringBuilder source = new StringBuilder(DECLARATIONS);
        for (int i = 0; i < uses.size(); i++) {
            source.append("class Use%d { static void run() { %s } }\n".formatted(i, uses.get(i)));
        }
        return bench.compile(source.toString());
    }

    private static boolean dropReported(List<String> uses, Compiled compiled) {
        int first = (int) DECLARATIONS.lines().count() + 1;
        return uses.removeAll(compiled.diagnostics().stream()
                .filter(diagnostic -> diagnostic.position() != null)
                .map(diagnostic -> diagnostic.position().line() - first)
                .filter(line -> line > 0 && line % 2 == 1)
                .map(line -> uses.get(line / 2))
                .toList());
    }

    private void run(ClassLoader loader, int index, String use) throws ReflectiveOperationException {
        java.lang.reflect.Method run = loader.loadClass("Use" + index).getDeclaredMethod("run");
        run.setAccessible(true);
        try {
            run.invoke(null);
            new Samples(loader).requireUnpolluted();
        } catch (InvocationTargetException | AssertionError e) {
            throw new AssertionError(use, e);
        }
        counts.merge(use.contains("?") ? "ran with a wildcard" : "ran without", 1, Integer::sum);
    }
}
