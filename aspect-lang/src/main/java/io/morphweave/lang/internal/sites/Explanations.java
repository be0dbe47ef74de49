package io.morphweave.lang.internal.sites;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.Counterexamples;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Collectors;

/** The errors for uses of members that are not provably there. */
final class Explanations {
    private static final int MOST_NOTES = 5;

    private Explanations() {}

    static Diagnostic absent(Place place, MemberName member, Type receiver, boolean isSuper, Round round) {
        Diagnostic error = explainAbsent(place, member, receiver, round.aspects());
        Block block = place.block();
        MorphingClass morph = place.morph();
        if (morph != null) {
            return new MorphExplanations(place, morph, member, receiver, round).improve(error, isSuper);
        }
        return block == null
                ? error
                : Counterexamples.withAbsence(
                        error, round.universe(), round.aspects(), block, receiver, member.name(), member.kind());
    }

    private static Diagnostic explainAbsent(Place place, MemberName member, Type receiver, List<Aspect> aspects) {
        boolean isUnknown = receiver instanceof TypeVar variable && variable.isPatternVariable();
        String what = (member.kind() == Member.Kind.METHOD ? "method " : "field ")
                + (member.original() ? member.name() : member);
        if (receiver instanceof TypeVar && receiver.toString().startsWith("?")) {
            return onCapture(place.position(member.span()), what, receiver);
        }
        Diagnostic error = Diagnostic.error(
                Code.MISSING_MEMBER,
                place.position(member.span()),
                receiver + (isUnknown || member.name().isVariable() ? " may have no " : " has no ") + what);
        if (member.isPrefixed()) {
            return explainAdded(error, place, member, aspects);
        }
        for (Range range : place.assumptions()) {
            error = error.withNote("known here: " + describe(range));
        }
        if (member.original() && !member.name().isVariable()) {
            return error.withFix("$org follows the name of a method that is accessible here");
        }
        if (member.name().isVariable()) {
            return error.withFix(
                    "use " + member.name() + " as the pattern has it, on the class whose members it matches");
        }
        return error.withFix(
                "use a member that the pattern matches, or require this one with a condition: some ... " + member.name()
                        + (member.kind() == Member.Kind.METHOD
                                ? "(...) : " + receiver + ".methods"
                                : " : " + receiver + ".fields"));
    }

    private static Diagnostic onCapture(Position position, String what, Type receiver) {
        Diagnostic error = Diagnostic.error(
                        Code.MISSING_MEMBER,
                        position,
                        "this value is only known to be of type " + Types.erasure(receiver) + ", which may have no "
                                + what)
                .withFix("cast it to the type that has the member, as in ((X) value)");
        return error.withNote(
                position.sourceLine().contains(".class")
                        ? "for a variable X, X.class is no Class<X>: X may have type arguments, which a class cannot check"
                        : "its type comes from the wildcard " + receiver);
    }

    private static Diagnostic explainAdded(Diagnostic plain, Place place, MemberName member, List<Aspect> aspects) {
        List<Rule> adds = aspects.stream()
                .flatMap(aspect -> aspect.rules().stream())
                .filter(rule -> rule.declaration().isAdd())
                .toList();
        List<Rule> related = adds.stream()
                .filter(rule -> member.name()
                        .prefix()
                        .startsWith(rule.declaration().name().prefix()))
                .toList();
        if (related.isEmpty()) {
            String prefixes = adds.stream()
                    .map(rule -> rule.declaration().name().prefix())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(" "));
            return plain.withNote("no aspect in sight adds a member with the prefix "
                            + member.name().prefix()
                            + (prefixes.isEmpty() ? "" : "; these prefixes exist: " + prefixes))
                    .withFix("check the spelling, or put the aspect among the sources or on the class path");
        }
        Diagnostic error = plain;
        for (Rule rule : related.subList(0, Math.min(related.size(), MOST_NOTES))) {
            error = error.withNote(describe(rule));
        }
        if (!member.name().prefix().equals(related.get(0).declaration().name().prefix())) {
            return error.withFix("use one prefix: patterns never match members that an aspect adds");
        }
        Aspect here = place.aspect();
        if (related.stream()
                .allMatch(rule -> rule.declaration().is(Flags.PRIVATE)
                        && (here == null || !here.name().equals(rule.aspect().name())))) {
            return error.withFix("only its own aspect sees a private member; remove private to use it here");
        }
        return error.withFix(
                place.block() == null
                        ? "use a member that is added to this type, or widen the declaration that adds it"
                        : "narrow this block's target or pattern until the declaration that adds it covers every match, or widen that declaration");
    }

    static Diagnostic inapplicable(
            Position position, MemberName member, Type receiver, String arguments, List<Candidate> candidates) {
        Diagnostic error = Diagnostic.error(
                Code.MISSING_MEMBER,
                position,
                receiver + " has no method " + member + " that takes (" + arguments + ")");
        for (Candidate candidate : candidates) {
            error = error.withNote("it has " + describe(member.toString(), Member.Kind.METHOD, candidate.signature()));
        }
        return error.withFix("pass arguments of the listed types");
    }

    static Diagnostic unnameable(Position position, String what) {
        return Diagnostic.error(
                        Code.UNSUPPORTED,
                        position,
                        "the signature of " + what
                                + " mentions a local class or a type variable that its receiver's type does not show")
                .withFix("make the class a member class, with the variable as its own type parameter");
    }

    static String describe(Rule rule) {
        Declaration declaration = rule.declaration();
        Type target = declaration.target();
        Member.Kind kind = declaration.kind() == Declaration.Kind.ADD_FIELD ? Member.Kind.FIELD : Member.Kind.METHOD;
        String bounds = target instanceof TypeVar variable && !variable.bounds().isEmpty()
                ? " extends " + variable.bounds().stream().map(Type::toString).collect(Collectors.joining(" & "))
                : "";
        String marks = target instanceof TypeVar variable
                ? variable.annotations().stream()
                        .map(name -> "@" + ClassType.of(name) + " ")
                        .collect(Collectors.joining())
                : "";
        Range range = rule.block().range();
        return rule.aspect() + " adds " + (declaration.is(Flags.PRIVATE) ? "private " : "")
                + describe(declaration.name().toString(), kind, declaration.signature()) + " to " + marks + target
                + bounds + (range == null ? "" : ", for " + describe(range));
    }

    private static String describe(Range range) {
        Pattern pattern = range.pattern();
        String annotations = pattern.annotations().stream()
                .map(test -> (test.negated() ? "!@" : "@")
                        + ClassType.of(test.annotation())
                        + (test.transitive() ? "+ " : " "))
                .collect(Collectors.joining());
        String required = Modifier.toString(pattern.required());
        return annotations + (required.isEmpty() ? "" : required + " ")
                + describe(pattern.name().toString(), pattern.kind(), pattern.signature()) + " : " + range.owner()
                + (pattern.kind() == Member.Kind.METHOD ? ".methods" : ".fields");
    }

    private static String describe(String name, Member.Kind kind, Signature signature) {
        return signature.result() + " " + name
                + (kind == Member.Kind.METHOD ? "(" + new TypeList(signature.parameters()) + ")" : "");
    }
}
