package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;

/** The value of {@code nameof} for a type: its name as source code spells it. */
record WrittenNames(Universe universe) {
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
}
