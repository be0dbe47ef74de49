package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The static method of an aspect's class that holds one body or initialiser.
 *
 * @param bodyStart the source offset of the body's brace, or of the initialiser's expression
 * @param variables the method's type parameters: the block's variables but for exception packs
 * @param phantom the type argument of the context, which nests those variables so that a call can
 *     infer them exactly: {@code Map<X, Map<R, Void>>}
 * @param names the block's name variables
 * @param parameterTypes those of the declaration's parameters, as they are written
 * @param known the values of variables that the body may count on
 * @param loop the loop whose statement sees the template thus, if any
 * @param loops the outermost loops in the body, or in that statement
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
        List<TypeSyntax> parameterTypes,
        Bindings known,
        @Nullable Loop loop,
        List<Loop> loops) {
    /** The first parameter, unless the declaration is static. */
    public static final String THIS = "$this";

    /** The local that takes the value of a field's initialiser. */
    public static final String VALUE = "$value";

    /** The last parameter. */
    public static final String CONTEXT = "$mj";

    public List<String> parameterNames() {
        return rule.declaration().parameterNames();
    }

    public boolean hasReceiver() {
        return !rule.declaration().is(Flags.STATIC);
    }

    /** The variable that holds the context of the sites here. */
    public String context() {
        return loop == null ? CONTEXT : loop.context();
    }

    /** The template as the statement of one of its loops sees it. */
    public Template inside(Loop inner) {
        Rule both = inner.inside(rule);
        List<TypeVar> all = both.block().variables().stream()
                .filter(variable -> variable.kind() != TypeVar.Kind.EXCEPTIONS)
                .toList();
        List<String> allNames = Stream.concat(
                        names.stream(), inner.syntax().head().names().stream().map(Token::text))
                .toList();
        return new Template(
                both,
                file,
                method,
                bodyStart,
                bodyEnd,
                all,
                phantomOf(all),
                allNames,
                parameterTypes,
                known,
                inner,
                inner.loops());
    }

    static ClassType phantomOf(List<TypeVar> variables) {
        ClassType phantom = ClassType.of("java/lang/Void");
        for (int i = variables.size() - 1; i >= 0; i--) {
            phantom = ClassType.of("java/util/Map", variables.get(i), phantom);
        }
        return phantom;
    }
}
