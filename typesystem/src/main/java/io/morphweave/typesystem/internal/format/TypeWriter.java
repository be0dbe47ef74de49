package io.morphweave.typesystem.internal.format;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes types. A variable is defined at its first use and numbered after that. */
final class TypeWriter {
    private final Output out;
    private final Map<List<Object>, Integer> variables = new HashMap<>();

    TypeWriter(Output out) {
        this.out = out;
    }

    void type(Type type) {
        if (type instanceof ClassType named && named.isDyn()) {
            out.number('d');
        } else if (type instanceof ClassType classType) {
            out.number('L');
            out.text(classType.name());
            types(classType.arguments());
            ClassType outer = classType.outer();
            out.flag(outer != null);
            if (outer != null) {
                type(outer);
            }
        } else if (type instanceof TypeVar variable) {
            out.number('T');
            variable(variable);
        } else if (type instanceof ArrayType array) {
            out.number('[');
            type(array.component());
        } else if (type instanceof Wildcard wildcard) {
            out.number(wildcard.isUpper() ? '+' : '-');
            type(wildcard.bound());
        } else if (type instanceof TypeList list) {
            out.number('(');
            types(list.types());
        } else {
            out.number(type.descriptor().charAt(0));
        }
    }

    void variables(List<TypeVar> listed) {
        for (TypeVar variable : out.counted(listed)) {
            variable(variable);
        }
    }

    void types(List<? extends Type> types) {
        for (Type type : out.counted(types)) {
            type(type);
        }
    }

    void variable(TypeVar variable) {
        // A method's type parameter keeps its name in a subclass, where its bound may be another.
        Integer known = variables.putIfAbsent(List.of(variable, variable.descriptor()), variables.size());
        out.number(known == null ? variables.size() - 1 : known);
        if (known == null) {
            out.text(variable.owner());
            out.text(variable.name());
            out.text(variable.kind().name());
            out.texts(variable.annotations());
            types(variable.bounds());
        }
    }

    void signature(Signature signature) {
        variables(signature.typeParameters());
        types(signature.parameters());
        type(signature.result());
        types(signature.exceptions());
    }
}
