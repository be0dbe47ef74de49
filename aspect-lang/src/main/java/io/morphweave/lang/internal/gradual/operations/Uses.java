package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.gradual.operations.Use.Form;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.typesystem.internal.gradual.DynMarker;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AND_AND_Expression;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.ArrayReference;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.BinaryExpression;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.EqualExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.ForeachStatement;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.OR_OR_Expression;
import org.eclipse.jdt.internal.compiler.ast.PostfixExpression;
import org.eclipse.jdt.internal.compiler.ast.PrefixExpression;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.SwitchStatement;
import org.eclipse.jdt.internal.compiler.ast.ThrowStatement;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.UnaryExpression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.jspecify.annotations.Nullable;

/** Lists the uses in a syntax tree, resolved or not, each after those in its operands. */
final class Uses extends ASTVisitor {
    private final LoweredText text;
    private final List<Use> found = new ArrayList<>();
    private final IdentityHashMap<ASTNode, Assignment> writes = new IdentityHashMap<>();

    private Uses(LoweredText text) {
        this.text = text;
    }

    static List<Use> in(EcjRun.Unit unit) {
        Uses uses = new Uses(unit.text());
        unit.ast().traverse(uses, unit.ast().scope, false);
        return uses.found;
    }

    @Override
    public boolean visit(Assignment assignment, @Nullable BlockScope scope) {
        writes.put(assignment.lhs, assignment);
        return true;
    }

    @Override
    public boolean visit(CompoundAssignment update, @Nullable BlockScope scope) {
        return visit((Assignment) update, scope);
    }

    @Override
    public boolean visit(PrefixExpression step, @Nullable BlockScope scope) {
        return visit((Assignment) step, scope);
    }

    @Override
    public boolean visit(PostfixExpression step, @Nullable BlockScope scope) {
        return visit((Assignment) step, scope);
    }

    @Override
    public void endVisit(CompoundAssignment update, @Nullable BlockScope scope) {
        add(Form.UPDATE, update.expression.sourceStart, update, scope, update.lhs, update.expression);
    }

    @Override
    public void endVisit(PrefixExpression step, @Nullable BlockScope scope) {
        add(Form.STEP, step.lhs.sourceStart, step, scope, step.lhs);
    }

    @Override
    public void endVisit(PostfixExpression step, @Nullable BlockScope scope) {
        add(Form.STEP, step.lhs.sourceStart, step, scope, step.lhs);
    }

    @Override
    public void endVisit(MessageSend call, @Nullable BlockScope scope) {
        int name = (int) (call.nameSourcePosition >>> 32);
        if (!call.receiver.isImplicitThis() && !text.isGenerated(name)) {
            Stream<Expression> arguments = Stream.ofNullable(call.arguments).flatMap(Stream::of);
            Stream<Expression> operands = Stream.concat(Stream.of(call.receiver), arguments);
            add(Form.CALL, name, call, scope, operands.toArray(Expression[]::new));
        } else if (Markers.isCall(call, DynMarker.OF) || Markers.isCall(call, DynMarker.AS)) {
            add(Form.MARKER, name, call, scope, Objects.requireNonNullElse(call.arguments, new Expression[0]));
        }
    }

    @Override
    public void endVisit(FieldReference access, @Nullable BlockScope scope) {
        int name = (int) (access.nameSourcePosition >>> 32);
        if (!text.isGenerated(name)) {
            add(Form.FIELD, name, access, scope, access.receiver);
        }
    }

    @Override
    public void endVisit(QualifiedNameReference chain, @Nullable BlockScope scope) {
        for (int i = 1; i < chain.tokens.length; i++) {
            int name = (int) (chain.sourcePositions[i] >>> 32);
            if (!text.isGenerated(name)) {
                Assignment write = i == chain.tokens.length - 1 ? writes.get(chain) : null;
                found.add(new Use(new Use.Key(Form.FIELD, text.toSource(name)), chain, List.of(), i, write, scope));
            }
        }
    }

    @Override
    public void endVisit(ArrayReference element, @Nullable BlockScope scope) {
        add(Form.ELEMENT, element.position.sourceStart, element, scope, element.receiver, element.position);
    }

    @Override
    public void endVisit(ReferenceExpression reference, @Nullable BlockScope scope) {
        if (!reference.isConstructorReference()) {
            add(Form.REFERENCE, reference.nameSourceStart, reference, scope, reference.lhs);
        }
    }

    @Override
    public void endVisit(UnaryExpression unary, @Nullable BlockScope scope) {
        Form form = unary.operatorToString().equals("!") ? Form.NEGATION : Form.UNARY;
        add(form, unary.expression.sourceStart, unary, scope, unary.expression);
    }

    @Override
    public void endVisit(BinaryExpression binary, @Nullable BlockScope scope) {
        add(Form.BINARY, binary.right.sourceStart, binary, scope, binary.left, binary.right);
    }

    @Override
    public void endVisit(EqualExpression comparison, @Nullable BlockScope scope) {
        endVisit((BinaryExpression) comparison, scope);
    }

    @Override
    public void endVisit(AND_AND_Expression both, @Nullable BlockScope scope) {
        conditions(both, scope);
    }

    @Override
    public void endVisit(OR_OR_Expression either, @Nullable BlockScope scope) {
        conditions(either, scope);
    }

    @Override
    public void endVisit(CastExpression cast, @Nullable BlockScope scope) {
        add(Form.CAST, cast.expression.sourceStart, cast, scope, cast.expression);
    }

    @Override
    public void endVisit(ForeachStatement loop, @Nullable BlockScope scope) {
        add(Form.LOOP, loop.collection.sourceStart, loop, scope, loop.collection);
    }

    @Override
    public void endVisit(SwitchStatement choice, @Nullable BlockScope scope) {
        add(Form.SWITCH, choice.expression.sourceStart, choice, scope, choice.expression);
    }

    @Override
    public void endVisit(SwitchExpression choice, @Nullable BlockScope scope) {
        endVisit((SwitchStatement) choice, scope);
    }

    @Override
    public void endVisit(ThrowStatement statement, @Nullable BlockScope scope) {
        add(Form.THROW, statement.exception.sourceStart, statement, scope, statement.exception);
    }

    @Override
    public void endVisit(TryStatement statement, @Nullable BlockScope scope) {
        for (Statement resource : statement.resources) {
            Expression value =
                    resource instanceof LocalDeclaration local ? local.initialization : (Expression) resource;
            if (value != null) {
                add(Form.RESOURCE, value.sourceStart, resource, scope, value);
            }
        }
        add(Form.TRY, statement.sourceStart, statement, scope);
    }

    private void conditions(BinaryExpression binary, @Nullable BlockScope scope) {
        add(Form.LEFT_CONDITION, binary.right.sourceStart, binary, scope, binary.left);
        add(Form.RIGHT_CONDITION, binary.right.sourceStart, binary, scope, binary.right);
    }

    private void add(Form form, int anchor, ASTNode node, @Nullable BlockScope scope, Expression... operands) {
        found.add(
                new Use(new Use.Key(form, text.toSource(anchor)), node, List.of(operands), 0, writes.get(node), scope));
    }
}
