package io.morphweave.it;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.filesIn;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Debugger.Line;
import io.morphweave.it.Debugger.Stop;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Debugs the program in {@code resources/debugging}. Each line with {@code // stop: NAME; VARIABLES} gets a breakpoint,
 * runs once, and prints its own frame as a stack trace would.
 */
class DebuggingTest {
    private static final Path SOURCES = PROJECT.resolve("it/src/test/resources/debugging");
    private static final Pattern MARK = Pattern.compile("// stop: ([a-z-]+);(.*)");
    private static final Pattern VARIABLE = Pattern.compile("[\\w$]+(=\"[^\"]*\"|=\\S+)?");
    private static final Map<String, Mark> MARKS = new LinkedHashMap<>();

    private static Debugger.Run run;

    private record Mark(Line line, List<String> variables) {}

    @BeforeAll
    static void debug(@TempDir Path work) throws Exception {
        for (Path file : filesIn(SOURCES, "")) {
            String path = SOURCES.relativize(file).toString().replace('\\', '/');
            List<String> lines = Files.readAllLines(file);
            for (int i = 0; i < lines.size(); i++) {
                Matcher mark = MARK.matcher(lines.get(i));
                if (mark.find()) {
                    List<String> variables = VARIABLE.matcher(mark.group(2))
                            .results()
                            .map(MatchResult::group)
                            .toList();
                    MARKS.put(mark.group(1), new Mark(new Line(path, i + 1), variables));
                }
            }
        }
        List<Line> breakpoints = MARKS.values().stream().map(Mark::line).toList();
        run = Debugger.run(Mode.WEAVE.build(SOURCES, work), "Main", breakpoints, work);
    }

    static Set<String> marks() {
        return MARKS.keySet();
    }

    @Test
    void theProgramStopsOnceAtEachBreakpointAndNowhereElse() {
        assertThat(run.stops().stream().map(Stop::line))
                .as("%s", run.printed())
                .containsExactlyInAnyOrderElementsOf(
                        MARKS.values().stream().map(Mark::line).toList());
    }

    @ParameterizedTest
    @MethodSource("marks")
    void aStopShowsTheVariablesInScope(String name) {
        assertThat(stopAt(name).variables())
                .containsExactlyInAnyOrderElementsOf(MARKS.get(name).variables());
    }

    @Test
    void theFramesBelowTheOriginalAreAtEachProceed() {
        assertThat(stopAt("original").callers()).containsExactly("Tax.mj:12", "Tax.mj:14", "Audit.mj:20", "Main.mj:6");
    }

    /** A star stands for a hash or a counter. The line is the mark's own, plus the base. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            original,       shop.Cart.total(Cart.java,                          0
            sites,          shop.Cart.use(Cart.java,                            0
            outermost,      shop.Cart.total(Cart.java,                          20000
            inner,          shop.Cart.total$advice1$Tax_mj(Cart.java,           21000
            copied-lambda,  shop.Cart.lambda$aspect$Tax_mj$*(Cart.java,         21000
            staying-lambda, shop.Audit.lambda$*(Audit.mj,                       0
            anonymous,      shop.Audit$1.run(Audit.mj,                          0
            call,           shop.Cart.call$size$*$advice0$Audit_mj(Cart.java,   20000
            static-call,    shop.Cart.call$twice$*$advice0$Audit_mj(Cart.java,  20000
            get,            shop.Cart.get$discount$*$advice0$Audit_mj(Cart.java, 20000
            set,            shop.Cart.set$discount$*$advice0$Audit_mj(Cart.java, 20000
            after,          shop.Cart.new$advice0$Audit_mj(Cart.java,           20000
            initialiser,    shop.Cart.audit$opened$*$value$Audit_mj(Cart.java,  20000
            added,          shop.Cart.audit$dump(Cart.java,                     20000
            loop,           shop.Cart.audit$dump(Cart.java,                     20000
            extension,      Main.audit$padded$Audit_mj$*(Main.mj,               20000
            morphing,       shop.Logged$$Ruler$*.scale(Logged.mj,               0
            same-file,      Main.own(Main.mj,                                   0
            """)
    void aStackTraceLeadsToTheLine(String name, String frame, int base) {
        String expected = frame + ":" + (base + MARKS.get(name).line().number()) + ")";

        assertThat(run.printed().get(run.stops().indexOf(stopAt(name))))
                .matches(Pattern.quote(expected).replace("*", "\\E\\w+\\Q"));
    }

    private static Stop stopAt(String name) {
        return run.stops().stream()
                .filter(stop -> stop.line().equals(MARKS.get(name).line()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no stop at " + name));
    }
}
