package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.List;

/** What the added methods of an accepted aspect may override, in any program. */
public final class AddedOverrides {
    private final Universe universe;
    private final Aspect aspect;
    private final List<Rule> methods;
    private final PrefixGroup group;

    public AddedOverrides(Universe universe, Aspect aspect) {
        this.universe = universe;
        this.aspect = aspect;
        this.methods = aspect.rules().stream()
                .filter(rule -> rule.declaration().kind() == Declaration.Kind.ADD_METHOD
                        && !rule.declaration().is(Flags.STATIC))
                .toList();
        this.group = new PrefixGroup(universe, methods, rule -> false);
    }

    /** The adds of instance methods. */
    public List<Rule> methods() {
        return methods;
    }

    /** Whether the method of {@code lower} can run for a call of that of {@code upper}. Both are among {@link #methods}. */
    public boolean mayOverride(Rule lower, Rule upper) {
        return group.mayOverride(lower, upper);
    }

    /** The methods of the aspect's added interfaces for which the method of {@code add} can run. */
    public List<Member> implementedBy(Rule add) {
        return aspect.rules().stream()
                .filter(rule -> rule.declaration().kind() == Declaration.Kind.ADD_INTERFACE
                        && !add.declaration().is(Flags.PRIVATE))
                .flatMap(rule -> universe.members(rule.declaration().addedInterface(), Member.Kind.METHOD).stream()
                        .filter(wanted ->
                                !wanted.is(Flags.STATIC | Flags.PRIVATE) && group.mayImplement(add, rule, wanted)))
                .toList();
    }
}
