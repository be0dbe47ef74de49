package io.morphweave.typesystem.internal.proof.scenario;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Copies a rule's variables, narrowing to {@code ref} those that can only match a reference type. */
final class Renaming {
    private final String mark;
    private final Set<TypeVar> references;
    private final Map<TypeVar, TypeVar> copies = new LinkedHashMap<>();
    private final Substitution substitution = new Substitution(
            variable -> variable.isPatternVariable() ? copies.computeIfAbsent(variable, this::copy) : null);

    Renaming(Rule rule, Determined determined, Variables fresh) {
        this.mark = fresh.newMark();
        this.references = references(rule, determined);
        determined.types().stream()
                .filter(variable -> !fresh.mayMatchPrimitive(variable))
                .forEach(references::add);
    }

    Map<TypeVar, TypeVar> copies() {
        return Collections.unmodifiableMap(copies);
    }

    Type apply(Type type) {
        return substitution.apply(type);
    }

    Signature apply(Signature signature) {
        return substitution.apply(signature);
    }

    Name apply(Name name) {
        return name.isVariable() ? new Name(name.prefix(), name.base() + mark, true) : name;
    }

    Range apply(Range range) {
        Pattern pattern = range.pattern();
        return new Range(pattern.with(apply(pattern.name()), apply(pattern.signature())), apply(range.owner()));
    }

    private TypeVar copy(TypeVar variable) {
        TypeVar.Kind kind = variable.kind() == TypeVar.Kind.ANY && references.contains(variable)
                ? TypeVar.Kind.REFERENCE
                : variable.kind();
        return new TypeVar(
                variable.owner() + mark,
                variable.name(),
                kind,
                variable.annotations(),
                () -> variable.bounds().stream().map(this::apply).toList());
    }

    /** A variable matches a primitive only where it is a whole parameter or result, and nothing else. */
    private static Set<TypeVar> references(Rule rule, Determined determined) {
        Set<TypeVar> references = new HashSet<>(determined.types());
        Set<TypeVar> nested = new HashSet<>(new Determined(rule.declaration().target()).types());
        for (Range range : Determined.existing(rule.block())) {
            Signature signature = range.pattern().signature();
            for (Type type : Stream.concat(signature.parameters().stream(), Stream.of(signature.result()))
                    .toList()) {
                if (type instanceof TypeVar variable) {
                    references.remove(variable);
                } else {
                    nested.addAll(Types.variablesIn(type));
                }
            }
        }
        references.addAll(nested);
        return references;
    }
}
