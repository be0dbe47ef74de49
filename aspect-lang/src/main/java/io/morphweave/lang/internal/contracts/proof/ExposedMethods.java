package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.jdt.EcjRun;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileConstants;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.jspecify.annotations.Nullable;

/** Collects the names of the methods that plain Java declares, or that it could override from another package. */
final class ExposedMethods extends ASTVisitor {
    private final Set<String> names;
    private final boolean isPlainJava;

    private ExposedMethods(Set<String> names, boolean isPlainJava) {
        this.names = names;
        this.isPlainJava = isPlainJava;
    }

    static Set<String> in(EcjRun syntax) {
        Set<String> names = new HashSet<>();
        for (EcjRun.Unit unit : syntax.units()) {
            unit.ast().traverse(new ExposedMethods(names, !unit.text().file().isMorphweave()), unit.ast().scope, false);
        }
        return names;
    }

    @Override
    public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
        if (isPlainJava || (method.modifiers & (ClassFileConstants.AccPublic | ClassFileConstants.AccProtected)) != 0) {
            names.add(new String(method.selector));
        }
        return true;
    }
}
