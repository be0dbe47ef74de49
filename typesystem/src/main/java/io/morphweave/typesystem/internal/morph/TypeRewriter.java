package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rewrites each class type in a type, its arguments and outer type first. */
final class TypeRewriter {
    private final Function<TypeVar, @Nullable Type> variables;
    private final BinaryOperator<ClassType> classes;

    /** @param classes takes a class type as it was, and with its parts rewritten */
    TypeRewriter(Function<TypeVar, @Nullable Type> variables, BinaryOperator<ClassType> classes) {
        this.variables = variables;
        this.classes = classes;
    }

    Type apply(Type type) {
        if (type instanceof ClassType classType) {
            return apply(classType);
        }
        if (type instanceof TypeVar variable) {
            return Objects.requireNonNullElse(variables.apply(variable), variable);
        }
        if (type instanceof ArrayType array) {
            return new ArrayType(apply(array.component()));
        }
        if (type instanceof Wildcard wildcard) {
            return new Wildcard(wildcard.isUpper(), apply(wildcard.bound()));
        }
        return type instanceof TypeList list ? new TypeList(apply(list.types())) : type;
    }

    ClassType apply(ClassType type) {
        if (type.isDyn()) {
            return type;
        }
        ClassType outer = type.outer();
        return classes.apply(
                type, new ClassType(type.name(), apply(type.arguments()), outer == null ? null : apply(outer)));
    }

    List<Type> apply(List<Type> types) {
        return types.stream().map(this::apply).toList();
    }

    Signature apply(Signature signature) {
        Map<TypeVar, TypeVar> copies = new LinkedHashMap<>();
        TypeRewriter inner = renewing(signature.typeParameters(), null, copies);
        return new Signature(
                List.copyOf(copies.values()),
                inner.apply(signature.parameters()),
                inner.apply(signature.result()),
                inner.apply(signature.exceptions()));
    }

    /**
     * Extends this with a copy of each variable, whose bounds are rewritten too.
     *
     * @param newClass the class whose parameters the copies are; null to keep their owner and kind
     */
    TypeRewriter renewing(List<TypeVar> originals, @Nullable String newClass, Map<TypeVar, TypeVar> copies) {
        TypeRewriter inner = new TypeRewriter(v -> copies.containsKey(v) ? copies.get(v) : variables.apply(v), classes);
        for (TypeVar v : originals) {
            copies.put(
                    v,
                    new TypeVar(
                            newClass == null ? v.owner() : newClass,
                            v.name(),
                            newClass == null ? v.kind() : TypeVar.Kind.CLASS_PARAMETER,
                            newClass == null ? v.annotations() : List.of(),
                            () -> inner.apply(v.bounds())));
        }
        return inner;
    }
}
