package io.morphweave.typesystem.internal.format;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link TypeWriter} wrote. */
final class TypeReader {
    private final Input in;
    private final List<TypeVar> variables = new ArrayList<>();

    TypeReader(Input in) {
        this.in = in;
    }

    Type type() {
        char tag = (char) in.number();
        return switch (tag) {
            case 'L' -> new ClassType(in.text(), types(), in.flag() ? classType() : null);
            case 'd' -> ClassType.DYN;
            case 'T' -> variable();
            case '[' -> new ArrayType(type());
            case '+', '-' -> new Wildcard(tag == '+', type());
            case '(' -> new TypeList(types());
            default -> primitive(tag);
        };
    }

    List<Type> types() {
        List<Type> types = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            types.add(type());
        }
        return types;
    }

    TypeVar variable() {
        int index = in.number();
        if (index == variables.size()) {
            List<Type> bounds = new ArrayList<>();
            variables.add(
                    new TypeVar(in.text(), in.text(), in.constant(TypeVar.Kind.values()), in.texts(), () -> bounds));
            bounds.addAll(types());
        }
        return in.at(variables, index);
    }

    List<TypeVar> variables() {
        List<TypeVar> listed = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            listed.add(variable());
        }
        return listed;
    }

    Signature signature() {
        return new Signature(variables(), types(), type(), types());
    }

    ClassType classType() {
        if (type() instanceof ClassType classType) {
            return classType;
        }
        throw in.damaged();
    }

    private Primitive primitive(char tag) {
        Primitive primitive = Primitive.of(tag);
        if (primitive == null) {
            throw in.damaged();
        }
        return primitive;
    }
}
