package io.morphweave.lang.internal.jdt;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.problem.ProblemReporter;

/** Withholds the complaints that a class does not fit an added interface. The proofs and the weave judge that. */
final class GraftReporter extends MorphReporter {
    private final Grafts grafts;

    GraftReporter(ProblemReporter usual, PatternVariables variables, Grafts grafts) {
        super(usual, variables);
        this.grafts = grafts;
    }

    /** A test that is sure to pass only after a weave is no mistake. */
    @Override
    public void expressionTypeCannotBeSubtypeOfPatternType(ASTNode operand) {
        if (!(operand instanceof Expression value
                && value.resolvedType instanceof ReferenceBinding type
                && (type.isTypeVariable() || grafts.writtenTypes(type).anyMatch(grafts::isGrafted)))) {
            super.expressionTypeCannotBeSubtypeOfPatternType(operand);
        }
    }

    @Override
    public void superinterfacesCollide(TypeBinding type, ASTNode at, TypeBinding one, TypeBinding other) {
        if (!(type instanceof ReferenceBinding declared)
                || Stream.of(one, other)
                        .allMatch(each -> grafts.writtenTypes(declared)
                                .anyMatch(written -> TypeBinding.equalsEquals(written, each)))) {
            super.superinterfacesCollide(type, at, one, other);
        }
    }

    /** Ecj names just one of the abstract methods of a signature, and a written supertype may have another. */
    @Override
    public void abstractMethodMustBeImplemented(SourceTypeBinding type, MethodBinding method) {
        if (isAddedAbove(type, method)) {
            return;
        }
        MethodBinding written = !brings(type, method)
                ? method
                : grafts.writtenTypes(type)
                        .flatMap(each -> Stream.of(each.getMethods(method.selector)))
                        .filter(method::areParameterErasuresEqual)
                        .reduce((one, other) -> one.isAbstract() ? other : one)
                        .filter(MethodBinding::isAbstract)
                        .orElse(null);
        if (written != null) {
            super.abstractMethodMustBeImplemented(type, written);
        }
    }

    @Override
    public void abstractMethodMustBeImplemented(SourceTypeBinding type, MethodBinding method, MethodBinding concrete) {
        if (!brings(type, method)) {
            super.abstractMethodMustBeImplemented(type, method, concrete);
        }
    }

    @Override
    public void visibilityConflict(MethodBinding own, MethodBinding method) {
        if (!brings(own.declaringClass, method)) {
            super.visibilityConflict(own, method);
        }
    }

    @Override
    public void incompatibleReturnType(MethodBinding own, MethodBinding method) {
        if (!brings(own.declaringClass, method)) {
            super.incompatibleReturnType(own, method);
        }
    }

    @Override
    public void staticAndInstanceConflict(MethodBinding own, MethodBinding method) {
        if (!brings(own.declaringClass, method)) {
            super.staticAndInstanceConflict(own, method);
        }
    }

    @Override
    public void methodNameClash(MethodBinding own, MethodBinding method, int severity) {
        if (!brings(own.declaringClass, method)) {
            super.methodNameClash(own, method, severity);
        }
    }

    @Override
    public void methodNameClashHidden(MethodBinding own, MethodBinding method) {
        if (!brings(own.declaringClass, method)) {
            super.methodNameClashHidden(own, method);
        }
    }

    @Override
    public void unsafeReturnTypeOverride(MethodBinding own, MethodBinding method, SourceTypeBinding type) {
        if (!brings(type, method)) {
            super.unsafeReturnTypeOverride(own, method, type);
        }
    }

    @Override
    public void incompatibleExceptionInThrowsClause(
            SourceTypeBinding type, MethodBinding own, MethodBinding method, ReferenceBinding thrown) {
        if (!brings(type, method)) {
            super.incompatibleExceptionInThrowsClause(type, own, method, thrown);
        }
    }

    @Override
    public void inheritedMethodReducesVisibility(
            SourceTypeBinding type, MethodBinding concrete, MethodBinding[] methods) {
        if (!bringsAll(type, methods)) {
            super.inheritedMethodReducesVisibility(type, concrete, methods);
        }
    }

    @Override
    public void staticInheritedMethodConflicts(
            SourceTypeBinding type, MethodBinding concrete, MethodBinding[] methods) {
        if (!bringsAll(type, methods)) {
            super.staticInheritedMethodConflicts(type, concrete, methods);
        }
    }

    @Override
    public void inheritedMethodsHaveIncompatibleReturnTypes(
            SourceTypeBinding type, MethodBinding[] methods, int count, boolean[] isOverridden) {
        if (!brings(type, Arrays.copyOf(methods, count))) {
            super.inheritedMethodsHaveIncompatibleReturnTypes(type, methods, count, isOverridden);
        }
    }

    @Override
    public void inheritedMethodsHaveNameClash(SourceTypeBinding type, MethodBinding one, MethodBinding other) {
        if (!brings(type, one, other)) {
            super.inheritedMethodsHaveNameClash(type, one, other);
        }
    }

    @Override
    public void inheritedDefaultMethodConflictsWithOtherInherited(
            SourceTypeBinding type, MethodBinding one, MethodBinding other) {
        if (!brings(type, one, other)) {
            super.inheritedDefaultMethodConflictsWithOtherInherited(type, one, other);
        }
    }

    @Override
    public void duplicateInheritedMethods(
            SourceTypeBinding type, MethodBinding one, MethodBinding other, boolean isJava8) {
        if (!brings(type, one, other)) {
            super.duplicateInheritedMethods(type, one, other, isJava8);
        }
    }

    /** A superclass that gains the interface has each of its prefixed methods as an added one. */
    private boolean isAddedAbove(ReferenceBinding type, MethodBinding method) {
        return CharOperation.contains('$', method.selector)
                && Stream.iterate(type.superclass(), Objects::nonNull, ReferenceBinding::superclass)
                        .anyMatch(above -> above.findSuperTypeOriginatingFrom(method.declaringClass) != null
                                && grafts.brings(above, method));
    }

    private boolean brings(ReferenceBinding type, MethodBinding... anyOf) {
        return Stream.of(anyOf).anyMatch(method -> grafts.brings(type, method));
    }

    private boolean bringsAll(ReferenceBinding type, MethodBinding[] methods) {
        return Stream.of(methods).filter(Objects::nonNull).allMatch(method -> grafts.brings(type, method));
    }
}
