package io.morphweave.typesystem.internal.proof.scenario;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A member that a scenario takes to exist.
 *
 * @param declared the member itself, where its class is in sight
 * @param overridden the signature of the method that this one is or overrides, if that is all that
 *     is known of it
 */
public record Claim(
        Type owner,
        Pattern pattern,
        @Nullable Member declared,
        @Nullable Signature overridden) {
    public static Claim of(Range range) {
        return new Claim(range.owner(), range.pattern(), null, null);
    }

    static Claim of(Type owner, Member member, Variables variables) {
        List<Pattern.AnnotationTest> annotations = member.annotations().stream()
                .map(annotation -> new Pattern.AnnotationTest(annotation.name(), false, false, null))
                .toList();
        Pattern pattern = new Pattern(
                member.kind(),
                member.flags(),
                ~member.flags(),
                annotations,
                Name.fixed(member.name()),
                variables.renew(member.signature()));
        return new Claim(owner, pattern, member, null);
    }

    public Range range() {
        return new Range(pattern, owner);
    }

    public List<Type> parameters() {
        return pattern.signature().parameters();
    }

    public boolean isMethod() {
        return pattern.kind() == Member.Kind.METHOD;
    }

    /** Whether the member certainly has one of the flags. */
    public boolean is(int anyFlag) {
        return (pattern.required() & anyFlag) != 0;
    }

    /** Whether no interface has such a member. */
    boolean needsClass() {
        return isMethod()
                ? is(Flags.PROTECTED | Flags.FINAL | Flags.SYNCHRONIZED | Flags.NATIVE)
                : !is(Flags.STATIC) || is(Flags.PRIVATE | Flags.PROTECTED);
    }

    /** Whether this may be a method that a subtype can override. */
    public boolean mayBeVirtual() {
        return isMethod() && !is(Flags.PRIVATE | Flags.STATIC);
    }

    /** Whether this is a method that every subtype inherits or overrides. */
    public boolean isVirtual() {
        return mayBeVirtual() && is(Flags.PUBLIC | Flags.PROTECTED);
    }

    /** This claim, with more known of the member's modifiers and annotations. */
    public Claim with(int required, int forbidden, List<Pattern.AnnotationTest> annotations) {
        List<Pattern.AnnotationTest> all = Stream.concat(pattern.annotations().stream(), annotations.stream())
                .distinct()
                .toList();
        Pattern narrower = new Pattern(
                pattern.kind(),
                pattern.required() | required,
                pattern.forbidden() | forbidden,
                all,
                pattern.name(),
                pattern.signature());
        return new Claim(owner, narrower, declared, overridden);
    }

    /** The same member in a subtype, where it may come to implement an annotated method. */
    private Claim in(Type heir, Signature signature) {
        List<Pattern.AnnotationTest> annotations = pattern.annotations().stream()
                .map(test -> test.negated() ? new Pattern.AnnotationTest(test.annotation(), true, false, null) : test)
                .toList();
        Pattern inherited = new Pattern(
                pattern.kind(), pattern.required(), pattern.forbidden(), annotations, pattern.name(), signature);
        return new Claim(heir, inherited, declared, overridden);
    }

    /** The member as a subtype inherits it: as it is, or without type arguments if the subtype extends a raw type. */
    Stream<Claim> inheritedBy(Type heir, Solution solution) {
        Signature known = solution.resolve(pattern.signature());
        Signature raw = new Signature(
                known.typeParameters(),
                known.parameters().stream().map(Claim::raw).toList(),
                raw(known.result()),
                known.exceptions());
        boolean mayBeRaw = !is(Flags.STATIC)
                && !raw.equals(known)
                && !(solution.resolve(owner) instanceof ClassType fixed && !fixed.isParameterized());
        return mayBeRaw
                ? Stream.of(in(heir, pattern.signature()), in(heir, raw))
                : Stream.of(in(heir, pattern.signature()));
    }

    private static Type raw(Type type) {
        return Types.elementOf(type) instanceof ClassType ? Types.erasure(type) : type;
    }

    /** This claim with the modifiers and annotations of another claim to the same member. */
    Claim and(Claim other) {
        Claim both = with(other.pattern.required(), other.pattern.forbidden(), other.pattern.annotations());
        return new Claim(owner, both.pattern, declared != null ? declared : other.declared, overridden);
    }

    /** Whether a member can have these modifiers and annotations. */
    public boolean isPossible() {
        int required = pattern.required();
        return (required & pattern.certainlyAbsent()) == 0
                && Integer.bitCount(required & Flags.ACCESS) <= 1
                && pattern.annotations().stream().allMatch(this::isPossible);
    }

    private boolean isPossible(Pattern.AnnotationTest test) {
        if (test.negated()) {
            return pattern.annotations().stream()
                    .noneMatch(other -> !other.negated()
                            && other.annotation().equals(test.annotation())
                            && (test.transitive() || !other.transitive()));
        }
        return declared == null
                || test.transitive()
                || declared.annotations().stream()
                        .anyMatch(annotation -> annotation.name().equals(test.annotation()));
    }

    /** Whether the two are necessarily one member: a class has one of each identity. */
    boolean isSame(Claim other, Solution solution) {
        return pattern.kind() == other.pattern.kind()
                && Unifier.isSameName(solution.resolve(pattern.name()), solution.resolve(other.pattern.name()))
                && solution.resolve(owner).equals(solution.resolve(other.owner))
                && solution.erasure(parameters()).equals(solution.erasure(other.parameters()));
    }
}
