package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.SingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.env.ITypeAnnotationWalker;
import org.eclipse.jdt.internal.compiler.lookup.BinaryTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.SignatureWrapper;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;

/** An added interface in the clause of a class. No text spells it, so imports and access have no bearing on it. */
final class GraftReference extends SingleTypeReference {
    private final ClassType type;

    GraftReference(ClassType type, TypeDeclaration owner) {
        super(type.name().toCharArray(), ((long) owner.sourceStart << 32) + owner.sourceEnd);
        this.type = type;
    }

    @Override
    public TypeBinding resolveSuperType(ClassScope scope) {
        resolvedType = resolve(type, Binding.NO_TYPE_VARIABLES, scope.referenceContext.binding);
        return resolvedType;
    }

    /** Those who walk the tree look for what was written. */
    @Override
    public void traverse(ASTVisitor visitor, ClassScope scope) {}

    /** The binding of a type over these variables and those of the class. */
    static ReferenceBinding resolve(ClassType type, TypeVariableBinding[] variables, SourceTypeBinding inClass) {
        LookupEnvironment environment = inClass.scope.environment();
        TypeBinding unresolved = environment.getTypeFromTypeSignature(
                new SignatureWrapper(JvmSignatures.of(type).toCharArray()),
                variables,
                inClass,
                null,
                ITypeAnnotationWalker.EMPTY_ANNOTATION_WALKER);
        return (ReferenceBinding) BinaryTypeBinding.resolveType(unresolved, environment, true);
    }
}
