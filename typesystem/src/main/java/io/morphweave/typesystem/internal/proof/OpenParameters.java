package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.gradual.Consistency;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;

/** Lets a search meet a {@code dyn} parameter with any type, by a variable in its place. */
final class OpenParameters {
    /** No source can give a variable this name. */
    private static final String STAND_IN = "dyn?";

    private OpenParameters() {}

    static Instance of(Instance instance, Variables variables) {
        return instance.taking(instance.signature().parameters().stream()
                .map(type -> !OpenOverrides.isDynamic(type)
                        ? type
                        : Consistency.replaceDyn(
                                type,
                                () -> variables.fresh(
                                        STAND_IN,
                                        type instanceof ArrayType ? TypeVar.Kind.REFERENCE : TypeVar.Kind.ANY,
                                        List.of())))
                .toList());
    }

    /** The instance's signature in the solution, with {@code dyn} only where the declaration has it. */
    static Signature resolve(Instance instance, Solution solution) {
        Signature written = new Substitution(variable -> variable.name().equals(STAND_IN) ? ClassType.DYN : null)
                .apply(instance.signature());
        return new Substitution(variable -> {
                    Type value = solution.resolve(variable);
                    return value.equals(variable) ? null : withoutDyn(value);
                })
                .apply(written);
    }

    private static Type withoutDyn(Type type) {
        return type instanceof TypeList list
                ? new TypeList(
                        list.types().stream().map(OpenParameters::withoutDyn).toList())
                : Consistency.replaceDyn(type, () -> ClassType.OBJECT);
    }
}
