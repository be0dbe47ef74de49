package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.jdt.BadImports;
import io.morphweave.lang.internal.jdt.EcjRun;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.jspecify.annotations.Nullable;

/** Knows the errors of ecj that only repeat another one. */
final class Echoes extends ASTVisitor {
    private final Set<Integer> faultyCalls = new HashSet<>();
    private final Set<Integer> theirArguments = new HashSet<>();
    private final Set<Integer> callsWithFaultyReference = new HashSet<>();
    private final IntPredicate isFaultySite;
    private final BadImports imports;
    private boolean lacksType;

    Echoes(EcjRun.Unit unit, IntPredicate isFaultySite) {
        this.isFaultySite = isFaultySite;
        this.imports = new BadImports(unit);
        for (IProblem problem : unit.problems()) {
            if (problem.getID() == IProblem.ParameterMismatch || problem.getID() == IProblem.UndefinedConstructor) {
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
            case IProblem.ParameterMismatch, IProblem.UndefinedConstructor ->
                callsWithFaultyReference.contains(problem.getSourceStart());
            default -> imports.causeOf(problem) != null;
        };
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        return note((int) (call.nameSourcePosition >>> 32), call.arguments);
    }

    @Override
    public boolean visit(AllocationExpression creation, @Nullable BlockScope scope) {
        return note(creation.sourceStart, creation.arguments);
    }

    private boolean note(int call, Expression @Nullable [] arguments) {
        if (arguments != null && faultyCalls.contains(call)) {
            for (Expression argument : arguments) {
                theirArguments.add(argument.sourceStart);
                if (argument instanceof ReferenceExpression && isFaultySite.test(argument.sourceStart)) {
                    callsWithFaultyReference.add(call);
                }
            }
        }
        return true;
    }
}
