package io.morphweave.lang.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileParserTest {
    private static FileSyntax parse(String text) {
        return FileParser.parse(new SourceFile("A.mj", text));
    }

    @Test
    void theNewWordsAreOrdinaryNamesInJava() {
        FileSyntax file = parse("""
        package aspect.add;
        import aspect.exec;
        @aspect(a = {1}) class aspect extends add { aspect aspect = new aspect() {}; void f() { g(() -> { for (;;) {} }); } }
        aspect A { static add exec(ref no) { return null; } static add some = new add() {}, as; record R() {} }
        """);
        assertThat(file.diagnostics()).isEmpty();
        assertThat(file.packagePrefix()).isEqualTo("aspect/add/");
        assertThat(file.aspects())
                .singleElement()
                .satisfies(aspect -> assertThat(aspect.blocks()).isEmpty());
    }

    @Test
    void theNewWordsAreOrdinaryNamesInPatterns() {
        FileSyntax file = parse("aspect A { <ref, ref as> [no] for (@B as no : ref.fields) add add ref.a#no; }");
        assertThat(file.diagnostics()).isEmpty();
        BlockSyntax block = file.aspects().get(0).blocks().get(0);
        assertThat(block.variables()).extracting(BlockSyntax.Variable::isRef).containsExactly(false, true);
        assertThat(block.ranges().get(0).signature().result()).hasToString("as");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      <X> [m] for (int m() X.methods) exec int X.m() { return 0; }     | expected ':' but found 'X'
      <X> [m] for (int m() : X.fields) { add int X.a#m; add int X.b#m; } | expected 'methods'
      <X> [m] for (int m(int i) : X.methods) add int X.a#m;            | without their names
      <X> [m] for (int m() : X.methods; any int m() : X.methods) {}    | expected 'some' or 'no'
      <X> [m] for (int m( : X.methods) add int X.a#m;                  | expected a type
      <X> [m] for (volatile int m() : X.methods) {}                    | a method cannot be volatile
      <X> [m] for (public !public int m() : X.methods) {}              | 'public' is written twice
      <X> [m] for (!@B as b int m() : X.methods) {}                    | cannot be bound
      <X> [m] for (@B(1) int m() : X.methods) {}                       | cannot test an annotation's elements
      <X add int X.a#b;                                                | expected '>'
      <X> add int a#b() { return 0; }                                  | needs its target
      <X> add List<int> X.a#b;                                         | cannot be primitive
      <X> add var X.a#b = 1;                                           | write the type
      <X> add void X.a#b;                                              | cannot be void
      <X> add int X.a#b = ;                                            | expected an expression
      <X> add protected int X.a#b;                                     | cannot be protected
      <X> add static int X.a#b();                                      | expected a body
      <X> add int X.a#b(int... i, int j) {}                            | only the last parameter
      exec int B.m();                                                  | expected a body
      private add int B.a#b;                                           | modifiers follow 'add'
      ad int B.a#b() {}                                                | 'after' or 'forbid' but found 'ad'
      A() {}                                                           | no constructor
      int count;                                                       | must be static
      after B.new(int n) {}                                            | 'after' takes no parameters
      <X> add X implements I, J;                                       | a declaration adds one interface
      """)
    void oneMistakeGivesOneErrorAndCostsOneDeclaration(String declaration, String message) {
        FileSyntax file = parse("aspect A {\n" + declaration + "\nadd int B.next#one;\n}");
        assertThat(file.diagnostics())
                .singleElement()
                .extracting(Diagnostic::headline)
                .asString()
                .startsWith("A.mj:2:")
                .contains(message);
        assertThat(file.aspects().get(0).blocks())
                .singleElement()
                .extracting(block -> block.declarations().get(0).name().text())
                .isEqualTo("next#one");
    }

    @Test
    void anErrorInBracesSparesItsNeighbours() {
        FileSyntax file = parse("aspect A { for (int f : B.fields) { add int B.a#f; add B.b#f; add int B.c#f; } }");
        assertThat(file.diagnostics()).hasSize(1);
        assertThat(file.aspects().get(0).blocks().get(0).declarations())
                .extracting(each -> each.name().text())
                .containsExactly("a#f", "c#f");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      aspect A { add int B.a#b() { }                          | this '{' is never closed
      aspect A { } }                                          | this '}' closes nothing
      class B { aspect A {} }                                 | only at the top level
      class A { class B<X> extends X {} } | cannot be nested in another class
      """)
    void someErrorsEndTheFile(String text, String message) {
        FileSyntax file = parse(text);
        assertThat(file.isFatal()).isTrue();
        assertThat(file.diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains(message);
    }

    @Test
    void deepNestingNeedsNoDeepStack() {
        int depth = 50_000;
        assertThat(parse("aspect A { add void B.a#b() " + "{".repeat(depth) + "}".repeat(depth) + " }")
                        .diagnostics())
                .isEmpty();
        assertThat(parse("aspect A { add " + "L<".repeat(depth) + "B" + ">".repeat(depth) + " B.a#b; }")
                        .diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("nested more than");
    }
}
