package io.morphweave.it.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.lang.AspectCompiler;
import io.morphweave.lang.Compilation;
import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.Position;
import io.morphweave.weaver.Sealer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What the front end, and then the sealer, say about some sources. */
record Verdict(List<Diagnostic> diagnostics) {
    private static final Pattern LOWERED = Pattern.compile(
            "\\$(?:body|probe|mj|this|morphweave|value|p\\d|[ET]\\d*\\b|\\d)|\\b(?:Site|Thrown|CAP)\\d+|capture#|runtime\\.internal|\\bContext<");

    static Verdict on(List<Path> sources) {
        Compilation compilation = AspectCompiler.compile(CompileOptions.of(sources));
        List<Diagnostic> diagnostics = new ArrayList<>(compilation.diagnostics());
        if (!compilation.hasErrors()) {
            try {
                Sealer.seal(compilation.translation())
                        .forEach((name, bytes) -> assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
                                .withFailMessage("an error in %s was never reported", name)
                                .doesNotContain("Unresolved compilation problem"));
            } catch (DiagnosticException e) {
                diagnostics.add(e.diagnostic());
            }
        }
        return new Verdict(diagnostics);
    }

    /** {@code accepted}, {@code syntax} if the sources are malformed, or else {@code rejected}. */
    String kind() {
        if (diagnostics.stream().noneMatch(Diagnostic::isError)) {
            return "accepted";
        }
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.code() == Code.SYNTAX) ? "syntax" : "rejected";
    }

    /** What is wrong with the diagnostics themselves. */
    List<String> faults() throws IOException {
        List<String> faults = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            Position position = diagnostic.position();
            String source = position == null ? "" : Files.readString(Path.of(position.file()));
            if (position == null || !isInside(position, source)) {
                faults.add("no position in the file: " + diagnostic.headline());
            }
            if (diagnostic.message().startsWith("the Eclipse compiler failed")) {
                faults.add(diagnostic.headline() + " " + diagnostic.notes());
            }
            String words = diagnostic.message() + " " + diagnostic.notes() + " " + diagnostic.fix();
            LOWERED.matcher(words)
                    .results()
                    .map(MatchResult::group)
                    .filter(name -> !source.contains(name))
                    .findFirst()
                    .ifPresent(name -> faults.add("lowered name " + name + ": " + position + ": " + words));
        }
        return faults;
    }

    private static boolean isInside(Position position, String source) {
        String[] lines = source.split("\r\n|\r|\n", -1);
        return position.line() >= 1
                && position.line() <= lines.length
                && position.column() >= 1
                && position.column() <= lines[position.line() - 1].length() + 1;
    }
}
