package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.jdt.EcjRun;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.jspecify.annotations.Nullable;

/** Knows the errors of ecj that only repeat another one. */
final class Echoes extends ASTVisitor {
    private final Set<Integer> faultyCalls = new HashSet<>();
    private final Set<Integer> theirArguments = new HashSet<>();
    private boolean lacksType;

    Echoes(EcjRun.Unit unit) {
        for (IProblem problem : unit.problems()) {
            if (problem.getID() == IProblem.ParameterMismatch) {
                faultyCalls.add(problem.getSourceStart());
            }
            lacksType |= problem.getID() == IProblem.UndefinedType;
        }
        if (!faultyCalls.isEmpty()) {
            unit.ast().traverse(this, unit.ast().scope, false);
        }
    }

    boolean includes(IProblem problem) {
        return switch (problem.getID()) {
            case IProblem.TypeMismatch, IProblem.TargetTypeNotAFunctionalInterface ->
                theirArguments.contains(problem.getSourceStart());
            case IProblem.MissingTypeInMethod, IProblem.MissingTypeInConstructor -> lacksType;
            default -> false;
        };
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        if (call.arguments != null && faultyCalls.contains((int) (call.nameSourcePosition >>> 32))) {
            for (Expression argument : call.arguments) {
                theirArguments.add(argument.sourceStart);
            }
        }
        return true;
    }
}
