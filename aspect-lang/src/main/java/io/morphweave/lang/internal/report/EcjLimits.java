package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.typesystem.Diagnostic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.jspecify.annotations.Nullable;

/** Gives the way round for those errors that ecj is known to report for some code that javac accepts. */
final class EcjLimits extends ASTVisitor {
    private static final String IF_VALID = "if javac accepts this, the Eclipse compiler is at fault: ";
    private static final Pattern CAST_OF_SWITCH = Pattern.compile("&[^&();]+\\)(?=\\s*switch\\b)");

    private final int offset;
    private final List<MethodBinding> overloads = new ArrayList<>();
    private boolean isInLambda;

    private EcjLimits(int offset) {
        this.offset = offset;
    }

    static Diagnostic addTo(Diagnostic error, CategorizedProblem problem, EcjRun.Unit unit) {
        String way = switch (problem.getID()) {
            case IProblem.ParameterMismatch ->
                at(problem, unit).callsGenericMethod() ? "write the call's type arguments" : null;
            case IProblem.AmbiguousMethod ->
                at(problem, unit).callsGenericMethod()
                        ? "declare the generic overload first, or call it on the raw type"
                        : null;
            case IProblem.NonStaticTypeFromStaticInvocation ->
                at(problem, unit).isInLambda ? "declare the local class outside the lambda" : null;
            default ->
                EcjRun.isSyntaxError(problem) && isInCastOfSwitch(problem, unit)
                        ? "put the switch expression in parentheses"
                        : null;
        };
        return way == null ? error : error.withNote(IF_VALID + way);
    }

    private static boolean isInCastOfSwitch(IProblem problem, EcjRun.Unit unit) {
        return CAST_OF_SWITCH
                .matcher(unit.text().text())
                .results()
                .anyMatch(cast -> cast.start() <= problem.getSourceEnd() && problem.getSourceStart() < cast.end());
    }

    private static EcjLimits at(IProblem problem, EcjRun.Unit unit) {
        EcjLimits place = new EcjLimits(problem.getSourceStart());
        unit.ast().traverse(place, unit.ast().scope, false);
        return place;
    }

    private boolean callsGenericMethod() {
        return overloads.stream().anyMatch(method -> method.original().typeVariables().length > 0);
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        if (call.nameSourceStart() == offset
                && call.typeArguments == null
                && call.binding != null
                && call.binding.declaringClass != null) {
            overloads.addAll(Arrays.asList(call.binding.declaringClass.getMethods(call.selector)));
        }
        return true;
    }

    @Override
    public boolean visit(LambdaExpression lambda, @Nullable BlockScope scope) {
        isInLambda |= lambda.sourceStart <= offset && offset <= lambda.sourceEnd;
        return true;
    }
}
