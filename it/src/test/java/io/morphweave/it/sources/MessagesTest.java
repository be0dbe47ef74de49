package io.morphweave.it.sources;

import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.sources.Programs.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One mistake gives one error, which names its cause. */
class MessagesTest {
    @TempDir
    Path work;

    @ParameterizedTest
    @ValueSource(strings = {"com.absent.Money", "com.absent.*", "java.util.Money"})
    void aBadImportIsReportedOnce(String imported) throws IOException {
        List<String> errors = errorsIn("import " + imported + ";\n" + """
                aspect A {
                  static java.util.List<Money> all = java.util.List.of(Money.of(0));
                  <X> add Money X.my#cost(Money[] prices) { return new Money(); }
                  <X> add int X.my#count() { Money.Unit unit = Money.Unit.EUR; Runnable r = Money::run; return 0; }
                  <X> add int X.my#wrong() { return "another mistake"; }
                }
                """);

        assertThat(errors).hasSize(2);
        assertThat(errors.get(0)).contains("A.mj:1:8:");
        assertThat(errors.get(1)).contains("A.mj:6:");
    }

    @Test
    void aBadStaticImportIsReportedOnce() throws IOException {
        assertThat(
                        errorsIn(
                                "import static java.lang.Math.most;\naspect A { <X> add int X.my#n() { return most(1, most); } }"))
                .singleElement()
                .asString()
                .contains("A.mj:1:15:");
    }

    @Test
    void aClassLiteralOfAVariableCastsToItsBound() throws IOException {
        String source =
                "aspect A { <X> [m] for (public int m() : X.methods) add int X.my#m(Object o) { return %s.m(); } }";

        assertThat(errorsIn(source.formatted("X.class.cast(o)")))
                .singleElement()
                .asString()
                .contains("only known to be of type Object");
        morphweave("check", write(work.resolve("A.mj"), source.formatted("((X) o)")))
                .succeeded();
    }

    @Test
    void argumentsAreNotQuotedAsTheCompilerRewroteThem() throws IOException {
        assertThat(errorsIn("""
                        class A {
                          static <T> T id(T value) { return value; }
                          void none() {}
                          void first() { none(once(id("a"))); }
                          void second(dyn d) { none(id(d.size())); }
                        }
                        """))
                .hasSize(2)
                .allMatch(error -> error.endsWith("none() in the type A is not applicable for these arguments"));
    }

    @Test
    void aMorphingClassIsNoFixedTargetOfAdvice() throws IOException {
        assertThat(errorsIn("class Sub<X> extends X {} aspect A { after Sub<Object>.new() {} }"))
                .singleElement()
                .asString()
                .contains("error[bad-target]: Sub<Object> is an instance of a morphing class");
    }

    @Test
    void aTextBlockStartsOnALineOfItsOwn() throws IOException {
        assertThat(errorsIn("class A { String f() { return \"\"\" text\n more\"\"\"; } }"))
                .singleElement()
                .asString()
                .contains("text block");
    }

    private List<String> errorsIn(String source) throws IOException {
        return morphweave("check", write(work.resolve("A.mj"), source))
                .exitedWith(1)
                .err()
                .lines()
                .filter(line -> line.contains("error["))
                .toList();
    }
}
