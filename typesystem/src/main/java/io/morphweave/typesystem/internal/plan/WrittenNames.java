package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import org.jspecify.annotations.Nullable;

/** The values of {@code nameof}: names as source code spells them, and not as class files do. */
record WrittenNames(Universe universe, Scope scope) {
    String of(Name name, @Nullable Match match) {
        if (match == null) {
            return name.toString();
        }
        String text = match.bindings().apply(name).toString();
        Member member = match.member();
        return text.indexOf('$') > 0 && member != null && hasPrefix(member) ? text.replace('$', '#') : text;
    }

    String of(Type type) {
        if (type instanceof ArrayType array) {
            return of(array.component()) + "[]";
        }
        if (type instanceof TypeVar) {
            return of(Types.erasure(type));
        }
        ClassDef definition = type instanceof ClassType classType ? universe.find(classType.name()) : null;
        String name = definition == null ? Types.erasure(type).toString() : definition.simpleName();
        return name.contains("$$") ? InstanceNames.readable(name) : name;
    }

    /** Other compilers put dollar signs into names too, and an override in a morphing class keeps theirs. */
    private boolean hasPrefix(Member member) {
        if (!writesPrefixes(member.owner())) {
            return false;
        }
        for (ClassType above : universe.supertypes(ClassType.of(member.owner()))) {
            ClassDef definition = universe.find(above.name());
            if (definition != null
                    && !writesPrefixes(above.name())
                    && definition.members().stream()
                            .anyMatch(other -> other.name().equals(member.name()))) {
                return false;
            }
        }
        return true;
    }

    private boolean writesPrefixes(String className) {
        ClassDef definition = universe.find(className);
        return InstanceNames.isInstance(className) || (definition != null && scope.isInAspect(definition));
    }
}
