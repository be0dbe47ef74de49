package io.morphweave.typesystem.internal.match;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.PartialView;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which classes and members a block matches. The checker and the weaver both ask here. */
public final class Matcher {
    /** One match of a block: its member, if the block has a range, and all variables' values. */
    public record Hit(@Nullable Member member, Bindings bindings) {}

    private final Universe universe;
    private final TypeMatcher types;
    private final AnnotationFinder annotations;

    public Matcher(Universe universe) {
        this.universe = universe;
        this.types = new TypeMatcher(universe);
        this.annotations = new AnnotationFinder(universe);
    }

    /** The values that make {@code actual} the declaration's target, or null if none do. */
    public @Nullable Bindings matchTarget(Block block, Type target, Type actual) {
        if (target instanceof ClassType fixed && !isNarrowed(fixed)) {
            return actual instanceof ClassType other && other.name().equals(fixed.name()) ? Bindings.EMPTY : null;
        }
        Bindings bindings =
                target instanceof ClassType fixed && fixed.arguments().stream().anyMatch(Wildcard.class::isInstance)
                        ? types.within(fixed, actual)
                        : types.type(target, actual, Bindings.EMPTY);
        return bindings == null ? null : complete(block.variables(), bindings);
    }

    /** The block's matches for a target that {@link #matchTarget} accepted, in order. */
    public List<Hit> matches(Block block, Type target, Bindings ofTarget) {
        Range range = block.range();
        if (range == null) {
            Bindings bindings = meetConditions(block, 0, target, ofTarget);
            return bindings == null ? List.of() : List.of(new Hit(null, bindings));
        }
        Type owner = ofTarget.apply(range.owner());
        List<Member> members = universe.members(owner, range.pattern().kind());
        universe.doubtSupertypes(owner);
        return matchesAmong(members, block, target, ofTarget);
    }

    /** Like {@link #matches}, among some members of the range's class. */
    public List<Hit> matchesAmong(List<Member> members, Block block, Type target, Bindings ofTarget) {
        Range range = Targets.asSeenFrom(target, Objects.requireNonNull(block.range()));
        List<Hit> hits = new ArrayList<>();
        for (Member member : members) {
            Bindings bindings = matchMember(block, range, member, ofTarget);
            bindings = bindings == null ? null : meetConditions(block, 0, target, seen(range, member, bindings));
            if (bindings != null) {
                hits.add(new Hit(member, bindings));
            }
        }
        return hits;
    }

    /** The values that make the member match the range's pattern, or null if none do. */
    public @Nullable Bindings matchMember(Block block, Range range, Member member, Bindings known) {
        Pattern pattern = range.pattern();
        if (member.kind() != pattern.kind()
                || (member.flags() & pattern.required()) != pattern.required()
                || member.is(pattern.forbidden())) {
            return null;
        }
        Bindings bindings = matchName(pattern.name(), Name.fixed(member.name()), known);
        if (bindings == null) {
            return null;
        }
        for (Pattern.AnnotationTest test : pattern.annotations()) {
            Annotation found = annotations.onMember(known.apply(range.owner()), member, test);
            if ((found == null) != test.negated()) {
                return null;
            }
            String binding = test.binding();
            bindings = found != null && binding != null ? bindings.withAnnotation(binding, found) : bindings;
        }
        bindings = types.signature(pattern.signature(), member.signature(), bindings);
        return bindings == null ? null : complete(block.variables(), bindings);
    }

    /** The bindings of a match, with what wildcards or a raw type hide of its member. */
    public Bindings seen(Range range, Member member, Bindings bindings) {
        Type owner = bindings.apply(range.owner());
        PartialView view = PartialView.of(universe, owner, member);
        if (view == null && range.owner() instanceof TypeVar) {
            view = PartialView.ofRawInner(universe, owner, member);
        }
        return view == null ? bindings : bindings.withView(range.use(), view);
    }

    /** Binds the pattern's name variable to what follows the pattern's prefix in the actual name. */
    public static @Nullable Bindings matchName(Name pattern, Name actual, Bindings known) {
        Name rest = actual.after(pattern.prefix());
        if (rest == null) {
            return null;
        }
        Name wanted = pattern.isVariable() ? known.name(pattern.base()) : Name.fixed(pattern.base());
        if (wanted == null) {
            return known.withName(pattern.base(), rest);
        }
        return wanted.isSpelledAs(rest) ? known : null;
    }

    /** Whether the type carries every annotation that the variable asks for. */
    public boolean hasAnnotationsOf(TypeVar variable, Type value) {
        for (String annotation : variable.annotations()) {
            if (!annotations.isOnClass(value, annotation)) {
                return false;
            }
        }
        return true;
    }

    /** Holds each of the variables that has a value to its bounds and annotations. */
    @Nullable
    Bindings complete(List<TypeVar> variables, Bindings known) {
        Bindings bindings = types.meetBounds(variables, known);
        for (TypeVar variable : variables) {
            Type value = bindings == null || variable.annotations().isEmpty() ? null : bindings.type(variable);
            if (value != null && !hasAnnotationsOf(variable, value)) {
                return null;
            }
        }
        return bindings;
    }

    private @Nullable Bindings meetConditions(Block block, int index, Type target, Bindings known) {
        if (index == block.conditions().size()) {
            return known;
        }
        Condition condition = block.conditions().get(index);
        Range range = Targets.asSeenFrom(target, condition.range());
        for (Member member :
                universe.members(known.apply(range.owner()), range.pattern().kind())) {
            Bindings witness = matchMember(block, range, member, known);
            if (witness != null && !condition.mustExist()) {
                return null;
            }
            Bindings all =
                    witness == null ? null : meetConditions(block, index + 1, target, seen(range, member, witness));
            if (all != null) {
                return all;
            }
        }
        universe.doubtSupertypes(known.apply(range.owner()));
        return condition.mustExist() ? null : meetConditions(block, index + 1, target, known);
    }

    private static boolean isNarrowed(ClassType type) {
        ClassType outer = type.outer();
        return !type.arguments().stream().allMatch(Wildcard.ANY::equals) || (outer != null && isNarrowed(outer));
    }
}
