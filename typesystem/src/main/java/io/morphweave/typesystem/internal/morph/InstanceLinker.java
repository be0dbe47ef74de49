package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Link;
import io.morphweave.typesystem.internal.plan.Loops;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Planner;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what the sites of a pattern class mean in one instance. */
public final class InstanceLinker {
    private final Instantiator instantiator;
    private final Instantiation instance;
    private final Universe universe;
    private final Planner withoutAspects;

    public InstanceLinker(Instantiator instantiator, Instantiation instance) {
        this.instantiator = instantiator;
        this.instance = instance;
        this.universe = instantiator.universe();
        this.withoutAspects = new Planner(universe, List.of(), name -> false);
    }

    /**
     * What the site means; the match is null in an ordinary member. A {@code SuperUse} gives a
     * {@code Link.Direct} whose owner is the superclass.
     *
     * @return null for a use of a member that an aspect adds, which is left to the weave: see {@link #close}
     */
    public @Nullable Link link(Site site, @Nullable Match match) {
        Site closed = close(site, match);
        Operation operation = closed.operation();
        if (operation instanceof Operation.AddedUse use) {
            return isLeftToWeave(use) ? null : generated(closed, use);
        }
        if (operation instanceof Operation.SuperUse use) {
            return withoutAspects.link(ordinary(site, use.use()), null);
        }
        if (operation instanceof Operation.MemberUse) {
            return withoutAspects.link(closed, null);
        }
        return withoutAspects.link(site, match == null ? ofOrdinaryCode() : match);
    }

    /** The site of a member's use as ordinary code would have it, with no pattern variable left. */
    public Site close(Site site, @Nullable Match match) {
        Bindings bindings = match == null ? instance.arguments() : match.bindings();
        Operation operation = site.operation();
        if (operation instanceof Operation.MemberUse use) {
            return ordinary(site, close(use, use.owner(), bindings));
        }
        if (operation instanceof Operation.SuperUse use) {
            return ordinary(site, new Operation.SuperUse(close(use.use(), superclass(), bindings)));
        }
        if (operation instanceof Operation.AddedUse use) {
            Operation.MemberUse member = use.member();
            return ordinary(
                    site,
                    new Operation.AddedUse(
                            use.aspect(),
                            use.declaration(),
                            instantiator.spell(bindings.apply(use.target())),
                            member == null ? null : close(member, member.owner(), bindings),
                            close(use.parameters(), bindings)));
        }
        return site;
    }

    /** Whether an aspect, and no morphing class, adds what is used. */
    public boolean isLeftToWeave(Operation.AddedUse use) {
        return !instantiator.isMorphing(use.aspect());
    }

    public Loops loops() {
        return instantiator.loopsIn(instance);
    }

    /** A match for the ordinary members, which binds the class's parameters alone. */
    public Match ofOrdinaryCode() {
        MorphingClass pattern = instance.pattern();
        Declaration none = new Declaration(
                Site.ORDINARY_CODE,
                Declaration.Kind.ADD_METHOD,
                0,
                new ClassType(pattern.name(), List.copyOf(pattern.parameters()), null),
                Name.fixed(""),
                Signature.ofField(Primitive.VOID),
                List.of(),
                null,
                pattern.position());
        Block block = new Block(pattern.parameters(), null, List.of(), List.of(none));
        return new Match(new Rule(pattern.members(), block, none), instance.definition(), null, instance.arguments());
    }

    private Link generated(Site site, Operation.AddedUse use) {
        for (ClassType type : universe.supertypes(use.target())) {
            if (InstanceNames.patternOf(type.name()).equals(use.aspect())) {
                Instantiation holder = instantiator.instantiate(type);
                Stream<Member> methods = holder.methods().stream()
                        .filter(method -> InstanceMatches.means(use, Bindings.EMPTY, method.match()))
                        .map(GeneratedMembers::asMember);
                Stream<Member> fields = holder.fields().stream()
                        .filter(field -> InstanceMatches.means(use, Bindings.EMPTY, field.match()))
                        .map(GeneratedMembers::asMember);
                Member member = Stream.concat(methods, fields).findFirst().orElse(null);
                if (member != null) {
                    return new Link.Direct(holder.definition(), member, false);
                }
            }
        }
        Operation.MemberUse origin = use.member();
        throw new DiagnosticException(Diagnostic.error(
                        Code.BAD_INSTANTIATION,
                        site.position(),
                        InstanceNames.readable("cannot generate " + instance.written() + ": it uses a member that "
                                + use.target() + " leaves out" + (origin == null ? "" : " for " + origin.name())))
                .withFix("narrow the pattern so that it does not match that member"));
    }

    private ClassType superclass() {
        String name = Objects.requireNonNull(instance.definition().superclass()).name();
        return Objects.requireNonNull(universe.asSuper(InstanceNames.of(instance.written()), name));
    }

    private Operation.MemberUse close(Operation.MemberUse use, Type owner, Bindings bindings) {
        return new Operation.MemberUse(
                instantiator.spell(Substitution.boxed(bindings.apply(owner))),
                use.kind(),
                Name.fixed(bindings.apply(use.name()).toString().replace('#', '$')),
                close(use.parameters(), bindings),
                use.original());
    }

    private List<Type> close(List<Type> parameters, Bindings bindings) {
        return bindings.spread(parameters).stream().map(instantiator::spell).toList();
    }

    private static Site ordinary(Site site, Operation operation) {
        return new Site(site.id(), Site.ORDINARY_CODE, operation, site.position());
    }
}
