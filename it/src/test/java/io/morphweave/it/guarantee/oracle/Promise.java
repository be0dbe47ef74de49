package io.morphweave.it.guarantee.oracle;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeList;
import org.jspecify.annotations.Nullable;

/**
 * A member that the language says a class gets.
 *
 * @param source the matched member, if the declaration iterates over the host's own
 * @param name as plain Java spells it, such as {@code p$foo}
 */
record Promise(Rule rule, ClassDef host, @Nullable Member source, String name, Signature signature) {
    boolean isMethod() {
        return rule.declaration().kind() == Declaration.Kind.ADD_METHOD;
    }

    boolean is(int anyFlag) {
        return rule.declaration().is(anyFlag);
    }

    /** Whether a class file's name is this one, with or without a suffix. */
    boolean mayBeCalled(String inClassFile) {
        return (inClassFile + "$").startsWith(name + "$");
    }

    /** Private members have a name space for each aspect. */
    String qualifiedName() {
        return is(Flags.PRIVATE) ? rule.aspect() + "." + name : name;
    }

    /** The constant that the declaration's body starts its log entry with. */
    String mark() {
        return rule.aspect() + ":" + rule.declaration().index() + " ";
    }

    String logEntry() {
        return mark() + host;
    }

    /** Whether it comes from a member that no subclass can merely hide. */
    boolean isVirtual() {
        return !is(Flags.STATIC)
                && (source == null
                        || (source.isMethod()
                                && !source.is(Flags.STATIC)
                                && source.is(Flags.PUBLIC | Flags.PROTECTED)));
    }

    @Override
    public String toString() {
        return signature.result() + " " + host + "." + name
                + (isMethod() ? "(" + new TypeList(signature.parameters()) + ")" : "") + " from " + mark().strip();
    }
}
