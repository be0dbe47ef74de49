package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.List;

/**
 * The static method of an aspect's class that holds one body or initialiser.
 *
 * @param bodyStart the source offset of the body's brace, or of the initialiser's expression
 * @param variables the method's type parameters: the block's variables but for exception packs
 * @param phantom the type argument of the context, which nests those variables so that a call can
 *     infer them exactly: {@code Map<X, Map<R, Void>>}
 * @param names the block's name variables
 * @param parameterTypes those of the declaration's parameters, as the body can spell them
 * @param known the values of variables that the body may count on
 */
public record Template(
        Rule rule,
        SourceFile file,
        String method,
        int bodyStart,
        int bodyEnd,
        List<TypeVar> variables,
        ClassType phantom,
        List<String> names,
        List<String> parameterTypes,
        Bindings known) {
    /** The first parameter, unless the declaration is static. */
    public static final String THIS = "$this";

    /** The last parameter. */
    public static final String CONTEXT = "$mj";

    public List<String> parameterNames() {
        return rule.declaration().parameterNames();
    }

    public boolean hasReceiver() {
        return !rule.declaration().is(Flags.STATIC);
    }

    static ClassType phantomOf(List<TypeVar> variables) {
        ClassType phantom = ClassType.of("java/lang/Void");
        for (int i = variables.size() - 1; i >= 0; i--) {
            phantom = ClassType.of("java/util/Map", variables.get(i), phantom);
        }
        return phantom;
    }
}
