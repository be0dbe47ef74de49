package io.morphweave.lang.internal.sites;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.Argument;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ImportReference;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.jspecify.annotations.Nullable;

/**
 * The names that a file declares or imports. Java wins where it knows a name, and only a round can
 * tell whether it does; but a name that is not among these needs no round.
 */
final class JavaNames extends ASTVisitor {
    private final Set<String> names = new HashSet<>();
    private boolean importsAny;

    JavaNames(CompilationUnitDeclaration unit) {
        unit.traverse(this, unit.scope, false);
    }

    boolean declares(String name) {
        return names.contains(name);
    }

    /** Whether Java is sure not to know the name, unqualified, at this place. */
    boolean isFree(String name, Place place) {
        boolean mayInherit = place.template() == null || place.isNested();
        return !mayInherit && !importsAny && !names.contains(name);
    }

    @Override
    public boolean visit(ImportReference reference, @Nullable CompilationUnitScope scope) {
        if (reference.isStatic()) {
            importsAny |= (reference.bits & ASTNode.OnDemand) != 0;
            declare(reference.tokens[reference.tokens.length - 1]);
        }
        return true;
    }

    @Override
    public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
        return declare(method.selector);
    }

    @Override
    public boolean visit(FieldDeclaration field, @Nullable MethodScope scope) {
        return declare(field.name);
    }

    @Override
    public boolean visit(LocalDeclaration local, @Nullable BlockScope scope) {
        return declare(local.name);
    }

    @Override
    public boolean visit(Argument parameter, @Nullable BlockScope scope) {
        return declare(parameter.name);
    }

    private boolean declare(char @Nullable [] name) {
        if (name != null) {
            names.add(new String(name));
        }
        return true;
    }
}
