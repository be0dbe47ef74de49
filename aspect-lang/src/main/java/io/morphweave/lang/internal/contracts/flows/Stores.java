package io.morphweave.lang.internal.contracts.flows;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.jdt.ConstructorCalls;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.Landmarks;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Operation;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ExplicitConstructorCall;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Decides the checks of assignments, compound assignments, increments and decrements. */
final class Stores {
    private final LoweredText text;
    private final Refinements refinements;
    private final Flows flows;

    /** What the site that is a receiver stands for; null for any other expression. */
    private final Function<Expression, @Nullable Operation> operations;

    Stores(
            LoweredText text,
            Refinements refinements,
            Flows flows,
            Function<Expression, @Nullable Operation> operations) {
        this.operations = operations;
        this.text = text;
        this.refinements = refinements;
        this.flows = flows;
    }

    boolean store(Assignment assignment, @Nullable BlockScope scope) {
        Destination left = Destination.of(assignment.lhs);
        if (scope == null || left == null) {
            return true;
        }
        if (assignment.lhs instanceof FieldReference access
                && operations.apply(access.receiver) instanceof Operation.AddedUse use) {
            storeAdded(assignment, left, use, scope);
            return true;
        }
        Refined target = text.isGenerated(left.name())
                ? null
                : refinements.of(left.binding()).own();
        String name = new String(left.binding().name);
        Store store = target == null ? null : storeIfNeeded(assignment, left, target, name, scope);
        if (target == null || store == null) {
            return true;
        }
        int offset = text.toSource(left.name());
        String position = ContractNames.position(text.file(), offset);
        String receiver = left.receiver();
        if (!(left.binding() instanceof FieldBinding field)) {
            Variable local = Objects.requireNonNull(refinements.variableOf(left.binding()));
            Supplier<Wrapper> check = checkOf(local, target, scope, offset);
            flows.add(edits -> store.lower(Snippet.of(name), check.get(), edits));
        } else if (receiver != null) {
            String method = methodOf(field, receiver, left.name(), scope);
            Wrapper check = FieldChecks.call(method, field.type, valueOf(assignment), scope, position);
            flows.add(edits -> store.lower(Snippet.of(receiver + name), check, edits));
        } else {
            String holder = ContractNames.LOCAL + offset + "$$";
            Span span = Store.spanOf(((FieldReference) assignment.lhs).receiver, text);
            Wrapper check = FieldChecks.call(
                    FieldChecks.methodOf(field, holder + ".", scope), field.type, null, scope, position);
            flows.add(edits -> store.lower(span, holder, name, check, edits));
        }
        return true;
    }

    /** Before {@code super(...)} a constructor may assign its fields, but call only static methods. It then gets one. */
    private String methodOf(FieldBinding field, String receiver, int lowered, BlockScope scope) {
        Variable declared = refinements.variableOf(field);
        if (declared != null
                && !field.isStatic()
                && (receiver.isEmpty() || receiver.equals("this."))
                && TypeBinding.equalsEquals(field.original().declaringClass, scope.enclosingSourceType())
                && scope.methodScope().referenceContext instanceof ConstructorDeclaration constructor) {
            ExplicitConstructorCall call = ConstructorCalls.of(constructor);
            if (call != null && lowered < call.sourceEnd) {
                String name = ContractNames.checkOf(constructor.selector, text.toSource(lowered));
                int end = marks().bracketed(marks().next(text.toSource(constructor.sourceStart), "{"))
                        .end();
                flows.add(edits -> edits.close(end, declared.checkMethod("private static ", name, Snippet.EMPTY)));
                return name;
            }
        }
        return FieldChecks.methodOf(field, receiver, scope);
    }

    private void storeAdded(Assignment assignment, Destination left, Operation.AddedUse use, BlockScope scope) {
        ReferenceBinding aspect = scope.environment()
                .getType(CharOperation.splitOn('/', use.aspect().toCharArray()));
        Refined target = aspect == null
                ? null
                : refinements.ofAddedField(aspect, use.declaration()).own();
        int offset = text.toSource(left.name());
        Store store = target == null
                ? null
                : storeIfNeeded(assignment, left, target, marks().at(offset).text(), scope);
        if (aspect == null || store == null) {
            return;
        }
        MessageSend site = (MessageSend) ((FieldReference) assignment.lhs).receiver;
        if (valueOf(assignment) == null && !Destination.isPlain(site.arguments[0])) {
            refinements.reject(Diagnostic.error(
                            Code.UNSUPPORTED,
                            text.file().position(offset),
                            "an update of a refined added field of a computed object is not supported")
                    .withFix("keep the object in a local"));
            return;
        }
        Wrapper check = FieldChecks.call(
                FieldChecks.methodOf(aspect, use.declaration()),
                assignment.lhs.resolvedType,
                valueOf(assignment),
                scope,
                ContractNames.position(text.file(), offset));
        flows.add(edits ->
                store.lower(Snippet.quoting(store.left().start(), store.left().end()), check, edits));
    }

    private @Nullable Store storeIfNeeded(
            Assignment assignment, Destination left, Refined target, String name, BlockScope scope) {
        int offset = text.toSource(left.name());
        if (!flows.isNeeded(
                offset, valueOf(assignment), target, scope, subjectOf(left.binding() instanceof FieldBinding, name))) {
            return null;
        }
        Store store = Store.of(assignment, text, marks(), scope);
        if (store.isRewrittenStep(marks())) {
            refinements.reject(Diagnostic.error(
                            Code.UNSUPPORTED,
                            text.file().position(offset),
                            "'++' or '--' on a refined added field of type dyn is not supported")
                    .withFix("write += 1 or -= 1"));
            return null;
        }
        if (store.byDyn() != null) {
            flows.addDynUpdate(Store.spanOf(assignment, text));
        }
        return store;
    }

    private static @Nullable Expression valueOf(Assignment assignment) {
        return assignment instanceof CompoundAssignment ? null : assignment.expression;
    }

    Supplier<Wrapper> checkOf(Variable local, Refined target, BlockScope scope, int offset) {
        Diagnostic hidden = Locals.hiddenName(local, target, scope, text, offset);
        if (hidden != null) {
            refinements.reject(hidden);
        }
        flows.needSpare(local);
        String position = ContractNames.position(text.file(), offset);
        return () -> Locals.check(local, target, position);
    }

    static String subjectOf(boolean isField, String name) {
        return (isField ? "the field " : "the variable ") + name;
    }

    private Landmarks marks() {
        return refinements.landmarksOf(text.file());
    }
}
