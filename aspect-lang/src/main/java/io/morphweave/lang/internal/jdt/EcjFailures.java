package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.Position;
import java.util.Arrays;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.jspecify.annotations.Nullable;

/** Turns what ecj throws into an error at the declaration that it was working on. */
final class EcjFailures {
    private EcjFailures() {}

    /** @param unit null while ecj is reading all the files */
    static DiagnosticException ofOverflow(EcjRun.@Nullable Unit unit) {
        String subject = unit == null ? "a source file" : unit.text().file().path();
        return new DiagnosticException(Diagnostic.error(
                        Code.TOO_LARGE, positionIn(unit), subject + " nests its code too deeply to be compiled")
                .withNote("a generic type that grows with each step to a supertype nests without end")
                .withFix("split a long expression with local variables, or cast a value of such a type to its"
                        + " raw type"));
    }

    /** An exception of morphweave's own code is thrown on as it is. */
    static RuntimeException of(RuntimeException thrown, EcjRun.@Nullable Unit unit) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> !frame.getClassName().startsWith("java."))
                .findFirst()
                .filter(frame -> frame.getClassName().startsWith("org.eclipse.jdt."))
                .<RuntimeException>map(frame -> new DiagnosticException(
                        Diagnostic.error(Code.UNSUPPORTED, positionIn(unit), "the Eclipse compiler failed on this code")
                                .withNote(thrown.getClass().getSimpleName() + " at " + frame)
                                .withFix("give lambdas and generic calls explicit types, or move the code to a class"
                                        + " that javac compiles")))
                .orElse(thrown);
    }

    private static @Nullable Position positionIn(EcjRun.@Nullable Unit unit) {
        if (unit == null) {
            return null;
        }
        int offset =
                unit.ast().problemReporter instanceof MorphReporter reporter && reporter.latest instanceof ASTNode node
                        ? node.sourceStart
                        : 0;
        return unit.text().position(Math.max(0, offset));
    }
}
