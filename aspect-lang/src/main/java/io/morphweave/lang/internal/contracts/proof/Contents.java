package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.lang.internal.jdt.ModelTypes;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.ArrayReference;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedThisReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.ast.SingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.SuperReference;
import org.eclipse.jdt.internal.compiler.ast.ThisReference;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** What an expression depends on. Lambdas, for example, are compared by this and by their text. */
final class Contents extends ASTVisitor {
    private static final String RUNTIME = "io/morphweave/runtime/internal/";

    private final Expression expression;
    private final Set<LocalVariableBinding> free = new LinkedHashSet<>();
    private final StringBuilder meanings = new StringBuilder();
    private boolean usesThis;
    private boolean readsState;
    private boolean hasLoweredCall;

    Contents(Expression expression) {
        this.expression = expression;
        expression.traverse(this, (BlockScope) null);
    }

    /** Such a call stands for something else, which its name does not tell. */
    static boolean isLowered(MethodBinding method) {
        String owner = ModelTypes.nameOf(method.declaringClass);
        return owner.startsWith(Ecj.STUB_PACKAGE) || owner.startsWith(RUNTIME);
    }

    static String nameOf(TypeBinding type) {
        return new String(type.erasure().readableName());
    }

    /** Equal for two expressions only if they are the same function of what they depend on. */
    String identity() {
        return expression.toString() + meanings;
    }

    Set<LocalVariableBinding> freeVariables() {
        return free;
    }

    boolean usesThis() {
        return usesThis;
    }

    boolean readsState() {
        return readsState;
    }

    boolean hasLoweredCall() {
        return hasLoweredCall;
    }

    @Override
    public boolean visit(SingleNameReference name, @Nullable BlockScope scope) {
        return note(name.binding);
    }

    @Override
    public boolean visit(QualifiedNameReference chain, @Nullable BlockScope scope) {
        Stream.ofNullable(chain.otherBindings).flatMap(Arrays::stream).forEach(this::note);
        return note(chain.binding);
    }

    @Override
    public boolean visit(FieldReference access, @Nullable BlockScope scope) {
        return note(access.binding);
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        usesThis |= call.receiver.isImplicitThis() && call.binding != null && !call.binding.isStatic();
        return note(call.binding);
    }

    @Override
    public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
        return note(reference.binding);
    }

    @Override
    public boolean visit(AllocationExpression creation, @Nullable BlockScope scope) {
        return note(creation.binding);
    }

    @Override
    public boolean visit(SingleTypeReference type, @Nullable BlockScope scope) {
        return note(type.resolvedType);
    }

    @Override
    public boolean visit(ThisReference self, @Nullable BlockScope scope) {
        usesThis |= !self.isImplicitThis();
        return true;
    }

    @Override
    public boolean visit(SuperReference self, @Nullable BlockScope scope) {
        usesThis = true;
        return true;
    }

    @Override
    public boolean visit(QualifiedThisReference self, @Nullable BlockScope scope) {
        usesThis = true;
        return true;
    }

    @Override
    public boolean visit(ArrayReference element, @Nullable BlockScope scope) {
        readsState = true;
        return true;
    }

    private boolean note(@Nullable Binding binding) {
        if (binding == null || !binding.isValidBinding()) {
            readsState = true;
        } else if (binding instanceof LocalVariableBinding local) {
            int at = local.declaration == null ? -1 : local.declaration.sourceStart;
            if (at < expression.sourceStart || at > expression.sourceEnd) {
                free.add(local);
            }
        } else if (binding instanceof FieldBinding field && field.declaringClass != null) {
            readsState |= !field.isFinal();
            usesThis |= !field.isStatic();
            meanings.append(' ').append(nameOf(field.declaringClass));
        } else if (binding instanceof MethodBinding method && method.declaringClass != null) {
            hasLoweredCall |= isLowered(method);
            meanings.append(' ').append(Terms.symbolOf(method));
        } else if (binding instanceof TypeBinding type) {
            meanings.append(' ').append(nameOf(type));
        }
        return true;
    }
}
