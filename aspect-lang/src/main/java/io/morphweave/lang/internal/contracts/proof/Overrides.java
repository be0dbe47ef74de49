package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodVerifier;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Finds the methods of a file's classes that stand in for others, and applies the override rule to each pair. */
final class Overrides extends ASTVisitor {
    private final Refinements refinements;
    private final LoweredText text;
    private final List<Diagnostic> errors = new ArrayList<>();

    private Overrides(Refinements refinements, LoweredText text) {
        this.refinements = refinements;
        this.text = text;
    }

    static List<Diagnostic> check(EcjRun.Unit unit, Refinements refinements) {
        Overrides visitor = new Overrides(refinements, unit.text());
        unit.ast().traverse(visitor, unit.ast().scope, false);
        return visitor.errors;
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        return check(type);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable ClassScope scope) {
        return check(type);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable BlockScope scope) {
        return check(type);
    }

    private boolean check(TypeDeclaration type) {
        if (type.binding == null || type.scope == null || (type.binding.tagBits & TagBits.HierarchyHasProblems) != 0) {
            return true;
        }
        Set<ReferenceBinding> supertypes = new LinkedHashSet<>();
        addSupertypes(type.binding, supertypes);
        for (ReferenceBinding supertype : supertypes) {
            for (MethodBinding inherited : supertype.methods()) {
                if (!inherited.isConstructor()
                        && !inherited.isStatic()
                        && !inherited.isPrivate()
                        && !inherited.isBridge()) {
                    check(type, inherited);
                }
            }
        }
        return true;
    }

    /** A method that the class inherits may implement an interface that only the class has. */
    private void check(TypeDeclaration type, MethodBinding inherited) {
        MethodVerifier verifier = type.scope.environment().methodVerifier();
        ReferenceBinding superclass = type.binding.superclass();
        boolean isNew = superclass != null
                && inherited.declaringClass.isInterface()
                && superclass.findSuperTypeOriginatingFrom(inherited.declaringClass.erasure()) == null;
        for (ReferenceBinding owner = type.binding; owner != null; owner = isNew ? owner.superclass() : null) {
            boolean isOwn = TypeBinding.equalsEquals(owner, type.binding);
            for (MethodBinding method : owner.getMethods(inherited.selector)) {
                if (isOwn
                        ? verifier.doesMethodOverride(method, inherited)
                        : !method.isAbstract() && verifier.isMethodSubsignature(method, inherited)) {
                    AbstractMethodDeclaration declaration = isOwn ? method.sourceMethod() : null;
                    Position position = text.position(declaration == null ? type.sourceStart : declaration.sourceStart);
                    new OverrideRule(
                                    OverrideRule.Method.of(method, Accessors.signatureOf(method, refinements)),
                                    OverrideRule.Method.of(inherited, refinements.of(inherited)),
                                    type.scope)
                            .check(position)
                            .ifPresent(errors::add);
                    return;
                }
            }
        }
    }

    private static void addSupertypes(ReferenceBinding type, Set<ReferenceBinding> found) {
        Stream.concat(
                        Stream.ofNullable(type.superclass()),
                        Stream.ofNullable(type.superInterfaces()).flatMap(Arrays::stream))
                .forEach(supertype -> {
                    if (supertype.isValidBinding() && found.add(supertype)) {
                        addSupertypes(supertype, found);
                    }
                });
    }
}
