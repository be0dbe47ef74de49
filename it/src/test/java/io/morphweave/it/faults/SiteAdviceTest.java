package io.morphweave.it.faults;

import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code call}, {@code get} and {@code set} advice means for a weave as a whole. */
class SiteAdviceTest {
    private static final String PROGRAM = """
      import java.io.*;
      import java.util.Base64;
      import java.util.function.Supplier;

      class Pump {
        private int strokes = 5;
        int rate() { return 1; }
        int idle() { return 0; }
        static String brand() { return "plain"; }
      }

      public class Main extends Pump {
        private int hidden = 2;
        private int own() { return 3; }
        @Override int idle() { return super.idle(); }
        class Inner { int peek() { return hidden + own(); } }

        public static void main(String[] args) throws Exception {
          Main main = new Main();
          Supplier<Integer> own = main::own;
          Supplier<String> brand = (Supplier<String> & Serializable) Pump::brand;
          if (args.length == 0) {
            System.out.println(main.rate() + " " + main.new Inner().peek() + " " + own.get() + " " + brand.get().trim());
          } else if (args.length == 1) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new ObjectOutputStream(bytes).writeObject(brand);
            System.out.println(Base64.getEncoder().encodeToString(bytes.toByteArray()));
          } else {
            InputStream in = new ByteArrayInputStream(Base64.getDecoder().decode(args[1]));
            System.out.println(((Supplier<?>) new ObjectInputStream(in).readObject()).get());
          }
        }
      }
      """;
    private static final String TENFOLD = """
      aspect Tenfold {
        call int Pump.rate() { return proceed() * 10; }
        call int Main.own() { return proceed() * 10; }
        get int Main.hidden() { return proceed() * 10; }
        call static String Pump.brand() { return "advised".trim(); }
      }
      """;

    @TempDir
    static Path work;

    private static Fixtures fixtures;
    private static Path classes;
    private static Path tenfold;

    /** For Java 8, a nested class uses private members through accessors, and their own class by {@code invokespecial}. */
    @BeforeAll
    static void build() throws IOException {
        fixtures = new Fixtures(work);
        classes = fixtures.fresh();
        Tools.javac("--release", "8", "-d", classes, Files.writeString(work.resolve("Main.java"), PROGRAM))
                .succeeded();
        tenfold = aspect(TENFOLD);
    }

    @Test
    void countsTheSitesOfAClassForJava8() throws Exception {
        Path out = fixtures.fresh();

        Outcome woven =
                morphweave("weave", "--aspects", tenfold, "-o", out, classes).succeeded();

        assertThat(woven.outLines())
                .containsExactly("3 classes read, 1 changed, 0 members added, 0 methods and 5 sites advised");
        assertThat(woven.err()).isEmpty();
        assertThat(Fixtures.run(out, tenfold)).containsExactly("10 50 30 advised");
    }

    @Test
    void theCallerMustBeWovenAndTheCalleeNeedNot() throws Exception {
        assertThat(Fixtures.run(fixtures.weave(tenfold, "--exclude", "Pump", classes), tenfold))
                .containsExactly("10 50 30 advised");
        assertThat(Fixtures.run(fixtures.weave(tenfold, "--exclude", "Main", classes), tenfold))
                .containsExactly("1 5 3 plain");
    }

    @Test
    void aMemberWithoutAnAdvisableSiteIsNoMatch() throws Exception {
        Path idle = aspect("aspect Idle { call int Pump.idle() { return 1; } get int Pump.strokes() { return 1; } }");

        Outcome woven = morphweave("weave", "--aspects", idle, "-o", fixtures.fresh(), classes)
                .succeeded();

        assertThat(woven.err()).contains("aspect Idle matched nothing");
        assertThat(woven.out()).contains(" 0 changed");
    }

    @Test
    void weavingAgainGivesWhatACleanWeaveGives() throws Exception {
        Path woven = fixtures.weave(tenfold, classes);
        Path edited = aspect("aspect Tenfold { call String String.trim() { return proceed() + 1; } }");

        assertThat(fixtures.weave(tenfold, woven).resolve("Main.class"))
                .hasSameBinaryContentAs(woven.resolve("Main.class"));
        assertThat(fixtures.weave(edited, woven).resolve("Main.class"))
                .hasSameBinaryContentAs(fixtures.weave(edited, classes).resolve("Main.class"));
    }

    @Test
    void afterAnotherToolOnlyTheSameAdviceIsAccepted() throws Exception {
        Path woven = fixtures.weave(tenfold, classes);
        ClassFile main = Fixtures.read(woven.resolve("Main.class"));
        main.getMethods().get(0).addAttribute(new AttributeInfo(main.getConstPool(), "Foreign", new byte[3]));
        Fixtures.write(main, woven.resolve("Main.class"));
        Path elsewhere = aspect("aspect Elsewhere { call String String.strip() { return null; } }");
        Path sameSite = aspect("aspect SameSite { call int Pump.rate() { return 0; } }");

        assertThat(fixtures.weave(Fixtures.path(tenfold, elsewhere), woven).resolve("Main.class"))
                .hasSameBinaryContentAs(woven.resolve("Main.class"));
        assertThat(refusal(Fixtures.path(tenfold, sameSite), woven)).contains("error[already-woven]");
    }

    @Test
    void aMissingCalleeIsNamedOnlyIfAdviceMayApplyToIt() throws Exception {
        Path partial = fixtures.fresh();
        Files.copy(classes.resolve("Main.class"), partial.resolve("Main.class"));
        Path trimming = aspect("aspect Trimming { call String String.trim() { return proceed(); } }");

        assertThat(morphweave("weave", "--aspects", tenfold, "-o", fixtures.fresh(), partial)
                        .succeeded()
                        .err())
                .containsOnlyOnce("warning")
                .contains("class Pump is missing");
        assertThat(morphweave("weave", "--aspects", trimming, "-o", fixtures.fresh(), partial)
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void damagedCodeIsBadInput() throws Exception {
        Path damaged = fixtures.fresh();
        ClassFile main = Fixtures.read(classes.resolve("Main.class"));
        Arrays.fill(main.getMethod("idle").getCodeAttribute().getCode(), 2, 4, (byte) 0xFF);
        Fixtures.write(main, damaged.resolve("Main.class"));

        assertThat(refusal(tenfold, damaged)).contains("error[bad-input]", "Main is damaged");
    }

    @Test
    void aWovenClassReadsAReferenceThatAnUnwovenOneStored() throws Exception {
        String stored = Jdk.CURRENT
                .java("-cp", classes, "Main", "write")
                .succeeded()
                .out()
                .strip();

        Outcome read = Jdk.CURRENT.java(
                "-cp", Tools.withRuntime(fixtures.weave(tenfold, classes), tenfold), "Main", "read", stored);

        assertThat(read.succeeded().outLines()).containsExactly("advised");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      <X> add int X.my#n; <X> call String X.trim() { this.my#n++; return proceed(); }                           | java.lang.String
      <X> [f] for (String trim() : X.methods; some byte[] f : X.fields) call String X.trim() { return "" + this.f; } | java.lang.String
      add int Pump.my#n; call int Pump.rate() { return this.my#n; }                                             | Pump
      """)
    void aBodyThatNeedsAnUnwovenClassIsRefused(String declarations, String needed) throws Exception {
        assertThat(refusal(aspect("aspect Needy { " + declarations + " }"), "--exclude", "Pump", classes))
                .containsOnlyOnce("error[not-woven]")
                .contains(needed);
    }

    @Test
    void aBodyMayUseWhatAnUnwovenClassTakesAsAnExtension() throws Exception {
        Path twice = aspect(
                "aspect Twice { add String String.my#twice() { return this + this; } call String String.trim() { return this.my#twice(); } }");

        assertThat(Fixtures.run(fixtures.weave(twice, classes), twice)).containsExactly("1 5 3 plainplain");
    }

    @Test
    void aBodyMayUseAPrivateMemberOfAnotherWovenClass() throws Exception {
        Path nosy = aspect(
                "aspect Nosy { for (int rate() : Pump.methods; some int strokes : Pump.fields) call int Pump.rate() { return this.strokes; } }");

        assertThat(Fixtures.run(fixtures.weave(nosy, classes), nosy)).containsExactly("5 5 3 plain");
    }

    @Test
    void aBodyMayUseWhatTheCallerMayOfAnUnwovenClass() throws Exception {
        Path again = aspect(
                "aspect Again { <X extends Pump> call int X.rate() { return this.rate() + this.rate$org() + proceed(); } }");

        assertThat(Fixtures.run(fixtures.weave(again, "--exclude", "Pump", classes), again))
                .containsExactly("3 5 3 plain");
    }

    private static String refusal(Object aspects, Object... inputsAndOptions) throws IOException {
        return morphweave("weave", "--aspects", aspects, "-o", fixtures.fresh(), Arrays.asList(inputsAndOptions))
                .exitedWith(1)
                .err();
    }

    private static Path aspect(String source) throws IOException {
        Path out = fixtures.fresh();
        morphweave(
                        "compile",
                        "--no-weave",
                        "-cp",
                        classes,
                        "-d",
                        out,
                        Files.writeString(fixtures.fresh().resolve("Aspect.mj"), source))
                .succeeded();
        return out;
    }
}
