package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.lang.internal.jdt.EcjRun;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.EqualExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.jspecify.annotations.Nullable;

/** What ecj found out about one file in one round. Offsets are those of the source. */
public final class Evidence extends ASTVisitor {
    /**
     * A site as ecj resolved it.
     *
     * @param operation the call, field access or method reference on the stub
     * @param selector the lowered offset of that member's name
     */
    record Occurrence(
            MessageSend at,
            Expression operation,
            int selector,
            @Nullable BlockScope scope) {
        Expression receiver() {
            return at.arguments[0];
        }
    }

    private static final Set<Integer> UNHANDLED = Set.of(IProblem.UnhandledException, IProblem.CodeCannotBeReached);

    private final Spans spans;
    private final Map<String, Occurrence> occurrences = new HashMap<>();
    private final Set<Integer> unresolved = new HashSet<>();
    private final Set<Integer> instanceMembers = new HashSet<>();
    private final Set<Integer> mismatches = new HashSet<>();
    private final Set<Integer> unreachableCatches = new HashSet<>();
    private final Set<Expression> cleared = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Integer, EqualExpression> comparisons = new HashMap<>();

    Evidence(EcjRun.Unit unit) {
        this.spans = new Spans(unit.text());
        unit.ast().traverse(this, unit.ast().scope, false);
        unit.ast().traverse(new UnresolvedNames(spans, unresolved), unit.ast().scope, false);
        for (IProblem problem : unit.problems()) {
            int offset = unit.text().toSource(problem.getSourceStart());
            if (problem.isError() && !UNHANDLED.contains(problem.getID())) {
                mismatches.add(offset);
            }
            if (problem.getID() == IProblem.UnreachableCatch) {
                unreachableCatches.add(offset);
            } else if (problem.getID() == IProblem.StaticMethodRequested
                    || problem.getID() == IProblem.NonStaticFieldFromStaticInvocation) {
                // Java found an instance member of the class that holds the template, which is static.
                unresolved.add(spans.skip(offset, "("));
                instanceMembers.add(spans.skip(offset, "("));
            }
        }
    }

    /** The stub's internal name, if the expression is a call of its {@code at}. */
    static @Nullable String stubOf(Expression expression) {
        return expression instanceof MessageSend at
                        && at.receiver instanceof QualifiedNameReference stub
                        && stub.tokens.length == 2
                        && new String(stub.tokens[0]).equals(Ecj.STUB_PACKAGE)
                ? Ecj.STUB_PACKAGE + "/" + new String(stub.tokens[1])
                : null;
    }

    @Nullable
    Occurrence occurrence(String stub) {
        return occurrences.get(stub);
    }

    /** Whether Java knows nothing by this unqualified name. */
    boolean isUnresolved(Span name) {
        return unresolved.contains(name.start());
    }

    /** Whether ecj has an error about names or types here, as opposed to one about the flow of control. */
    boolean hasMismatchAt(int offset) {
        return mismatches.contains(offset);
    }

    /** Whether Java knows this unqualified name, but has no instance for it. */
    boolean lacksInstance(Span name) {
        return instanceMembers.contains(name.start());
    }

    boolean isUnreachableCatch(Span type) {
        return unreachableCatches.contains(type.start());
    }

    @Nullable
    EqualExpression comparisonBefore(Span rightOperand) {
        return comparisons.get(rightOperand.start());
    }

    /** Whether this is the left side of an assignment of {@code null}. */
    boolean isCleared(Expression variable) {
        return cleared.contains(variable);
    }

    @Override
    public boolean visit(Assignment assignment, @Nullable BlockScope scope) {
        if (assignment.expression instanceof NullLiteral) {
            cleared.add(assignment.lhs);
        }
        return true;
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        note(call.receiver, call, (int) (call.nameSourcePosition >>> 32), scope);
        return true;
    }

    @Override
    public boolean visit(FieldReference access, @Nullable BlockScope scope) {
        note(access.receiver, access, (int) (access.nameSourcePosition >>> 32), scope);
        return true;
    }

    @Override
    public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
        note(reference.lhs, reference, reference.nameSourceStart, scope);
        return true;
    }

    @Override
    public boolean visit(EqualExpression comparison, @Nullable BlockScope scope) {
        comparisons.put(spans.of(comparison.right).start(), comparison);
        return true;
    }

    private void note(Expression receiver, Expression operation, int selector, @Nullable BlockScope scope) {
        String stub = stubOf(receiver);
        if (stub != null && receiver instanceof MessageSend at && at.arguments != null) {
            occurrences.put(stub, new Occurrence(at, operation, selector, scope));
        }
    }
}
