package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.ContractNames;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.QualifiedSuperReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedThisReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.SuperReference;
import org.eclipse.jdt.internal.compiler.ast.ThisReference;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.jspecify.annotations.Nullable;

/** Finds out whether other code can see an object before its constructor has ended. */
final class Construction extends ASTVisitor {
    private final SourceTypeBinding type;
    private boolean leaks;

    private Construction(SourceTypeBinding type) {
        this.type = type;
    }

    /** Whether only the constructors and initialisers can read a field before they have assigned it. */
    static boolean isPrivate(TypeDeclaration type) {
        ReferenceBinding superclass = type.binding.superclass();
        if (superclass == null
                || !(superclass.id == TypeIds.T_JavaLangObject || type.isRecord() || type.binding.isEnum())) {
            return false;
        }
        Construction visitor = new Construction(type.binding);
        Stream.ofNullable(type.fields)
                .flatMap(Arrays::stream)
                .filter(field -> !field.isStatic())
                .forEach(field -> field.traverse(visitor, type.initializerScope));
        Stream.ofNullable(type.methods)
                .flatMap(Arrays::stream)
                .filter(AbstractMethodDeclaration::isConstructor)
                .forEach(constructor -> constructor.traverse(visitor, type.scope));
        return !visitor.leaks;
    }

    @Override
    public boolean visit(FieldReference access, @Nullable BlockScope scope) {
        return !access.receiver.isThis();
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        boolean isHarmless = call.binding != null
                && (call.binding.isStatic() || new String(call.selector).startsWith(ContractNames.METHOD));
        return leakIf(call.receiver.isImplicitThis() && !isHarmless);
    }

    @Override
    public boolean visit(ThisReference self, @Nullable BlockScope scope) {
        return leakIf(!self.isImplicitThis());
    }

    @Override
    public boolean visit(QualifiedThisReference self, @Nullable BlockScope scope) {
        return leakIf(true);
    }

    @Override
    public boolean visit(SuperReference self, @Nullable BlockScope scope) {
        return leakIf(true);
    }

    @Override
    public boolean visit(QualifiedSuperReference self, @Nullable BlockScope scope) {
        return leakIf(true);
    }

    @Override
    public boolean visit(TypeDeclaration local, @Nullable BlockScope scope) {
        return leakIf(true);
    }

    @Override
    public boolean visit(AllocationExpression creation, @Nullable BlockScope scope) {
        return leakIf(isInner(creation.resolvedType));
    }

    @Override
    public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
        return leakIf(reference.isConstructorReference() && isInner(reference.lhs.resolvedType));
    }

    private boolean isInner(@Nullable TypeBinding created) {
        return created instanceof ReferenceBinding inner
                && inner.isNestedType()
                && !inner.isStatic()
                && TypeBinding.equalsEquals(inner.enclosingType().erasure(), type);
    }

    private boolean leakIf(boolean condition) {
        leaks |= condition;
        return true;
    }
}
