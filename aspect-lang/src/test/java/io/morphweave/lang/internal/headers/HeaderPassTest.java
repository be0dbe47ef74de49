package io.morphweave.lang.internal.headers;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.lang.CompileOptions;
import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderPassTest {
    private static final String CLASSES = """
      @interface Mark {}
      abstract class Cart { int total() { return 0; } static void make() {} abstract void open(); }
      abstract class Basket extends Cart {}
      class Box<T> { T get() { return null; } }
      """;

    private final Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()));
    private SourceFile file;

    @AfterEach
    void close() {
        ecj.close();
    }

    /** The declarations start on line 2. */
    private Headers headers(String declarations) {
        return headersOf("package p; import java.io.*; import java.util.*; aspect A { static class Nested {}\n"
                + declarations + "\n}\n" + CLASSES);
    }

    private Headers headersOf(String text) {
        file = new SourceFile("src/A.mj", text);
        return HeaderPass.run(List.of(file), ecj);
    }

    private Block block(String declarations) {
        Headers headers = headers(declarations);
        assertThat(headers.diagnostics()).isEmpty();
        return headers.aspects().get(0).blocks().get(0);
    }

    @Test
    void variablesGetTheirKindsFromWhereTheyStand() {
        Block block = block("""
        <@Mark X extends List<Y>, Y, R extends Comparable<R>, ref S, U*, E* extends Exception> [m]
        for (R m(S, U) throws E : X.methods) add void X.a#m(S s, U u) {}""");
        assertThat(block.variables())
                .extracting(variable -> variable + " " + variable.kind() + " " + variable.bounds())
                .containsExactly(
                        "X REFERENCE [List<Y>]",
                        "Y REFERENCE []",
                        "R ANY [Comparable<R>]",
                        "S REFERENCE []",
                        "U PARAMETERS []",
                        "E EXCEPTIONS [Exception]");
        assertThat(block.variables().get(0).annotations()).containsExactly("p/Mark");
        assertThat(block.declarations().get(0).signature().exceptions()).isEmpty();
    }

    @Test
    void aPatternKeepsItsModifiersAnnotationsAndConditions() {
        Block block = block("""
        <X, F> [f] for (public !final @Mark+ as mark !@Deprecated F f : X.fields; no void f(F) !throws : X.methods; some static int size() : X.methods)
        add private static F[] X.a#b#f;""");
        assertThat(block.range().pattern())
                .isEqualTo(new Pattern(
                        Member.Kind.FIELD,
                        Flags.PUBLIC,
                        Flags.FINAL | Flags.STATIC,
                        List.of(
                                new Pattern.AnnotationTest("p/Mark", false, true, "mark"),
                                new Pattern.AnnotationTest("java/lang/Deprecated", true, false, null)),
                        new Name("", "f", true),
                        Signature.ofField(block.variables().get(1))));
        assertThat(block.conditions()).extracting(Condition::mustExist).containsExactly(false, true);
        assertThat(block.conditions().get(1).range().pattern().forbidden()).isZero();
        assertThat(block.declarations().get(0))
                .extracting(Declaration::name, Declaration::flags, Declaration::template)
                .containsExactly(new Name("a#b#", "f", true), Flags.PRIVATE | Flags.STATIC, null);
    }

    @Test
    void methodsThrowWhatAnOpenPatternDoesButNotWhatAConditionDoes() {
        Block block = block("""
        <X> [m] for (void m() : X.methods; some void m(int) : X.methods) {
          add void X.a#m() throws IOException {}
          add int X.b#m = 0;
        }""");
        assertThat(block.range().pattern().signature().exceptions()).hasToString("[$E]");
        assertThat(block.conditions().get(0).range().pattern().signature().exceptions())
                .hasToString("[$E1]");
        assertThat(block.declarations())
                .extracting(each -> each.signature().exceptions().toString())
                .containsExactly("[IOException, $E]", "[]");
    }

    @Test
    void adviceThatStandsAloneRangesOverItsHeader() {
        Block block = block(
                "exec static void Cart.make() {} <T> exec T Box<T>.get() { return null; } exec Object Box.get() { return null; }");
        assertThat(block.range().owner()).isEqualTo(ClassType.of("p/Cart"));
        assertThat(block.range().pattern())
                .extracting(Pattern::required, Pattern::name, Pattern::signature)
                .containsExactly(
                        Flags.STATIC,
                        Name.fixed("make"),
                        block.declarations().get(0).signature());
    }

    @Test
    void abstractAddsAndParameterisedTargetsAreModelled() {
        Block block = block("<K> add String Map<K, ? extends Number>.a#kind(int... n);");
        assertThat(block.range()).isNull();
        assertThat(block.declarations().get(0))
                .extracting(each -> each.target().toString(), Declaration::flags, Declaration::template)
                .containsExactly("Map<K, ? extends Number>", Flags.VARARGS, null);
    }

    @Test
    void theLoweredTextIsJavaWhoseBindingsLeadBackToTheVariables() {
        Headers headers = headers("""
        <X extends Cart, R, U*> [m] for (R m(U) !throws : X.methods) {
          add int[] X.a#m = {1, 2} /* two */;
          add static R
              X.b#m(R r, U u) { return r; }
        }
        <X> add void X.c#d(String... all) { all.clone(); }""");
        LoweredText text = headers.edits(file).apply();
        EcjRun run = ecj.compile(List.of(text), name -> null, headers);
        assertThat(run.units().get(0).problems()).noneMatch(CategorizedProblem::isError);
        assertThat(text.text().lines()).hasSameSizeAs(file.text().lines().toList());

        Template template = headers.templates().get(1);
        assertThat(file.text().substring(template.bodyStart(), template.bodyEnd()))
                .isEqualTo("{ return r; }");
        Member method = run.classes().find("p/A").members().get(1);
        assertThat(method.name()).isEqualTo(template.method());
        assertThat(method.signature().parameters())
                .containsExactly(
                        template.variables().get(1),
                        template.variables().get(2),
                        ClassType.of("io/morphweave/runtime/internal/Context", template.phantom()));
        assertThat(headers.templates().get(2).variables().get(0))
                .isNotEqualTo(template.variables().get(0));
        assertThat(headers.hashOffsets(file))
                .hasSize(3)
                .allMatch(offset -> file.text().charAt(offset) == '#');
    }

    @Test
    void anExceptionPackIsLoweredToItsStandIn() {
        Headers headers = headers("<X, E*> [m] for (void m() throws E : X.methods) exec void X.m() throws E {}");
        TypeVar pack = headers.aspects().get(0).blocks().get(0).variables().get(1);
        assertThat(headers.standIns()).containsExactly(Map.entry(headers.standInOf(pack), pack));
        assertThat(headers.edits(file).apply().text())
                .contains("throws " + headers.standInOf(pack).replace('/', '.'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      <X> add int X.size() { return 0; }                                  | prefix-required  | needs a prefix
      <X> add int X.a$b#c;                                                | syntax           | cannot hold a '$'
      <X> [m] for (void m() : X.methods) exec void Cart.m() {}            | advice-signature | its target is Cart
      <X> [m] for (void m() : X.methods) exec void X.n() {}               | advice-signature | its name is n
      <X> [m] for (static void m() : X.methods) exec void X.m() {}        | advice-signature | it is not static
      <X, U*> [m] for (void m(U) : X.methods) exec void X.m() {}          | advice-signature | the pattern takes (U)
      <X, R> [m] for (R m() : X.methods) exec void X.m() {}               | advice-signature | the pattern returns R
      <X, E*> [m] for (void m() throws E : X.methods) exec void X.m() {}  | advice-signature | the pattern has 'throws E'
      <X> [m] for (void m() : X.methods) exec void X.m() throws Error {}  | advice-signature | the pattern has no throws clause
      <X, E*> [m] for (void m() : X.methods) exec void X.m() throws E {}  | advice-signature | in no pattern's throws clause
      <X> [f] for (int f : X.fields) exec int X.f() { return 0; }         | advice-signature | matches fields
      exec long Cart.total() { return 0; }                                | advice-signature | declares no instance method long total()
      exec int Basket.total() { return 0; }                               | advice-signature | Basket declares no
      exec void Cart.open() {}                                            | advice-signature | is abstract
      <X> exec void X.a#b() {}                                            | advice-signature | never matched
      add int String.a#b;                                                 | bad-target       | JDK
      <T> add int Box<T>.a#b;                                             | bad-target       | type arguments
      <T, X extends Box<T>> add int X.a#b;                                | bad-target       | X extends Box<T>
      exec String Box<String>.get() { return null; }                      | bad-target       | advice cannot apply to Box<String>
      add void int.a#b() {}                                               | bad-target       | int is not a class
      add void Cart[].a#b() {}                                            | bad-target       | Cart[] is not a class
      add void Nested.a#b() {}                                            | bad-target       | never woven
      <X, U*, V*> [m] for (void m(U, V) : X.methods) add int X.a#m;       | java             | only one pack
      <X, U*> [m] for (U m() : X.methods) add int X.a#m;                  | java             | a result in a pattern
      <X, U*> [m] for (void m(List<U>) : X.methods) add int X.a#m;        | java             | a part of a type
      <U*> add void U.a#b() {}                                            | java             | cannot be a target
      <X, E*> [m] for (void m() throws E : X.methods) add E X.a#m;        | java             | only after 'throws'
      <X, E> [m] for (void m() throws E : X.methods) add int X.a#m;       | java             | does not extend Throwable
      <X> [m] for (void m() : X.methods) add int X.m#a;                   | java             | cannot be a prefix
      <X> [m] for (void m() : X.methods) add m X.a#m;                     | java             | stands for a name
      <X, X> add int X.a#b;                                               | java             | declared twice
      <X, R> add R X.a#b;                                                 | java             | nothing gives the variable R
      <X, R> add void X.a#b() { R r; R s; }                               | java             | nothing gives the variable R
      <X> [m] add int X.a#m;                                              | java             | nothing gives the variable m
      <X, R> for (int f : X.fields; some R g : X.fields) add R X.a#f;     | java             | nothing gives the variable R
      <X> [m] for (@Override void m() : X.methods) add int X.a#m;         | java             | source retention
      <@Cart X> add int X.a#b;                                            | java             | not an annotation
      <X extends Absent> add int X.a#b() { return 0; }                    | java             | Absent cannot be resolved
      <X extends Y, Y extends X> add int X.a#b;                           | java             | Cycle
      <X> add Map<X> X.a#b;                                               | java             | number of arguments
      <X> add final int X.a#b;                                            | java             | needs an initialiser
      """)
    void oneMistakeGivesOneErrorAndCostsOneDeclaration(String declaration, String code, String message) {
        Headers headers = headers(declaration + "\nadd int Cart.next#one = 1;");
        assertThat(headers.diagnostics())
                .singleElement()
                .extracting(Diagnostic::headline)
                .asString()
                .startsWith("src/A.mj:2:")
                .contains("[" + code + "]", message);
        assertThat(headers.aspects().get(0).rules())
                .singleElement()
                .extracting(Rule::toString, rule -> rule.declaration().index())
                .containsExactly("Cart.next#one", 0);
        assertThat(ecj.compile(List.of(headers.edits(file).apply()), name -> null, headers)
                        .units()
                        .get(0)
                        .problems())
                .noneMatch(CategorizedProblem::isError);
    }

    @Test
    void anUnknownTypeIsReportedAtItsOwnColumn() {
        assertThat(headers("<X> add\n  List<Absent> X.a#b;").diagnostics())
                .singleElement()
                .extracting(Diagnostic::position)
                .hasToString("src/A.mj:3:8");
    }

    @Test
    void thePrefixesOfWhatWasLeftOutAreKnown() {
        assertThat(headers("add int int.a#x; add Cart.b#x; add Absent Cart.c#x; add int Cart.d#x;")
                        .droppedPrefixes())
                .containsOnly("a#", "b#", "c#");
    }

    @Test
    void noDamageToAFileMakesThePassFail() {
        String text = """
        package p ; import java . util . * ; public aspect A { static int n = 1 ;
        < X extends Box < ? > , R , U * , E * > [ m ] for ( @ Deprecated as d R m ( int , U ) throws E : X . methods ; no int m : X . fields ) {
        add private Map < U , R > X . a#m = new HashMap < > ( ) ; exec R X . m ( int i , U u ) throws E { return null ; } }
        exec int Box . size ( ) { return 0 ; } } class Box < T > { int size ( ) { return 0 ; } }""";
        assertThat(headersOf(text).diagnostics()).isEmpty();
        List<String> words = List.of(text.split("\\s", -1));
        for (int i = 0; i < words.size(); i++) {
            for (String replacement : List.of("", words.get(i) + " " + words.get(i), "X")) {
                List<String> damaged = new ArrayList<>(words);
                damaged.set(i, replacement);
                Headers headers = headersOf(String.join(" ", damaged));
                assertThat(headers.diagnostics())
                        .as(file.text())
                        .noneMatch(error -> error.message().contains("$"));
                if (headers.isSalvaged(file)) {
                    assertThat(headers.diagnostics()).as(file.text()).isNotEmpty();
                } else {
                    assertThat(headers.edits(file).apply().text())
                            .as(file.text())
                            .doesNotContain("#");
                }
            }
        }
    }
}
