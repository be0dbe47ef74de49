package io.morphweave.lang.internal.once;

import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.once.Binders;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/**
 * What lies around one {@code once} in one round.
 *
 * @param morphParameters those of the morphing class, in an ordinary member of one
 */
public record Surroundings(
        MessageSend call,
        BlockScope scope,
        Binders binders,
        List<TypeVar> morphParameters,
        ModelTypes types,
        LoweredText text) {
    /** The innermost first. */
    List<ReferenceBinding> classes() {
        return Stream.<ReferenceBinding>iterate(
                        scope.enclosingSourceType(), Objects::nonNull, ReferenceBinding::enclosingType)
                .toList();
    }

    boolean isInside(int offset) {
        return call.sourceStart <= offset && offset <= call.sourceEnd;
    }

    /** Whether the source has this word, although a loop's variable is spelt otherwise here. */
    boolean isWritten(ASTNode word) {
        String source = text.file().text();
        int at = text.toSource(word.sourceStart);
        return !text.isGenerated(word.sourceStart)
                || (Character.isJavaIdentifierStart(source.charAt(at)) && text.toSource(word.sourceStart - 1) < at);
    }

    /** The variable of the match or of the morphing class that the type is; null for any other type. */
    @Nullable
    TypeVar variableOf(TypeBinding type) {
        if (!type.isValidBinding() || type.isCapture() || !(types.of(type) instanceof TypeVar variable)) {
            return null;
        }
        return variable.isPatternVariable() || morphParameters.contains(variable) ? variable : null;
    }
}
