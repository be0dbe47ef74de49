package io.morphweave.typesystem.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Declarations are separated by a slash. */
class InterfaceProofsTest {
    private final Universe universe = new Universe(new ReflectedClasses());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<X> add X implements Serializable",
                "<X extends Page> add X implements Titled",
                "add Page implements Titled",
                "add Greeter implements Polite",
                "<X extends Greeter> add X implements Polite",
                "<X> for (public void run() !throws : X.methods) add X implements Runnable",
                "<X> for (public void run() : X.methods; some void run() !throws : X.methods) add X implements Runnable",
                "<X> for (public String title() !throws : X.methods) add X implements Titled",
                "<X, E* extends Exception> for (public void close() throws E : X.methods) add X implements AutoCloseable",
                "<X, ref R> for (public R get() !throws : X.methods) add X implements Supplier<R>",
                "<X> for (public int compareTo(X) !throws : X.methods) add X implements Comparable<X>",
                "<X> add X implements Numbered / <X> add int X.p#id()",
                "add int Animal.p#id() / <X extends Dog> add X implements Numbered",
                "<X, F> [f] for (F f : X.fields) add int X.p#f() / <X> for (long id : X.fields) add X implements Numbered",
                "<X> add X implements Loud / <X> add X implements Soft / <X> add int X.p#id()",
                "add Dog implements Tag<String> / add Car implements Tag<Integer>",
                "<X> add X implements Tag<String> / <X extends Dog> add X implements TextTag"
            })
    void accepts(String declarations) {
        assertThat(check(declarations)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <X> add X implements Page                  | bad-target | it is no interface
            <X> add X implements Deprecated            | bad-target | it is an annotation
            <X> add X implements Pet                   | bad-target | it is not public
            <X> add X implements Closed                | bad-target | it is sealed
            <X> add X implements Tag<?>                | bad-target | no wildcard
            <X, ref T> add X implements Tag<T>         | undetermined-range | mentions T
            <X> add X implements Quiet                 | override-conflict | takes back a default
            <X extends Greeter> add X implements Quiet | override-conflict | takes back a default
            <X extends Dog> add X implements Tag<X>    | override-conflict | names the target
            add String implements Comparable<Integer>  | override-conflict | has Comparable<String> already
            add Rock implements Titled                 | missing-member | Rock has no such method
            <X extends Slot<?>> add X implements Comparable<X>       | override-conflict | names the target
            <X> add static int X.p#id() / <X> add X implements Loud  | override-conflict | is static
            <X> add long X.p#id() / <X> add X implements Numbered    | override-conflict | return type
            <X> add X implements Loud / add Dog implements Soft      | override-conflict | neither overrides
            add Dog implements Soft / <X> add X implements Loud      | override-conflict | neither overrides
            add Animal implements TextTag / add Dog implements Tag<Integer>  | override-conflict | can get both
            <X> add private int X.p#id() / <X> add X implements Numbered     | missing-member | is private
            add int Object.p#id() / <X> add X implements Numbered            | missing-member | classes of the JDK
            <X extends Tag<String>> add int X.p#id() / <X extends TextTag> add X implements Numbered | missing-member | extension
            <X> for (public List get() !throws : X.methods) add X implements Supplier<List<String>> | missing-member | return type
            <X, ref F> for (F f : X.fields; some public void accept(Object) !throws : X.methods) add X implements Sunk<F> | missing-member | parameter
            <X> for (public static void run() !throws : X.methods) add X implements Runnable | missing-member | is static
            <X> for (public int number() : Page.methods) add X implements Titled             | missing-member | no such
            """)
    void rejects(String declarations, String code, String cause) {
        assertThat(check(declarations)).singleElement().satisfies(error -> {
            assertThat(error.code().label()).isEqualTo(code);
            assertThat(error.message()).contains(cause);
            assertThat(error.position().line()).isEqualTo(declarations.split("/").length);
        });
    }

    /** A subclass of {@code Slot<String>} would be handed any object. */
    @ParameterizedTest
    @ValueSource(strings = {"Slot", "Slot<?>"})
    void anUnknownTypeArgumentIsNotObject(String slot) {
        assertThat(check("<Y, U> [m] for (void m(U) !throws : Y.methods) add void Y.p#m(U) / <X extends " + slot
                        + "> add X implements Sink"))
                .extracting(error -> error.code().label())
                .containsExactly("override-conflict");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <X> add X implements Runnable | class C {} | C has no method `run()`
            <X> add X implements Greeter  | class C { void greet() {} } | its `void greet()` is not public
            <X> for (void run() !throws : X.methods) add X implements Runnable | class C { void run() {} } | is not public
            <X> for (public void run() : X.methods) add X implements Runnable  | throws Exception | throws more
            <X, R> for (public R title() !throws : X.methods) add X implements Titled | public void title() | return type
            <@Fast X> add int X.p#id() / <X> add X implements Numbered | class C {} | C would get no method `p#id()`
            """)
    void showsAClassThatWouldBreak(String declarations, String program, String outcome) {
        List<String> notes = check(declarations).get(0).notes();

        assertThat(notes).hasSize(2);
        assertThat(notes.get(0)).contains(program);
        assertThat(notes.get(1)).contains(outcome);
    }

    @Test
    void aCycleIsReportedAtItsLastOwnAspect() {
        List<Aspect> own = List.of(preceding("B", "C"), preceding("A", "B"), preceding("Z", "A"));
        List<Aspect> library = List.of(preceding("C", "A"), preceding("L", "M"), preceding("M", "L"));

        assertThat(Proofs.checkPrecedence(own, library, aspect -> new Position(aspect.sourceFile(), 1, 1, "")))
                .extracting(Diagnostic::headline)
                .containsExactly(
                        "A.mj:1:1: error[precedence-cycle]: aspect A precedes B, which precedes C, which precedes A");
        assertThat(Proofs.checkTogether(library))
                .extracting(Diagnostic::message)
                .containsExactly("aspect L precedes M, which precedes L");
    }

    private static Aspect preceding(String name, String next) {
        return new Aspect(name, name + ".mj", List.of(), List.of(), List.of(next), false);
    }

    private List<Diagnostic> check(String declarations) {
        return Proofs.check(universe, List.of(Notation.aspect("A", List.of(declarations.split("/")))), List.of());
    }
}
