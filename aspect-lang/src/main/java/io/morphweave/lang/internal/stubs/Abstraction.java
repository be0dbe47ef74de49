package io.morphweave.lang.internal.stubs;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Restates types in terms that a class file can spell. What it can't name (the block's variables,
 * Java's type variables, captures, local classes) becomes a type parameter of the stub, which ecj
 * infers back from the arguments of {@code at}.
 */
final class Abstraction {
    private final Function<TypeVar, String> standIns;
    private final Predicate<String> localClasses;
    private final List<TypeVar> blockVariables;
    private final Map<Type, TypeVar> parameters = new LinkedHashMap<>();

    Abstraction(Function<TypeVar, String> standIns, Predicate<String> localClasses, @Nullable Template template) {
        this.standIns = standIns;
        this.localClasses = localClasses;
        this.blockVariables = template == null ? List.of() : template.variables();
    }

    /** The parts of the types so far that became parameters. */
    Set<Type> leaves() {
        return parameters.keySet();
    }

    List<TypeVar> parameters() {
        return List.copyOf(parameters.values());
    }

    Signature apply(Signature signature) {
        Map<Type, TypeVar> own = new LinkedHashMap<>();
        for (TypeVar variable : signature.typeParameters()) {
            own.put(
                    variable,
                    new TypeVar(
                            "stub",
                            // The matched method and the declaration may each have a variable of one name.
                            own.values().stream().anyMatch(other -> other.name().equals(variable.name()))
                                    ? variable.name() + "$" + own.size()
                                    : variable.name(),
                            TypeVar.Kind.METHOD_PARAMETER,
                            List.of(),
                            () -> all(variable.bounds(), own)));
        }
        // Bounds are lazy, and their leaves must be known before the parameters are listed.
        own.values().forEach(TypeVar::bounds);
        return new Signature(
                List.copyOf(own.values()),
                all(signature.parameters(), own),
                apply(signature.result(), own),
                all(signature.exceptions(), own));
    }

    Type apply(Type type) {
        return apply(type, Map.of());
    }

    private List<Type> all(List<Type> types, Map<Type, TypeVar> own) {
        return types.stream().map(type -> apply(type, own)).toList();
    }

    private Type apply(Type type, Map<Type, TypeVar> own) {
        if (type instanceof TypeVar variable) {
            if (variable.kind() == TypeVar.Kind.EXCEPTIONS) {
                return ClassType.of(standIns.apply(variable));
            }
            TypeVar renamed = own.get(variable);
            return renamed != null ? renamed : parameterFor(variable);
        }
        if (type instanceof ClassType classType && !classType.isDyn()) {
            if (isLocal(classType)) {
                return parameterFor(classType);
            }
            ClassType outer = classType.outer();
            return new ClassType(
                    classType.name(),
                    all(classType.arguments(), own),
                    outer == null ? null : (ClassType) apply(outer, own));
        }
        if (type instanceof ArrayType array) {
            return new ArrayType(apply(array.component(), own));
        }
        if (type instanceof Wildcard wildcard) {
            return new Wildcard(wildcard.isUpper(), apply(wildcard.bound(), own));
        }
        return type instanceof TypeList ? ClassType.PACK : type;
    }

    private TypeVar parameterFor(Type leaf) {
        return parameters.computeIfAbsent(
                leaf,
                key -> new TypeVar(
                        "stub",
                        "$" + parameters.size(),
                        TypeVar.Kind.METHOD_PARAMETER,
                        List.of(),
                        () -> erasedBound(leaf)));
    }

    /** The erasure is all that a bound is needed for: ecj puts the real type in the parameter's place. */
    private List<Type> erasedBound(Type leaf) {
        return Types.erasure(leaf) instanceof ClassType erasure && !isLocal(erasure) ? List.of(erasure) : List.of();
    }

    boolean isBlockVariable(Type leaf) {
        return leaf instanceof TypeVar variable && blockVariables.contains(variable);
    }

    boolean isLocal(ClassType type) {
        return localClasses.test(type.name());
    }

    Abstraction fresh() {
        return new Abstraction(standIns, localClasses, null);
    }
}
