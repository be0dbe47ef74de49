package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.counterexample.program.Legality;
import io.morphweave.typesystem.internal.counterexample.program.OverrideRules;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.morph.Family;
import io.morphweave.typesystem.internal.proof.morph.Source;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A morphing class under concrete type arguments, with all that its sources give it, clashes included. */
final class Specimen {
    private final Universe universe;
    private final Family family;
    private final List<Type> arguments;
    private final Bindings bindings;

    /** A member of the instance or of a supertype; {@code origin} is the matched member. */
    record Made(
            Source source,
            Type holder,
            String name,
            Signature signature,
            int flags,
            @Nullable Member origin) {
        boolean hasIdentityOf(Made other) {
            return name.replace('#', '$').equals(other.name.replace('#', '$'))
                    && (Types.sameErasure(signature.parameters(), other.signature.parameters())
                            || erasesAs(other)
                            || other.erasesAs(this));
        }

        private boolean erasesAs(Made other) {
            return source.kind() == Source.Kind.ORDINARY
                    && Types.sameErasure(source.erased(), other.signature.parameters());
        }

        boolean comesFrom(Made other) {
            return origin != null && other.origin != null && origin.isSameDeclaration(other.origin);
        }

        /** A match is no duplicate of itself, and the fields for overloads share their name. */
        boolean mayShareIdentity(Made other) {
            return source.rule().isSame(other.source.rule())
                    && (comesFrom(other)
                            || (!source.isMethod()
                                    && origin != null
                                    && other.origin != null
                                    && origin.name().equals(other.origin.name())));
        }

        String identityBeside(Made other) {
            List<Type> parameters =
                    erasesAs(other) ? source.erased() : Types.erasure(signature).parameters();
            return "`" + name + (source.isMethod() ? "(" + new TypeList(parameters) + ")" : "") + "`";
        }

        @Override
        public String toString() {
            String modifiers = Modifier.toString(flags & (Flags.ACCESS | Flags.STATIC | Flags.FINAL));
            return "`" + (modifiers.isEmpty() ? "" : modifiers + " ")
                    + Wording.header(name, source.isMethod(), signature)
                    + (signature.exceptions().isEmpty() ? "" : " throws " + new TypeList(signature.exceptions())) + "`"
                    + (origin == null || source.kind() != Source.Kind.GENERATED
                            ? ""
                            : " (for " + Wording.of(origin, ClassType.OBJECT) + ", line "
                                    + source.declaration().position().line() + ")");
        }
    }

    Specimen(Universe universe, Family family, List<Type> arguments) {
        this.universe = universe;
        this.family = family;
        this.arguments = arguments.stream().map(Substitution::boxed).toList();
        Bindings all = Bindings.EMPTY;
        for (int i = 0; i < arguments.size(); i++) {
            all = all.with(family.morphing().parameters().get(i), this.arguments.get(i));
        }
        this.bindings = all;
    }

    ClassType type() {
        return new ClassType(family.morphing().name(), arguments, null);
    }

    /** Whether the arguments exist, meet their bounds and can be supertypes where they must. */
    boolean isLegal() {
        List<Type> supertypes = family.supertypes();
        return family.morphing().parameters().stream().allMatch(parameter -> {
            Type argument = bindings.apply(parameter);
            ClassDef definition = argument instanceof ClassType named ? universe.find(named.name()) : null;
            return definition != null
                    && bindings.spread(parameter.bounds()).stream()
                            .allMatch(bound -> universe.isSubtype(argument, bound))
                    && (!supertypes.contains(parameter) || canBeSupertype(definition, family.isSuperclass(parameter)));
        });
    }

    private boolean canBeSupertype(ClassDef definition, boolean isExtended) {
        return Legality.isOpen(definition)
                && definition.isInterface() != isExtended
                && !(isExtended
                        && (definition.is(Flags.ABSTRACT)
                                || universe.members(universe.selfType(definition), Member.Kind.METHOD).stream()
                                        .anyMatch(member -> member.is(Flags.ABSTRACT))));
    }

    List<Made> members(Source source) {
        Declaration declaration = source.declaration();
        List<Made> made = new ArrayList<>();
        for (Matcher.Hit hit : hits(source)) {
            Member origin = hit.member();
            Signature filled = hit.bindings().apply(declaration.signature());
            int matched = origin == null ? 0 : origin.flags();
            made.add(new Made(
                    source,
                    bindings.apply(source.holder()),
                    hit.bindings().apply(declaration.name()).toString(),
                    origin == null
                            ? filled
                            : new Signature(
                                    origin.signature().typeParameters(),
                                    filled.parameters(),
                                    filled.result(),
                                    filled.exceptions()),
                    source.kind() == Source.Kind.UNKNOWN
                            ? matched
                            : (declaration.flags() & ~Flags.ACCESS) | source.access(matched),
                    origin));
        }
        return made;
    }

    List<Matcher.Hit> hits(Source source) {
        Block block = source.rule().block();
        Range range = block.range();
        boolean seesProtected = range != null && source.protectedOwners().contains(range.owner());
        Type viewer = range != null && seesProtected
                ? range.owner()
                : source.declaration().target();
        // The matcher has no view of protected members alone, so a class with narrower ones proves nothing.
        boolean isDecided = !seesProtected
                || block.conditions().isEmpty()
                || Stream.of(Member.Kind.values())
                        .flatMap(kind -> universe.members(bindings.apply(viewer), kind).stream())
                        .allMatch(member -> member.is(Flags.PUBLIC | Flags.PROTECTED));
        return new Matcher(universe)
                .matches(block, viewer, bindings).stream()
                        .filter(hit -> isDecided
                                && (hit.member() == null || hit.member().is(Flags.PUBLIC | Flags.PROTECTED)))
                        .toList();
    }

    /** Whether a final method, or a clash with one of {@code Object}, keeps the method out of its class. */
    boolean isLeftOut(Made made) {
        if (made.source().kind() != Source.Kind.GENERATED
                || !made.source().isMethod()
                || made.source().isSuffixed()) {
            return false;
        }
        boolean isOwn = made.source().holder().equals(family.self());
        return Objects.requireNonNull(universe.find(ClassType.OBJECT.name())).members().stream()
                        .filter(method -> method.name().equals(made.name())
                                && Types.sameErasure(
                                        method.signature().parameters(),
                                        made.signature().parameters()))
                        .anyMatch(method ->
                                flaw(method.flags(), method.signature(), made).isPresent())
                || family.inherited().stream()
                        .filter(source ->
                                isOwn || !source.holder().equals(made.source().holder()))
                        .flatMap(source -> members(source).stream())
                        .anyMatch(above -> (above.flags() & Flags.FINAL) != 0 && above.hasIdentityOf(made));
    }

    Optional<Witness.Flaw> flaw(int inheritedFlags, Signature inherited, Made own) {
        return OverrideRules.flaw(universe, inheritedFlags, inherited, own.flags(), own.signature())
                .or(() -> !own.source().adaptsAccess()
                                && Overriding.openness(own.flags()) < Overriding.openness(inheritedFlags)
                        ? Optional.of(Witness.Flaw.ACCESS)
                        : Optional.empty());
    }
}
