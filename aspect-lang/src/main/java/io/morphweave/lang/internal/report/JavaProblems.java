package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Resolution;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.IProblem;
import org.jspecify.annotations.Nullable;

/** Turns the problems of ecj's last round into diagnostics about the source as it was written. */
public final class JavaProblems {
    private final Headers headers;
    private final Resolution resolution;

    public JavaProblems(Headers headers, Resolution resolution) {
        this.headers = headers;
        this.resolution = resolution;
    }

    public List<Diagnostic> diagnostics() {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (EcjRun.Unit unit : resolution.run().units()) {
            if (!headers.hasCheckableBodies(unit.text().file())) {
                continue;
            }
            Echoes echoes =
                    new Echoes(unit, offset -> resolution.explains(unit.text().file(), offset));
            List<CategorizedProblem> problems = unit.problems().stream()
                    .filter(problem -> matters(unit, problem) && !echoes.includes(problem))
                    .toList();
            if (!problems.isEmpty()) {
                VariableMembers members = new VariableMembers(unit, resolution);
                problems.forEach(problem -> diagnostics.add(restate(unit, problem, members)));
            }
            diagnostics.addAll(missedUnchecked(unit));
        }
        return diagnostics;
    }

    private List<Diagnostic> missedUnchecked(EcjRun.Unit unit) {
        SourceFile file = unit.text().file();
        Map<Integer, String> missed = file.isMorphweave() ? MissedUnchecked.in(unit) : Map.of();
        return missed.entrySet().stream()
                .filter(each -> !unit.allowsUnchecked(each.getKey())
                        && !isInUncheckedAdd(file, unit.text().toSource(each.getKey()))
                        && unit.problems().stream()
                                .noneMatch(known -> known.getSourceStart() == each.getKey() && matters(unit, known)))
                .map(each -> {
                    Position position = unit.text().position(each.getKey());
                    return Diagnostic.warning(
                            Code.JAVA, position, UserWords.in(each.getValue(), position, headers.standIns()));
                })
                .toList();
    }

    /** The errors for the sites without a meaning. Any other error may be their real cause. */
    public List<Diagnostic> undecided() {
        return resolution.undecided().stream()
                .map(position -> Diagnostic.error(
                                Code.JAVA, position, "the type of this use's receiver can't be inferred")
                        .withFix("give the receiver an explicit type"))
                .toList();
    }

    /** Whether the problem repeats what parsing found before any site was lowered. */
    private boolean isReportedSyntaxError(SourceFile file, CategorizedProblem problem) {
        return EcjRun.isSyntaxError(problem)
                && headers.syntax().units().stream()
                        .filter(unit -> unit.text().file().equals(file))
                        .flatMap(unit -> unit.problems().stream())
                        .anyMatch(EcjRun::isSyntaxError);
    }

    /** Of the warnings, only unchecked ones bear on the guarantee. Javac always gives those of previews too. */
    private boolean matters(EcjRun.Unit unit, CategorizedProblem problem) {
        SourceFile file = unit.text().file();
        if (problem.isError()) {
            return !resolution.explains(file, problem.getSourceStart()) && !isReportedSyntaxError(file, problem);
        }
        if (problem.getID() == IProblem.PreviewAPIUsed) {
            return true;
        }
        return file.isMorphweave()
                && problem.getCategoryID() == CategorizedProblem.CAT_UNCHECKED_RAW
                && problem.getID() != IProblem.RawTypeReference
                // Ecj gives this one for every field of a raw type, an int too.
                && problem.getID() != IProblem.UnsafeRawFieldAssignment
                && !isTargetOfReference(problem)
                && !isInUncheckedAdd(file, unit.text().toSource(problem.getSourceStart()));
    }

    private boolean isInUncheckedAdd(SourceFile file, int offset) {
        return headers.templates().stream()
                .anyMatch(body -> body.rule().declaration().is(Flags.UNCHECKED)
                        && body.file().equals(file)
                        && body.bodyStart() <= offset
                        && offset < body.bodyEnd());
    }

    /** Ecj gives {@code (A<T> & B) X::m} the type of its cast, and then calls that cast unchecked. */
    private static boolean isTargetOfReference(IProblem problem) {
        String[] types = problem.getArguments();
        return problem.getID() == IProblem.UnsafeGenericCast && types[0].contains(" & ") && types[0].equals(types[1]);
    }

    private Diagnostic restate(EcjRun.Unit unit, CategorizedProblem problem, VariableMembers members) {
        Position position = unit.text().position(Math.max(0, problem.getSourceStart()));
        String message = UserWords.in(problem.getMessage(), position, headers.standIns());
        if (unit.text().file().isMorphweave()) {
            message = UserWords.withPrefixes(message, headers.prefixedNames());
        }
        if (!problem.isError()) {
            return Diagnostic.warning(Code.JAVA, position, message);
        }
        Diagnostic known = resolution.restate(unit.text().file(), problem);
        known = known != null ? known : members.restate(problem, position);
        known = known != null ? known : unhandledPack(problem, position);
        return known != null
                ? known
                : SignatureNotes.add(
                        EcjLimits.addTo(
                                members.withSkip(
                                        withHint(Diagnostic.error(Code.JAVA, position, message), problem), problem),
                                problem,
                                unit),
                        problem,
                        resolution.run().signatures());
    }

    private @Nullable Diagnostic unhandledPack(IProblem problem, Position position) {
        TypeVar pack = problem.getID() == IProblem.UnhandledException
                ? headers.standIns().get(problem.getArguments()[0].replace('.', '/'))
                : null;
        if (pack == null) {
            return null;
        }
        return Diagnostic.error(
                        Code.JAVA,
                        position,
                        "the matched method may throw checked exceptions, which are neither caught nor declared here")
                .withFix(
                        UserWords.isImplicit(pack)
                                ? "write !throws in the pattern; or write throws E there, with E* among the variables,"
                                        + " and catch E"
                                : "catch " + pack + " or declare it; or write !throws in the pattern");
    }

    private static Diagnostic withHint(Diagnostic error, IProblem problem) {
        if (problem.getID() != IProblem.UndefinedMethod || problem.getArguments().length < 2) {
            return error;
        }
        return switch (problem.getArguments()[1]) {
            case "proceed" -> error.withNote("proceed is a keyword only inside advice");
            case "nameof" -> error.withNote("nameof takes a name variable or a type variable of the block around it");
            default -> error;
        };
    }
}
