package io.morphweave.typesystem.internal.counterexample.sketch;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.counterexample.program.Program;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives the new classes the members that a scenario claims for them. */
final class NewMembers {
    private static final List<String> METHOD_NAMES = List.of("run", "go", "act", "work");
    private static final List<String> FIELD_NAMES = List.of("value", "count", "total", "item");

    private final Scenario scenario;
    private final Grounding grounding;
    private final NewClasses classes;
    private final Choices choices;
    private final Map<String, String> names = new HashMap<>();

    NewMembers(Scenario scenario, Grounding grounding, NewClasses classes, Choices choices) {
        this.scenario = scenario;
        this.grounding = grounding;
        this.classes = classes;
        this.choices = choices;
    }

    void declareAll() {
        Map<List<Object>, List<Claim>> byIdentity = new LinkedHashMap<>();
        for (Claim claim : scenario.claims()) {
            Type owner = grounding.of(claim.owner());
            if (claim.declared() == null && classes.find(owner) != null) {
                List<Type> erased = grounding.of(claim.parameters()).stream()
                        .map(Types::erasure)
                        .toList();
                byIdentity
                        .computeIfAbsent(
                                List.of(
                                        owner,
                                        claim.isMethod(),
                                        name(claim.pattern().name()),
                                        erased),
                                key -> new ArrayList<>())
                        .add(claim);
            }
        }
        // Supertypes come first, since a member must suit what it overrides.
        for (Program.NewClass own : classes.program().classes()) {
            byIdentity.forEach((identity, claims) -> {
                if (identity.get(0).equals(own.type())) {
                    declare(own, claims);
                }
            });
        }
    }

    /** The name with its variable filled in, by a word that no other variable has. */
    String name(Name written) {
        Name name = scenario.solution().resolve(written);
        String base = name.isVariable() ? names.computeIfAbsent(name.base(), this::chooseName) : name.base();
        return (name.prefix() + base).replace('#', '$');
    }

    private String chooseName(String variable) {
        boolean isField = scenario.claims().stream()
                .anyMatch(claim -> !claim.isMethod()
                        && scenario.solution()
                                .resolve(claim.pattern().name())
                                .base()
                                .equals(variable));
        Set<String> taken = new HashSet<>(names.values());
        for (Type owner : scenario.classes()) {
            for (Member.Kind kind : Member.Kind.values()) {
                classes.universe().members(grounding.of(owner), kind).forEach(member -> taken.add(member.name()));
            }
        }
        scenario.claims().forEach(claim -> taken.add(claim.pattern().name().base()));
        scenario.absent()
                .forEach(absence -> taken.add(absence.range().pattern().name().base()));
        List<String> words = isField ? FIELD_NAMES : METHOD_NAMES;
        return Stream.concat(words.stream(), IntStream.iterate(2, i -> i + 1).mapToObj(i -> words.get(0) + i))
                .filter(word -> !taken.contains(word))
                .findFirst()
                .orElseThrow();
    }

    private void declare(Program.NewClass own, List<Claim> claims) {
        Claim main = claims.stream()
                .filter(claim -> claim.overridden() == null)
                .findFirst()
                .orElse(claims.get(0));
        Claim all = main;
        for (Claim claim : claims) {
            all = all.with(
                    claim.pattern().required(),
                    claim.pattern().forbidden(),
                    claim.pattern().annotations());
        }
        Pattern pattern = all.pattern();
        Signature signature = new Signature(
                List.of(),
                grounding.of(main.parameters()),
                grounding.of(main.pattern().signature().result()),
                claims.stream()
                        .flatMap(claim ->
                                grounding.of(claim.pattern().signature().exceptions()).stream())
                        .distinct()
                        .toList());
        Program.NewMember member = new Program.NewMember(
                pattern.kind(), name(pattern.name()), pattern.required(), signature, annotations(pattern, true));
        List<Member> inherited = inherited(own.type(), member);
        // What is only known to be passed on, or can't be overridden, is simply inherited.
        boolean isWanted = main.overridden() == null
                && inherited.stream().noneMatch(above -> above.isMethod() && above.is(Flags.FINAL));
        boolean isDeclared = inherited.isEmpty() ? isWanted : choices.usually(isWanted);
        List<String> indirect = annotations(pattern, !isDeclared).stream()
                .filter(annotation -> !isDeclared
                        && pattern.annotations().contains(new Pattern.AnnotationTest(annotation, false, true, null)))
                .collect(Collectors.toCollection(ArrayList::new));
        indirect.addAll(annotations(pattern, false));
        if (!indirect.isEmpty()) {
            implementAnnotated(own.type(), member, indirect.stream().distinct().toList());
            inherited = inherited(own.type(), member);
        }
        if (isDeclared) {
            Program.NewClass current = Objects.requireNonNull(classes.find(own.type()));
            int flags = own.isInterface() ? inInterface(pattern) : inClass(pattern, inherited);
            classes.put(
                    current.withMembers(Stream.concat(current.members().stream(), Stream.of(member.withFlags(flags)))
                            .toList()));
        }
    }

    /** The annotations that the member can carry itself, or else those that it must get from elsewhere. */
    private static List<String> annotations(Pattern pattern, boolean direct) {
        return pattern.annotations().stream()
                .filter(test -> !test.negated())
                .map(Pattern.AnnotationTest::annotation)
                .filter(name -> direct
                        == pattern.annotations().stream()
                                .noneMatch(test ->
                                        test.negated() && test.annotation().equals(name)))
                .distinct()
                .toList();
    }

    private void implementAnnotated(ClassType owner, Program.NewMember member, List<String> annotations) {
        ClassType api = classes.reserve(true);
        classes.put(new Program.NewClass(
                api,
                true,
                List.of(),
                List.of(),
                List.of(new Program.NewMember(
                        member.kind(),
                        member.name(),
                        Flags.PUBLIC | Flags.ABSTRACT,
                        member.signature(),
                        annotations))));
        Program.NewClass own = Objects.requireNonNull(classes.find(owner));
        classes.put(own.withSupertypes(
                Stream.concat(own.supertypes().stream(), Stream.of(api)).toList()));
    }

    private List<Member> inherited(ClassType owner, Program.NewMember member) {
        Member own = member.in(owner);
        // A range leaves out most methods of Object, and no static member is overridden.
        return Stream.concat(
                        Overriding.overriddenBy(classes.universe(), owner, own).stream(),
                        classes.universe().members(owner, member.kind()).stream()
                                .filter(other -> other.name().equals(own.name())
                                        && (!own.isMethod() || Overriding.hasSameIdentity(own, other))))
                .toList();
    }

    private int inClass(Pattern pattern, List<Member> inherited) {
        if ((pattern.required() & Flags.ACCESS) != 0) {
            return pattern.required();
        }
        List<Integer> allowed = Stream.of(0, Flags.PUBLIC, Flags.PROTECTED, Flags.PRIVATE)
                .filter(access -> (access & pattern.forbidden()) == 0)
                .toList();
        boolean mustBeOpen =
                inherited.stream().anyMatch(above -> above.isMethod() && above.is(Flags.PUBLIC | Flags.PROTECTED));
        return pattern.required() | (mustBeOpen && allowed.size() > 1 ? allowed.get(1) : choices.pick(allowed));
    }

    private int inInterface(Pattern pattern) {
        int flags = pattern.required() | ((pattern.required() & Flags.PRIVATE) == 0 ? Flags.PUBLIC : 0);
        if (pattern.kind() == Member.Kind.FIELD) {
            return flags | Flags.STATIC | Flags.FINAL;
        }
        boolean needsBody =
                (flags & (Flags.PRIVATE | Flags.STATIC)) != 0 || (pattern.forbidden() & Flags.ABSTRACT) != 0;
        return flags | (needsBody ? 0 : Flags.ABSTRACT);
    }
}
