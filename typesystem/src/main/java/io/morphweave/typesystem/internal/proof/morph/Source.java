package io.morphweave.typesystem.internal.proof.morph;

import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.proof.scenario.Absence;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Determined;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Something that gives a morphing class members: a {@code for} member, an ordinary one, or whatever
 * a type argument declares. The rule is over the parameters of the class that is being proved.
 *
 * @param holder the class that declares the members
 * @param protectedOwners the classes whose ranges hold protected members too
 * @param erased the parameter types of an ordinary method in its class file
 */
public record Source(Kind kind, Type holder, Rule rule, Set<Type> protectedOwners, List<Type> erased) {
    /** Where the members come from. */
    public enum Kind {
        GENERATED,
        ORDINARY,
        /** The members of a type argument that is a supertype. */
        UNKNOWN
    }

    public Declaration declaration() {
        return rule.declaration();
    }

    public boolean isMethod() {
        return declaration().kind() == Declaration.Kind.ADD_METHOD;
    }

    public boolean is(int anyFlag) {
        return declaration().is(anyFlag);
    }

    /** Whether these are private generated methods, whose names take a suffix and so meet only each other. */
    public boolean isSuffixed() {
        return kind == Kind.GENERATED && isMethod() && is(Flags.PRIVATE);
    }

    /** The access of a member, given that of the member that it comes from. */
    public int access(int ofMatched) {
        int written = declaration().flags() & Flags.ACCESS;
        return written != 0 || kind == Kind.ORDINARY ? written : ofMatched & Flags.ACCESS;
    }

    /** Whether a member with no access of its own is widened to that of whatever it overrides. */
    public boolean adaptsAccess() {
        return kind == Kind.GENERATED && !is(Flags.ACCESS);
    }

    /** One match, in a case for each access that its members may have. */
    public List<Instance> instances(Variables variables) {
        Instance plain = Instance.of(rule, variables);
        List<Range> written = Determined.existing(rule.block());
        List<List<Claim>> cases = List.of(List.of());
        for (int i = 0; i < written.size(); i++) {
            List<Claim> options = withEachAccess(plain.existing().get(i), written.get(i));
            cases = cases.stream()
                    .flatMap(earlier -> options.stream()
                            .map(claim -> Stream.concat(earlier.stream(), Stream.of(claim))
                                    .toList()))
                    .toList();
        }
        List<Absence> absent = absences(plain);
        return cases.stream()
                .map(existing -> new Instance(
                        rule,
                        plain.target(),
                        plain.member() == null ? null : existing.get(0),
                        existing,
                        absent,
                        plain.name(),
                        plain.signature(),
                        plain.variables()))
                .toList();
    }

    private List<Claim> withEachAccess(Claim claim, Range written) {
        return accesses(written)
                .map(access -> Claim.of(requiring(claim.range(), written, access)))
                .filter(Claim::isPossible)
                .toList();
    }

    private List<Absence> absences(Instance plain) {
        List<Range> written = rule.block().reliableConditions().stream()
                .filter(condition -> !condition.mustExist())
                .map(Condition::range)
                .toList();
        List<Absence> absent = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            Absence each = plain.absent().get(i);
            Range range = written.get(i);
            accesses(range)
                    .forEach(access -> absent.add(
                            new Absence(requiring(each.range(), range, access), each.shared(), each.sharesName())));
        }
        return absent;
    }

    private Stream<Integer> accesses(Range range) {
        // A class sees all of its own members.
        if (holder instanceof ClassType named && InstanceNames.written(named).equals(range.owner())) {
            return Stream.of(0);
        }
        return protectedOwners.contains(range.owner())
                ? Stream.of(Flags.PUBLIC, Flags.PROTECTED)
                : Stream.of(Flags.PUBLIC);
    }

    private static Range requiring(Range range, Range written, int access) {
        Pattern pattern = range.pattern();
        return new Range(
                new Pattern(
                        pattern.kind(),
                        written.pattern().required() | access,
                        pattern.forbidden(),
                        pattern.annotations(),
                        pattern.name(),
                        pattern.signature()),
                range.owner());
    }
}
