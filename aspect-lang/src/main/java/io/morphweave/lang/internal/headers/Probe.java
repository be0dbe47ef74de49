package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.BadImports;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** The bindings that ecj found for the types in one block's headers. */
final class Probe {
    private final Map<TypeSyntax, TypeBinding> bindings;

    private Probe(Map<TypeSyntax, TypeBinding> bindings) {
        this.bindings = bindings;
    }

    /** Null if a type is in error, which is then reported, or if ecj could not reach the probe. */
    static @Nullable Probe read(BlockPlan block, EcjRun.Unit unit, Faults faults) {
        return read(block.aspectName(), block.probe(), block.probedTypes(), unit, faults);
    }

    /** The same for the method of this name, whose parameters have these types. */
    static @Nullable Probe read(
            String className, String name, List<TypeSyntax> types, EcjRun.Unit unit, Faults faults) {
        AbstractMethodDeclaration method = find(className, name, unit);
        if (method == null
                || method.arguments == null
                || method.arguments.length != types.size()
                || !faults.passes(() -> reportErrorsIn(method, unit, faults))) {
            return null;
        }
        Map<TypeSyntax, TypeBinding> bindings = new HashMap<>();
        for (int i = 0; i < types.size(); i++) {
            TypeBinding binding = method.arguments[i].type.resolvedType;
            if (binding == null || !binding.isValidBinding() || (binding.tagBits & TagBits.HasMissingType) != 0) {
                return null;
            }
            bindings.put(types.get(i), binding);
        }
        return new Probe(bindings);
    }

    TypeBinding bindingOf(TypeSyntax type) {
        return Objects.requireNonNull(bindings.get(type));
    }

    static Diagnostic diagnosticOf(CategorizedProblem problem, EcjRun.Unit unit) {
        Code code = problem.getCategoryID() == CategorizedProblem.CAT_SYNTAX ? Code.SYNTAX : Code.JAVA;
        return Diagnostic.error(code, unit.text().position(problem.getSourceStart()), problem.getMessage());
    }

    private static void reportErrorsIn(AbstractMethodDeclaration method, EcjRun.Unit unit, Faults faults) {
        for (CategorizedProblem problem : unit.problems()) {
            boolean isInside = problem.getSourceStart() >= method.declarationSourceStart
                    && problem.getSourceStart() <= method.declarationSourceEnd;
            // The probe is well-formed, so a syntax error in it is the echo of one before it.
            if (problem.isError() && isInside && problem.getCategoryID() != CategorizedProblem.CAT_SYNTAX) {
                faults.report(
                        diagnosticOf(Objects.requireNonNullElse(new BadImports(unit).causeOf(problem), problem), unit));
            }
        }
    }

    private static @Nullable AbstractMethodDeclaration find(String className, String name, EcjRun.Unit unit) {
        TypeDeclaration type = unit.topLevel(className);
        return type == null || type.methods == null
                ? null
                : Arrays.stream(type.methods)
                        .filter(method -> name.equals(new String(method.selector)))
                        .findFirst()
                        .orElse(null);
    }
}
