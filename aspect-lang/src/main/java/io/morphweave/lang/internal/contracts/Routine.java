package io.morphweave.lang.internal.contracts;

import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor, added method or piece of advice in the source that has a refined type in its header.
 *
 * @param offset that of its name
 * @param start where an annotation can be put on it
 * @param entry where statements can be opened: inside the body, after any call of another constructor; -1 for no body
 * @param exit the offset of the brace that closes the body; -1 for no body
 * @param declaration null unless it is an add, advice or a generated member, which ecj sees as a template
 */
public record Routine(
        SourceFile file,
        int offset,
        String name,
        int start,
        List<Variable> parameters,
        Snippet resultType,
        Contract result,
        int entry,
        int exit,
        @Nullable DeclarationSyntax declaration) {
    public Signature signature() {
        return new Signature(parameters.stream().map(Variable::contract).toList(), result);
    }

    public boolean hasBody() {
        return entry >= 0;
    }
}
