package io.morphweave.lang.internal.jdt;

import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** A qualified name that the compiler wrote. If it names a class, no variable called {@code io} or {@code java} hides it. */
final class GeneratedName extends QualifiedNameReference {
    GeneratedName(QualifiedNameReference parsed) {
        super(parsed.tokens, parsed.sourcePositions, parsed.sourceStart, parsed.sourceEnd);
    }

    @Override
    public @Nullable TypeBinding resolveType(BlockScope scope) {
        if (scope.getType(tokens, tokens.length).isValidBinding()) {
            bits = (bits & ~RestrictiveFlagMASK) | Binding.TYPE;
        }
        return super.resolveType(scope);
    }
}
