package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How specialised code holds what a template treats as one value.
 *
 * @param types the descriptors of the JVM values that make it up
 * @param round for the context of a loop's statement, the round that it stands for
 */
record Shape(Kind kind, List<String> types, @Nullable Round round) {
    Shape(Kind kind, List<String> types) {
        this(kind, types, null);
    }

    /** What a shape becomes where the template needs an object. */
    enum Kind {
        /** One value: itself, or its box. */
        VALUE,
        /** No value: null. */
        NOTHING,
        /** Any number of values: a list. */
        PACK,
        /** No value: a closure over the match. */
        CONTEXT
    }

    static final Shape NOTHING = new Shape(Kind.NOTHING, List.of());
    static final Shape CONTEXT = new Shape(Kind.CONTEXT, List.of());
    static final Shape OBJECT = of(Descriptors.OBJECT);

    static Shape of(String type) {
        return type.equals("V") ? NOTHING : new Shape(Kind.VALUE, List.of(type));
    }

    /** Deals a descriptor's parameters out to the written ones, of which a pack takes several. */
    static List<Shape> split(List<Type> written, Bindings bindings, List<String> actual) {
        List<Shape> shapes = new ArrayList<>(written.size() + 2);
        int next = 0;
        for (Type type : written) {
            if (type instanceof TypeVar variable && bindings.type(variable) instanceof TypeList pack) {
                shapes.add(new Shape(
                        Kind.PACK, actual.subList(next, next + pack.types().size())));
                next += pack.types().size();
            } else {
                shapes.add(of(actual.get(next++)));
            }
        }
        if (next != actual.size()) {
            throw new IllegalStateException(written + " does not spread to " + actual);
        }
        return shapes;
    }

    /** The descriptors of all the values, in order. */
    static List<String> flatten(List<Shape> shapes) {
        List<String> types = new ArrayList<>();
        for (Shape shape : shapes) {
            types.addAll(shape.types);
        }
        return types;
    }

    /** The descriptor of a single value, or of {@code void}. */
    String type() {
        return types.isEmpty() ? "V" : types.get(0);
    }

    int size() {
        int size = 0;
        for (String type : types) {
            size += Descriptors.size(type);
        }
        return size;
    }

    boolean isSame(Shape other) {
        return kind == other.kind && types.equals(other.types) && Objects.equals(round, other.round);
    }
}
