package io.morphweave.lang.internal.instances;

import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.ArrayQualifiedTypeReference;
import org.eclipse.jdt.internal.compiler.ast.ArrayTypeReference;
import org.eclipse.jdt.internal.compiler.ast.ParameterizedQualifiedTypeReference;
import org.eclipse.jdt.internal.compiler.ast.ParameterizedSingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedTypeReference;
import org.eclipse.jdt.internal.compiler.ast.SingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.jspecify.annotations.Nullable;

/** A walk that meets each reference to a class, whichever of ecj's forms it has. */
abstract class TypeWalk extends ASTVisitor {
    /** Tells whether to go on into the type's arguments. */
    abstract boolean meet(TypeReference type);

    @Override
    public final boolean visit(SingleTypeReference type, @Nullable BlockScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(SingleTypeReference type, @Nullable ClassScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(ArrayTypeReference type, @Nullable BlockScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(ArrayTypeReference type, @Nullable ClassScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(QualifiedTypeReference type, @Nullable BlockScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(QualifiedTypeReference type, @Nullable ClassScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(ArrayQualifiedTypeReference type, @Nullable BlockScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(ArrayQualifiedTypeReference type, @Nullable ClassScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(ParameterizedSingleTypeReference type, @Nullable BlockScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(ParameterizedSingleTypeReference type, @Nullable ClassScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(ParameterizedQualifiedTypeReference type, @Nullable BlockScope scope) {
        return meet(type);
    }

    @Override
    public final boolean visit(ParameterizedQualifiedTypeReference type, @Nullable ClassScope scope) {
        return meet(type);
    }
}
