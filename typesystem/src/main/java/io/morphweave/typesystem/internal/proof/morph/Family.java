package io.morphweave.typesystem.internal.proof.morph;

import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.plan.Lineage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sources of one morphing class's members and of its supertypes'. All of their rules have one
 * target, which lists what an instantiation chooses, so that unifying two targets puts two matches
 * into one instance.
 */
public final class Family {
    private final Universe universe;
    private final Lineage lineage;
    private final MorphingClass morphing;
    private final Function<Member, Position> places;
    private final ClassType self;
    private final ClassType target;
    // The members of an open instance are as unknown as those of a type argument.
    private final Map<Type, TypeVar> opaque = new LinkedHashMap<>();
    private final List<Source> generated;
    private final List<Source> ordinary;
    private final List<Source> inherited = new ArrayList<>();
    private int sources;

    /** @param places where the class declares each of its ordinary members */
    public Family(Universe universe, Lineage lineage, MorphingClass morphing, Function<Member, Position> places) {
        this.places = places;
        this.universe = universe;
        this.lineage = lineage;
        this.morphing = morphing;
        this.self = Lineage.selfType(morphing, null);
        List<Type> all = lineage.supertypes(self);
        all.forEach(this::noteOpenRanges);
        this.target = new ClassType(
                morphing.name() + "$$Arguments",
                Stream.<Type>concat(morphing.parameters().stream(), opaque.values().stream())
                        .toList(),
                null);
        this.generated = generatedIn(self);
        this.ordinary = declaredIn(self, member -> !member.is(Flags.PRIVATE) || !member.isMethod());
        Set<String> finals = new HashSet<>();
        all.stream().skip(1).filter(type -> !isBoundOfAnother(type, all)).forEach(type -> inherit(type, finals));
    }

    public MorphingClass morphing() {
        return morphing;
    }

    public ClassType self() {
        return self;
    }

    /** The {@code for} members, in order. */
    public List<Source> generated() {
        return generated;
    }

    /** The ordinary members, but for private methods: those give way to any namesake. */
    public List<Source> ordinary() {
        return ordinary;
    }

    /** The methods of the supertypes, without those of {@code Object}. */
    public List<Source> inherited() {
        return inherited;
    }

    /** Whether the parameters alone settle what every range holds. */
    public boolean isConcrete() {
        return opaque.isEmpty();
    }

    public boolean isSuperclass(Type type) {
        return lineage.superclasses(self).contains(type);
    }

    /** Whether another supertype has both, and so has answered for them. */
    public boolean meetAbove(Type one, Type other) {
        return lineage.parents(self, true).stream()
                .anyMatch(parent -> lineage.supertypes(parent).containsAll(List.of(one, other)));
    }

    /** Whether what the class inherits is in sight, whatever the arguments. */
    public boolean hasKnownParents() {
        return supertypes().stream().skip(1).noneMatch(type -> type instanceof TypeVar || lineage.behind(type) != null);
    }

    public List<Type> supertypes() {
        return lineage.supertypes(self);
    }

    /** A variable's range holds whatever its bounds pass on. */
    private boolean isBoundOfAnother(Type type, List<Type> all) {
        return type instanceof ClassType named
                && all.stream()
                        .anyMatch(other -> other instanceof TypeVar && universe.asSuper(other, named.name()) != null);
    }

    private void inherit(Type type, Set<String> finals) {
        if (type instanceof TypeVar variable) {
            inherited.add(unknown(variable, 0));
            if (isSuperclass(variable)) {
                inherited.add(unknown(variable, Flags.STATIC));
            }
        } else if (type instanceof ClassType named && !named.equals(ClassType.OBJECT)) {
            generatedIn(named).stream()
                    .filter(source -> source.isMethod() && !source.is(Flags.PRIVATE))
                    .forEach(inherited::add);
            for (Source source : declaredIn(named, this::isPassedOn)) {
                // What a final method overrides can't be reached from below it.
                String identity = source.declaration().name()
                        + source.declaration().signature().parameterDescriptor();
                if (source.is(Flags.FINAL) ? finals.add(identity) : !finals.contains(identity)) {
                    inherited.add(source);
                }
            }
        }
    }

    private boolean isPassedOn(Member member) {
        return member.isMethod()
                && !member.is(Flags.PRIVATE)
                && !(member.is(Flags.STATIC) && lineage.isInterface(ClassType.of(member.owner())))
                && (member.is(Flags.PUBLIC | Flags.PROTECTED)
                        || ClassDef.packageOf(member.owner()).equals(ClassDef.packageOf(morphing.name())));
    }

    private List<Source> declaredIn(ClassType type, Predicate<Member> test) {
        ClassType written = lineage.behind(type) == null ? type : InstanceNames.written(type);
        ClassDef definition = universe.find(written.name());
        List<Source> declared = new ArrayList<>();
        for (Member member : definition == null ? List.<Member>of() : definition.members()) {
            if (test.test(member) && !member.name().startsWith("$")) {
                Signature signature = universe.asMemberOf(written, member.signature());
                Declaration.Kind kind = member.isMethod() ? Declaration.Kind.ADD_METHOD : Declaration.Kind.ADD_FIELD;
                declared.add(new Source(
                        Source.Kind.ORDINARY,
                        type,
                        rule(
                                morphing.parameters(),
                                null,
                                List.of(),
                                kind,
                                member.flags(),
                                Name.fixed(member.name()),
                                signature,
                                type.equals(self) ? places.apply(member) : morphing.position()),
                        Set.of(),
                        member.isMethod() ? Types.parametersOf(member.descriptor()) : List.of()));
            }
        }
        return declared;
    }

    /** Any method at all: {@code for (R m(U) throws E : X.methods)}, declared as it is. */
    private Source unknown(TypeVar owner, int flags) {
        String scope = "any " + sources;
        TypeVar result = new TypeVar(scope, "R", TypeVar.Kind.ANY, List.of(), List::of);
        TypeVar parameters = new TypeVar(scope, "U", TypeVar.Kind.PARAMETERS, List.of(), List::of);
        TypeVar exceptions = new TypeVar(scope, "E", TypeVar.Kind.EXCEPTIONS, List.of(), List::of);
        Signature signature = new Signature(List.of(), List.of(parameters), result, List.of(exceptions));
        Name name = new Name("", "m", true);
        Range range = new Range(
                new Pattern(Member.Kind.METHOD, flags, Flags.STATIC & ~flags, List.of(), name, signature), owner);
        List<TypeVar> variables = Stream.concat(
                        morphing.parameters().stream(), Stream.of(result, parameters, exceptions))
                .toList();
        return new Source(
                Source.Kind.UNKNOWN,
                owner,
                rule(
                        variables,
                        range,
                        List.of(),
                        Declaration.Kind.ADD_METHOD,
                        flags,
                        name,
                        signature,
                        morphing.position()),
                isSuperclass(owner) ? Set.of(owner) : Set.of(),
                List.of());
    }

    private List<Source> generatedIn(ClassType type) {
        List<Source> all = new ArrayList<>();
        for (Rule written : rulesOf(type)) {
            Declaration declaration = written.declaration();
            Map<TypeVar, TypeVar> copies = new LinkedHashMap<>();
            Substitution filling = filling(written, type, copies);
            Set<Type> protectedOwners = ranges(written)
                    .filter(range -> lineage.seesProtected(declaration.target(), range.owner()))
                    .map(range -> fill(range, filling).owner())
                    .collect(Collectors.toSet());
            Range range = written.block().range();
            Rule rule = rule(
                    Stream.concat(morphing.parameters().stream(), copies.values().stream())
                            .toList(),
                    range == null ? null : fill(range, filling),
                    written.block().conditions().stream()
                            .map(condition -> new Condition(condition.mustExist(), fill(condition.range(), filling)))
                            .toList(),
                    declaration.kind(),
                    declaration.flags(),
                    declaration.name(),
                    filling.apply(declaration.signature()),
                    declaration.position());
            all.add(new Source(Source.Kind.GENERATED, type, rule, protectedOwners, List.of()));
        }
        return all;
    }

    private void noteOpenRanges(Type type) {
        for (Rule rule : rulesOf(type)) {
            Substitution filling = filling(rule, (ClassType) type, new HashMap<>());
            ranges(rule)
                    .filter(range -> !range.owner().equals(rule.declaration().target()))
                    .map(range -> filling.apply(range.owner()))
                    .filter(owner ->
                            lineage.supertypes(owner).stream().anyMatch(above -> lineage.behind(above) != null))
                    .forEach(owner -> opaque.putIfAbsent(
                            owner,
                            new TypeVar(
                                    "open " + opaque.size(),
                                    owner.toString(),
                                    TypeVar.Kind.REFERENCE,
                                    List.of(),
                                    List::of)));
        }
    }

    private List<Rule> rulesOf(Type type) {
        MorphingClass behind = lineage.behind(type);
        return behind == null
                        || InstanceNames.written((ClassType) type).arguments().size()
                                != behind.parameters().size()
                ? List.of()
                : behind.members().rules();
    }

    /** Puts the type's arguments in the place of the block's copies of the class's parameters. */
    private Substitution filling(Rule rule, ClassType type, Map<TypeVar, TypeVar> copies) {
        List<Type> parameters = ((ClassType) rule.declaration().target()).arguments();
        return new Substitution(variable ->
                        parameters.contains(variable) ? type.arguments().get(parameters.indexOf(variable)) : null)
                .renewing(
                        rule.block().variables().stream()
                                .filter(variable -> !parameters.contains(variable))
                                .toList(),
                        "^" + sources,
                        copies);
    }

    private Range fill(Range range, Substitution filling) {
        Pattern pattern = range.pattern();
        Type owner = filling.apply(range.owner());
        return new Range(
                pattern.with(pattern.name(), filling.apply(pattern.signature())),
                Objects.requireNonNullElse(opaque.get(owner), owner));
    }

    /** The block's range and those of its conditions. */
    public static Stream<Range> ranges(Rule rule) {
        return Stream.concat(
                Stream.ofNullable(rule.block().range()),
                rule.block().conditions().stream().map(Condition::range));
    }

    private Rule rule(
            List<TypeVar> variables,
            @Nullable Range range,
            List<Condition> conditions,
            Declaration.Kind kind,
            int flags,
            Name name,
            Signature signature,
            Position position) {
        Declaration declaration =
                new Declaration(sources++, kind, flags, target, name, signature, List.of(), null, position);
        return new Rule(morphing.members(), new Block(variables, range, conditions, List.of(declaration)), declaration);
    }
}
