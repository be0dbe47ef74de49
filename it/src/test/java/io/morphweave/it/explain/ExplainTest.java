package io.morphweave.it.explain;

import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.explain.Reports.all;
import static io.morphweave.it.explain.Reports.declarations;
import static io.morphweave.it.explain.Reports.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainTest {
    @TempDir
    static Path work;

    private static Path classes;
    private static Path woven;

    @BeforeAll
    static void build() {
        classes = work.resolve("classes");
        woven = work.resolve("woven");
        morphweave("compile", "--no-weave", "-d", classes, Reports.SOURCES.resolve("store"))
                .succeeded();
        morphweave("weave", "--aspects", classes, "-o", woven, classes).succeeded();
    }

    /** Each piece of advice prints its id. */
    @Test
    void theOrderIsThatInWhichTheAdviceRuns() throws IOException, InterruptedException {
        JsonObject report = Reports.explain("--aspects", classes, classes);
        List<String> after = chain(report, "after", "store.Cart.new()");
        Collections.reverse(after);
        List<String> expected = new ArrayList<>(List.of("new"));
        expected.addAll(after);
        expected.add("call");
        expected.addAll(chain(report, "call", "int store.Cart.total()"));
        expected.addAll(chain(report, "exec", "int store.Cart.total()"));
        expected.add("set");
        expected.addAll(chain(report, "set", "int store.Cart.discount"));

        Outcome run = Tools.java("-cp", Tools.withRuntime(woven), "store.Cart").succeeded();

        assertThat(run.outLines()).hasSize(11).isEqualTo(expected);
        assertThat(all(report, "aspects").map(aspect -> text(aspect, "name")))
                .containsExactly("store.Shapes", "store.Trace", "store.Audit");
    }

    @Test
    void listsEveryKindOfDeclarationWhetherTheInputIsWovenOrNot() throws IOException {
        String expected = Files.readString(Reports.SOURCES.resolve("store.txt"));

        assertThat(explain().succeeded().out()).isEqualToNormalizingNewlines(expected);
        assertThat(morphweave("explain", "--aspects", woven, woven)).isEqualTo(explain());
    }

    @Test
    void warnsOfInputThatWasWovenWithOtherAspects() {
        Outcome outcome = morphweave("explain", "--aspects", woven, "--only", "Shapes", woven);

        assertThat(outcome.succeeded().err()).contains("warning[already-woven]: store.Basket and 2 more were woven");
        assertThat(outcome.out()).isEqualTo(explain("--only", "Shapes").out());
    }

    @Test
    void warnsThatItCannotListTheSitesOfAWovenClassThatAnotherToolChanged(@TempDir Path own) throws Exception {
        ClassFile cart = new ClassFile(
                new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(woven.resolve("store/Cart.class")))));
        FieldInfo probes = new FieldInfo(cart.getConstPool(), "$probes", "[Z");
        probes.setAccessFlags(AccessFlag.SYNTHETIC);
        cart.addField(probes);
        Path file = Files.createDirectory(own.resolve("store")).resolve("Cart.class");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            cart.write(out);
        }

        Outcome outcome = morphweave("explain", "--aspects", woven, own, woven).succeeded();

        assertThat(outcome.err()).contains("store.Cart was woven, and another tool has changed it since, so its sites");
        assertThat(outcome.out())
                .contains("int store.Cart.total()  [advice 3 of 3]")
                .doesNotContain("at store.Cart");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            store.Cart.total()        | Audit#0  |
            store.Cart.total(long)    | Audit#0  | parameters: (long) does not fit (); type: the result long does not fit int
            store.Cart.total(long)    | Audit#1  | target: it is no member of store.Priced
            store.Cart.total(long)    | Shapes#0 | target: X would be Cart, which does not extend Comparable<Cart>; \
            parameters: (long) does not fit (); type: the result long does not fit R, where R is a reference type; \
            throws: it throws IOException, and the pattern says !throws
            store.Cart.empty          | Trace#0  | modifier: it is static, and the pattern does not say static; annotation: it lacks @Traced
            store.Cart.label          | Trace#0  | annotation: it lacks @Traced; @Traced+ would find it
            store.Cart.label          | Audit#4  | exempt: it promises a narrower result or throws clause than Object Basket.label()
            store.Cart.clear          | Audit#0  | inherited: exec applies where a method is declared, and that is store.Basket; \
            name: it is not named total; type: the result void does not fit int
            store.Priced.total        | Trace#0  | exempt: an abstract method has no body to replace; annotation: it lacks @Traced
            store.Cart.flush          | Trace#0  | skipped: a native method has no body to replace
            store.Cart.first(java.util.List<T>) | Shapes#1 | skipped: the type of the field last#first would mention the type parameter T
            store.Cart.first          | Shapes#5 | type: the result T does not fit T, where T is List<T>
            store.Cart.owner          | Audit#2  | exempt: the write of a final field gets no advice
            store.Cart.owner          | Shapes#3 | modifier: it is not public; bound: F would be String, which does not extend Number
            store.Cart.Line.price     | Shapes#2 | condition: `no F f() : X.methods` finds int Cart.Line.price()
            store.Cart$Line.price     | Shapes#3 |
            Line.price()              | Audit#0  | target: store.Cart$Line is not store.Cart
            Cart.new                  | Trace#2  |
            Priced.new                | Trace#2  | exempt: an interface has no constructor
            Basket.new                | Trace#2  | target: X would be Basket, which does not extend Priced
            store.Cart                | Audit#5  | inherited: it has the interface already
            store.Basket              | Shapes#5 | range: the class fits, but no member does; ask about one
            store.Trace               | Trace#0  | exempt: aspects, the classes in them and annotation interfaces are never targets
            java.util.Date.toString   | Shapes#0 | excluded: java.util.Date is not an input
            """)
    void saysWhichPartsFail(String name, String declaration, String failed) {
        JsonObject report = Reports.explain("--aspects", classes, "--why", name, classes);

        List<JsonObject> verdicts = all(report, "why", "verdicts")
                .filter(verdict -> text(verdict, "declaration").equals("store." + declaration))
                .toList();

        assertThat(verdicts).hasSize(1);
        assertThat(verdicts.get(0).get("matched").getAsBoolean()).isEqualTo(failed == null);
        assertThat(all(verdicts.get(0), "failed")
                        .map(part -> text(part, "part") + ": " + text(part, "reason"))
                        .collect(Collectors.joining("; ")))
                .isEqualTo(failed == null ? "" : failed);
    }

    @Test
    void anExcludedClassMatchesNothingAndSaysSo() {
        assertThat(explain("--exclude", "store.Cart", "--only", "Audit").out()).contains("of which 5 match nothing");
        assertThat(explain("--exclude", "store.Cart", "--why", "Cart.total()").out())
                .contains("excluded: store.Cart is excluded from the weave");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            store.Cart.totla      | store.Cart has no member totla        | did you mean store.Cart.total?
            store.Cart.Lien       | store.Cart has no member Lien         | did you mean store.Cart.Line?
            store.Cart.total(int) | there is no method store.Cart.total(int) | int store.Cart.total(); long store.Cart.total(long)
            store.Crat.total      | no class or member store.Crat.total   | did you mean store.Cart.total?
            shop.Cart             | no class or member shop.Cart          | did you mean store.Cart?
            store.Cart.audit      | it does not inherit that of store.Basket | did you mean store.Basket.audit?
            store.Cart.notify     | store.Cart has no member notify       | only toString, equals and hashCode
            store.Cart.get#owner  | store.Cart has no member get#owner    | never match what an aspect or a compiler has added
            store.Cart.Cart       | store.Cart has no member Cart         | ask about store.Cart.new
            ../..)                | no class or member ../..)             | in the inputs
            ''                    | no class or member                    | in the inputs
            """)
    void anUnknownNameIsAnErrorThatHelps(String name, String message, String help) {
        Outcome outcome = explain("--why", name).exitedWith(1);

        assertThat(outcome.err()).startsWith("error[no-match]: ").contains(message, help);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void forbiddenSitesAreListedAndFailTheCommand(@TempDir Path own) throws IOException {
        Path source = Files.writeString(
                own.resolve("Ban.mj"),
                "aspect Ban { forbid call void java.io.PrintStream.println(String s) \"log it\"; }");
        morphweave("compile", "--no-weave", "-d", own.resolve("ban"), source).succeeded();

        Outcome outcome = morphweave("explain", "--aspects", own.resolve("ban"), "--include", "store.Cart", classes);

        assertThat(outcome.exitedWith(1).err()).contains("error[forbidden]");
        assertThat(outcome.outLines())
                .containsSequence(
                        "  Ban.mj:1: forbid call void PrintStream.println(String s) \"log it\"",
                        "    void java.io.PrintStream.println(String)",
                        "      at store.Cart.main(Cart.java:47)",
                        "      at store.Cart.main(Cart.java:49)",
                        "      at store.Cart.main(Cart.java:52)",
                        "");
    }

    @Test
    void anInstanceOfAMorphingClassGoesByTheNameThatWasWritten(@TempDir Path own) throws IOException {
        Path source = Files.writeString(own.resolve("Lamp.mj"), """
                class Lamp { public void glow() {} Lamp dimmed = new Dimmed<Lamp>(); }
                class Dimmed<X> extends X { [m] for (public void m() : X.methods) public void m() {} }
                aspect Count { <X> for (void glow() : X.methods) add int X.count#glow; }
                """);
        Path out = own.resolve("out");
        morphweave("compile", "-d", out, source).succeeded();

        for (String name : List.of("Dimmed.glow", "Dimmed<Lamp>.glow()")) {
            assertThat(morphweave("explain", "--aspects", out, "--why", name, out)
                            .succeeded()
                            .outLines())
                    .containsExactly(
                            "void Dimmed<Lamp>.glow()",
                            "  yes Count in Lamp.mj:3: <X> for (void glow() : X.methods) add int X.count#glow",
                            "      int Dimmed<Lamp>.count#glow  [for void Dimmed.glow()]");
        }
    }

    @Test
    void aVersionedClassIsListedForEachRelease(@TempDir Path own) throws IOException {
        Path versioned = Files.createDirectories(own.resolve("META-INF/versions/21/store"));
        Files.copy(classes.resolve("store/Basket.class"), versioned.resolve("Basket.class"));

        assertThat(explain(own).succeeded().outLines())
                .containsSequence("    Object store.Basket.label()", "    Object store.Basket.label()  [release 21]");
    }

    @Test
    void writesAFileInTheFormatOfItsNameButNeverOverCode(@TempDir Path own) throws IOException {
        assertThat(explain("-o", own.resolve("new/report.json")).succeeded().out())
                .isEmpty();
        assertThat(own.resolve("new/report.json"))
                .hasContent(explain("--format", "json").out());
        assertThat(explain("-o", own.resolve("app.jar")).exitedWith(1).err()).contains("error[bad-output]");
        assertThat(explain("-o", own).exitedWith(1).err()).contains("error[bad-output]: cannot write " + own);
        assertThat(explain("--format", "xml").exitedWith(2).err()).contains("'xml' is not text, json or html");
    }

    private static Outcome explain(Object... arguments) {
        return morphweave("explain", "--aspects", classes, List.of(arguments), classes);
    }

    private static List<String> chain(JsonObject report, String kind, String subject) {
        JsonObject match = declarations(report)
                .filter(declaration -> text(declaration, "kind").equals(kind))
                .flatMap(declaration -> all(declaration, "matches"))
                .filter(candidate -> text(candidate, "text").equals(subject))
                .findFirst()
                .orElseThrow();
        return new ArrayList<>(match.getAsJsonArray("advice").asList().stream()
                .map(JsonElement::getAsString)
                .toList());
    }
}
