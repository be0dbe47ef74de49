package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.core.compiler.CategorizedProblem;

/** The errors that ecj's parser finds. One inside a body costs that body, and no more. */
public final class SyntaxErrors {
    private SyntaxErrors() {}

    public static List<Diagnostic> in(Headers headers) {
        List<Diagnostic> errors = new ArrayList<>();
        for (EcjRun.Unit unit : headers.syntax().units()) {
            if (headers.isSalvaged(unit.text().file())) {
                continue;
            }
            int lastLine = -1;
            for (CategorizedProblem problem : unit.problems()) {
                Position position = unit.text().position(Math.max(0, problem.getSourceStart()));
                // The parser describes one repair as several insertions.
                if (EcjRun.isSyntaxError(problem) && position.line() != lastLine) {
                    lastLine = position.line();
                    String message = UserWords.inSyntaxError(problem.getMessage(), position);
                    errors.add(EcjLimits.addTo(Diagnostic.error(Code.SYNTAX, position, message), problem, unit));
                }
            }
        }
        return errors;
    }
}
