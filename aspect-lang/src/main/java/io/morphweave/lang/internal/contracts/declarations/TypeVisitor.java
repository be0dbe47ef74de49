package io.morphweave.lang.internal.contracts.declarations;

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

/** A walk that meets the references to classes by two methods, where ecj has twelve. */
abstract class TypeVisitor extends ASTVisitor {
    /** A name without type arguments, with or without dimensions. */
    abstract void named(TypeReference type);

    /** A name with type arguments, which are met next. */
    abstract void generic(TypeReference type);

    @Override
    public final boolean visit(SingleTypeReference type, @Nullable BlockScope scope) {
        named(type);
        return true;
    }

    @Override
    public final boolean visit(SingleTypeReference type, @Nullable ClassScope scope) {
        named(type);
        return true;
    }

    @Override
    public final boolean visit(ArrayTypeReference type, @Nullable BlockScope scope) {
        named(type);
        return true;
    }

    @Override
    public final boolean visit(ArrayTypeReference type, @Nullable ClassScope scope) {
        named(type);
        return true;
    }

    @Override
    public final boolean visit(QualifiedTypeReference type, @Nullable BlockScope scope) {
        named(type);
        return true;
    }

    @Override
    public final boolean visit(QualifiedTypeReference type, @Nullable ClassScope scope) {
        named(type);
        return true;
    }

    @Override
    public final boolean visit(ArrayQualifiedTypeReference type, @Nullable BlockScope scope) {
        named(type);
        return true;
    }

    @Override
    public final boolean visit(ArrayQualifiedTypeReference type, @Nullable ClassScope scope) {
        named(type);
        return true;
    }

    @Override
    public final boolean visit(ParameterizedSingleTypeReference type, @Nullable BlockScope scope) {
        generic(type);
        return true;
    }

    @Override
    public final boolean visit(ParameterizedSingleTypeReference type, @Nullable ClassScope scope) {
        generic(type);
        return true;
    }

    @Override
    public final boolean visit(ParameterizedQualifiedTypeReference type, @Nullable BlockScope scope) {
        generic(type);
        return true;
    }

    @Override
    public final boolean visit(ParameterizedQualifiedTypeReference type, @Nullable ClassScope scope) {
        generic(type);
        return true;
    }
}
