package io.morphweave.typesystem.internal.match;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.SourceForm;
import io.morphweave.typesystem.internal.match.Mismatch.Part;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Says why the {@link Matcher} refuses a class or a member, by asking it about one part of a block at a time. */
public final class Mismatches {
    private final Universe universe;
    private final Matcher matcher;

    public Mismatches(Universe universe) {
        this.universe = universe;
        this.matcher = new Matcher(universe);
    }

    /** The values that the class gives to the variables of {@code wanted}; null if it does not fit. */
    public @Nullable Bindings bind(Block block, Type wanted, ClassDef definition) {
        return matcher.matchTarget(block, wanted, universe.selfType(definition));
    }

    /** Why the class can't stand for {@code wanted}; empty if it can. */
    public List<Mismatch> ofClass(Block block, Type wanted, ClassDef definition, Part part) {
        List<Mismatch> found = new ArrayList<>();
        if (bind(block, wanted, definition) == null) {
            if (wanted instanceof TypeVar variable) {
                bounds(block, Bindings.EMPTY.with(variable, universe.selfType(definition)), part, found);
            }
            if (found.isEmpty()) {
                String name = wanted instanceof ClassType fixed && !fixed.isParameterized()
                        ? fixed.name().replace('/', '.')
                        : wanted.toString();
                found.add(new Mismatch(part, definition + " is not " + name));
            }
        }
        return found;
    }

    /**
     * Why the member does not match the block's range and conditions; empty if it does.
     *
     * @param known gives the class of the range its value
     */
    public List<Mismatch> ofMember(Block block, Type target, Member member, Bindings known) {
        List<Mismatch> found = new ArrayList<>();
        Range range = Targets.asSeenFrom(target, Objects.requireNonNull(block.range()));
        Bindings bindings = new PatternProbe(matcher, range, member, known, found).run();
        bindings = bounds(block, bindings, Part.BOUND, found);
        // A condition speaks of the values of a match, so without one it has no answer.
        if (found.isEmpty()) {
            conditions(block, target, bindings, found);
        }
        return found;
    }

    private Bindings bounds(Block block, Bindings known, Part part, List<Mismatch> found) {
        Bindings bindings = known;
        Set<Mismatch> failed = new LinkedHashSet<>();
        // A bound may give a value to any other variable, whose own bounds then count.
        for (int round = 0; round < block.variables().size(); round++) {
            for (TypeVar variable : block.variables()) {
                Type value = bindings.type(variable);
                if (value != null) {
                    bindings = meet(variable, value, bindings, reason -> failed.add(new Mismatch(part, reason)));
                }
            }
        }
        found.addAll(failed);
        return bindings;
    }

    private Bindings meet(TypeVar variable, Type value, Bindings known, Consumer<String> failure) {
        Bindings bindings = known;
        String subject = variable + " would be " + (variable.isPack() ? "(" + value + ")" : value) + ", which ";
        for (String annotation : variable.annotations()) {
            if (!matcher.hasAnnotationsOf(narrowed(variable, List.of(annotation), List.of()), value)) {
                failure.accept(subject + "lacks @" + ClassType.of(annotation));
            }
        }
        for (Type bound : variable.bounds()) {
            Bindings more = matcher.complete(List.of(narrowed(variable, List.of(), List.of(bound))), bindings);
            if (more == null) {
                failure.accept(subject + "does not extend " + Substitution.boxed(bindings.apply(bound)));
            } else {
                bindings = more;
            }
        }
        return bindings;
    }

    /** The same variable with only some of its demands. */
    private static TypeVar narrowed(TypeVar variable, List<String> annotations, List<Type> bounds) {
        return new TypeVar(variable.owner(), variable.name(), variable.kind(), annotations, () -> bounds);
    }

    private void conditions(Block block, Type target, Bindings known, List<Mismatch> found) {
        Bindings soFar = known;
        for (int i = 0; i < block.conditions().size(); i++) {
            Condition condition = block.conditions().get(i);
            if (condition.range().owner() instanceof TypeVar owner && soFar.type(owner) == null) {
                return;
            }
            Block first = new Block(block.variables(), null, block.conditions().subList(0, i + 1), List.of());
            List<Matcher.Hit> hits = matcher.matches(first, target, known);
            if (hits.isEmpty()) {
                String witness = witness(block, Targets.asSeenFrom(target, condition.range()), soFar);
                found.add(new Mismatch(Part.CONDITION, "`" + SourceForm.condition(condition) + "` finds " + witness));
                return;
            }
            soFar = hits.get(0).bindings();
        }
    }

    private String witness(Block block, Range range, Bindings known) {
        for (Member member :
                universe.members(known.apply(range.owner()), range.pattern().kind())) {
            if (matcher.matchMember(block, range, member, known) != null) {
                return member.toString();
            }
        }
        return "nothing";
    }
}
