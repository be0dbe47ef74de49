package io.morphweave.typesystem.internal.proof.scenario;

import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One match of an add, not yet known: the rule over variables of its own.
 *
 * @param target with a variable for each type argument that is left open
 * @param member the matched member, under a {@code for}
 * @param existing the matched member and those of the {@code some} conditions
 * @param variables each of the rule's variables with its copy
 */
public record Instance(
        Rule rule,
        Type target,
        @Nullable Claim member,
        List<Claim> existing,
        List<Absence> absent,
        Name name,
        Signature signature,
        Map<TypeVar, TypeVar> variables) {

    public static Instance of(Rule rule, Variables fresh) {
        Declaration declaration = rule.declaration();
        Determined determined = Determined.byMatch(rule);
        Renaming renaming = new Renaming(rule, determined, fresh);
        List<Claim> existing = new ArrayList<>();
        for (Range range : Determined.existing(rule.block())) {
            existing.add(Claim.of(renaming.apply(Targets.asSeenFrom(declaration.target(), range))));
        }
        Set<TypeVar> shared = Types.variablesIn(renaming.apply(new TypeList(List.copyOf(determined.types()))));
        List<Absence> absent = new ArrayList<>();
        for (Condition condition : rule.block().reliableConditions()) {
            if (!condition.mustExist()) {
                Range range = Targets.asSeenFrom(declaration.target(), condition.range());
                absent.add(new Absence(
                        renaming.apply(range),
                        shared,
                        determined.has(range.pattern().name())));
            }
        }
        Type target = renaming.apply(declaration.target());
        return new Instance(
                rule,
                target instanceof ClassType fixed ? fresh.open(fixed) : target,
                rule.block().range() == null ? null : existing.get(0),
                existing,
                absent,
                renaming.apply(declaration.name()),
                fresh.renew(renaming.apply(declaration.signature())),
                renaming.copies());
    }

    /** The same match with other parameter types. */
    public Instance taking(List<Type> parameters) {
        return new Instance(
                rule,
                target,
                member,
                existing,
                absent,
                name,
                new Signature(signature.typeParameters(), parameters, signature.result(), signature.exceptions()),
                variables);
    }

    /** The matched member, if it is one of the target itself. */
    public @Nullable Claim ownMember() {
        Range range = rule.block().range();
        return range != null && range.owner().equals(rule.declaration().target()) ? member : null;
    }

    /** Whether the declaration has any of the flags. */
    public boolean is(int anyFlag) {
        return rule.declaration().is(anyFlag);
    }

    /** The most types that any one of its parameter lists holds beside a pack. */
    public int fixedParameters() {
        return Stream.concat(
                        Stream.of(signature.parameters()), existing.stream().map(Claim::parameters))
                .mapToInt(list -> (int) list.stream()
                        .filter(type -> !(type instanceof TypeVar variable && variable.isPack()))
                        .count())
                .max()
                .orElse(0);
    }

    /** Whether no interface gets the member: the block skips interfaces, or asks for a member that none has. */
    public boolean needsClass() {
        Type written = rule.declaration().target();
        return rule.block().declarations().stream()
                        .anyMatch(other -> other.target().equals(written) && other.needsClass())
                || existing.stream().anyMatch(claim -> claim.owner().equals(target) && claim.needsClass());
    }
}
