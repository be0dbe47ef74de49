package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** Finds where the aspects of a compilation are declared. */
public record AspectPositions(EcjRun run) {
    /** That of its name. */
    public @Nullable Position of(Aspect aspect) {
        for (EcjRun.Unit unit : run.units()) {
            TypeDeclaration type = unit.topLevel(aspect.name());
            if (type != null) {
                return unit.text().position(type.sourceStart);
            }
        }
        return null;
    }
}
