package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The signature and modifiers that a declaration takes for one match. */
public final class GeneratedSignature {
    private GeneratedSignature() {}

    /** The signature as a member of the target; a generic method passes its type parameters on. */
    public static Signature of(Declaration declaration, @Nullable Member member, Bindings bindings) {
        Signature filled = bindings.apply(declaration.signature());
        if (declaration.kind() == Declaration.Kind.ADD_FIELD) {
            return Signature.ofField(filled.result() == Primitive.VOID ? Primitive.VOID.box() : filled.result());
        }
        List<TypeVar> parameters =
                new ArrayList<>(member == null ? List.of() : member.signature().typeParameters());
        parameters.addAll(filled.typeParameters());
        return new Signature(parameters, filled.parameters(), filled.result(), filled.exceptions());
    }

    /** The signature for a class file, where type variables are found by name and scope. */
    public static Signature forClassFile(Match match) {
        Signature signature = of(match.declaration(), match.member(), match.bindings());
        List<TypeVar> free = new ArrayList<>(Types.variablesIn(signature));
        free.addAll(signature.typeParameters());
        for (int i = 0; i < free.size(); i++) {
            for (TypeVar inBound : Types.variablesIn(free.get(i).bounds())) {
                if (!free.contains(inBound)) {
                    free.add(inBound);
                }
            }
        }
        free.removeAll(signature.typeParameters());
        List<TypeVar> own = new ArrayList<>(signature.typeParameters());
        if (match.declaration().is(Flags.STATIC)) {
            own.addAll(0, free);
            free.clear();
        }
        return withDistinctNames(own, free, signature);
    }

    /** A method stays variable-arity where the matched method's last parameter stays last. */
    public static int varargs(Declaration declaration, @Nullable Member member, Signature generated) {
        List<Type> written = declaration.signature().parameters();
        if (member == null
                || !member.isMethod()
                || !member.is(Flags.VARARGS)
                || written.isEmpty()
                || generated.parameters().isEmpty()) {
            return declaration.flags() & Flags.VARARGS;
        }
        boolean kept = last(written) instanceof TypeVar
                && last(generated.parameters()) instanceof ArrayType
                && last(generated.parameters())
                        .descriptor()
                        .equals(last(member.signature().parameters()).descriptor());
        return kept ? Flags.VARARGS : declaration.flags() & Flags.VARARGS;
    }

    private static Signature withDistinctNames(List<TypeVar> own, List<TypeVar> free, Signature signature) {
        if (own.isEmpty()) {
            return signature;
        }
        Set<String> taken = free.stream().map(TypeVar::name).collect(Collectors.toCollection(HashSet::new));
        Map<TypeVar, TypeVar> renamed = new LinkedHashMap<>();
        Substitution renaming = new Substitution(renamed::get);
        for (TypeVar variable : own) {
            String name = variable.name();
            while (!taken.add(name)) {
                name += "_";
            }
            renamed.put(
                    variable,
                    new TypeVar(
                            "generated",
                            name,
                            TypeVar.Kind.METHOD_PARAMETER,
                            List.of(),
                            () -> renaming.spread(variable.bounds())));
        }
        return new Signature(
                List.copyOf(renamed.values()),
                renaming.spread(signature.parameters()),
                renaming.apply(signature.result()),
                renaming.spread(signature.exceptions()));
    }

    private static Type last(List<Type> types) {
        return types.get(types.size() - 1);
    }
}
