package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.Forwarder;
import io.morphweave.typesystem.internal.plan.GeneratedSignature;
import io.morphweave.typesystem.internal.plan.Mangling;
import io.morphweave.typesystem.internal.plan.Match;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gives each match its member: a name, a signature and flags. */
final class GeneratedMembers {
    private static final int METHOD_MODIFIERS = Flags.STATIC | Flags.FINAL | Flags.SYNCHRONIZED | Flags.ABSTRACT;
    private static final int FIELD_MODIFIERS = Flags.STATIC | Flags.FINAL | Flags.VOLATILE | Flags.TRANSIENT;

    private final Spelling spelling;
    private final InheritedMethods inherited;
    private final Faults faults;
    private final Map<String, AddedMethod> methods = new LinkedHashMap<>();
    private final Map<String, AddedField> fields = new LinkedHashMap<>();

    GeneratedMembers(Spelling spelling, InheritedMethods inherited, List<Match> matches, Faults faults) {
        this.spelling = spelling;
        this.inherited = inherited;
        this.faults = faults;
        for (Match match : matches) {
            if (match.declaration().kind() == Declaration.Kind.ADD_METHOD) {
                addMethod(match);
            } else {
                addField(match, matches);
            }
        }
    }

    List<AddedMethod> methods() {
        return List.copyOf(methods.values());
    }

    List<AddedField> fields() {
        return List.copyOf(fields.values());
    }

    List<Member> asMembers() {
        return Stream.concat(
                        fields.values().stream().map(GeneratedMembers::asMember),
                        methods.values().stream().map(GeneratedMembers::asMember))
                .toList();
    }

    /**
     * The bridges, and one more for each method that an earlier compiler gave wider parameters. A library may have been
     * compiled against that instance, which this one replaces on the class path.
     */
    List<Forwarder> withEarlierDescriptors(List<Forwarder> bridges, List<Member> members, InstanceMatches matches) {
        List<Forwarder> all = new ArrayList<>(bridges);
        Set<String> slots = new HashSet<>();
        members.forEach(member -> slots.add(member.name() + member.descriptor()));
        bridges.forEach(bridge -> slots.add(bridge.name() + bridge.signature().methodDescriptor()));
        for (AddedMethod method : methods.values()) {
            Match earlier = (method.flags() & (Flags.STATIC | Flags.PRIVATE)) == 0
                    ? matches.withoutLowerBounds(method.match())
                    : null;
            Signature wider =
                    earlier == null ? null : Types.erasure(spelling.of(GeneratedSignature.forClassFile(earlier)));
            if (wider != null
                    && inherited
                            .replacedBy(method.name(), wider, wider.methodDescriptor())
                            .isEmpty()
                    && slots.add(method.name() + wider.methodDescriptor())) {
                int flags = (method.flags() & Flags.ACCESS) | Flags.BRIDGE | Flags.SYNTHETIC;
                all.add(new Forwarder(method.name(), wider, flags, null, method.name(), method.descriptor()));
            }
        }
        return all;
    }

    static Member asMember(AddedMethod method) {
        return member(Member.Kind.METHOD, method.match(), method.name(), method.signature(), method.flags());
    }

    static Member asMember(AddedField field) {
        return member(Member.Kind.FIELD, field.match(), field.name(), Signature.ofField(field.type()), field.flags());
    }

    private static Member member(Member.Kind kind, Match match, String name, Signature signature, int flags) {
        String descriptor = kind == Member.Kind.METHOD
                ? signature.methodDescriptor()
                : signature.result().descriptor();
        return new Member(kind, match.target().name(), name, descriptor, flags, () -> signature, List::of, null);
    }

    private void addMethod(Match match) {
        Declaration declaration = match.declaration();
        // A private method takes a suffix, so that it meets no method of a supertype.
        String name = Mangling.plainName(match);
        Signature signature = spelling.of(GeneratedSignature.forClassFile(match));
        List<InheritedMethods.Inherited> replaced = inherited.replacedBy(name, signature, signature.methodDescriptor());
        int flags = access(match, replaced)
                | (declaration.flags() & METHOD_MODIFIERS)
                | GeneratedSignature.varargs(declaration, match.member(), signature);
        boolean isDefault = match.target().isInterface() && !declaration.is(Flags.ABSTRACT);
        if (replaced.stream()
                .anyMatch(other -> other.member().is(Flags.FINAL)
                        || (other.isOfObject()
                                && (isDefault || inherited.whyUnfit(flags, signature, other) != null)))) {
            return;
        }
        AddedMethod earlier = methods.putIfAbsent(
                name + signature.parameterDescriptor(), new AddedMethod(match, name, name, signature, flags));
        if (earlier != null) {
            reportTwins(earlier.match(), match, "the method " + Faults.show(name, signature));
        }
    }

    private void addField(Match match, List<Match> all) {
        Declaration declaration = match.declaration();
        Member member = match.member();
        String plain = nameOf(match);
        boolean isPerOverload = all.stream()
                        .filter(other -> other.rule().isSame(match.rule())
                                && nameOf(other).equals(plain))
                        .count()
                > 1;
        String name =
                isPerOverload && member != null ? Mangling.suffixed(plain, member.name() + member.descriptor()) : plain;
        Type type = spelling.of(
                GeneratedSignature.of(declaration, member, match.bindings()).result());
        int flags = access(match, List.of()) | (declaration.flags() & FIELD_MODIFIERS);
        AddedField earlier = fields.putIfAbsent(name, new AddedField(match, name, name, type, flags));
        if (earlier != null) {
            reportTwins(earlier.match(), match, "the field " + match.bindings().apply(declaration.name()));
        }
    }

    private void reportTwins(Match first, Match second, String what) {
        faults.add(
                declared(first) + " and " + declared(second) + " would both give it " + what,
                "choose type arguments that keep the two apart, or narrow the pattern");
    }

    /** With its declared parameter types, since the filled-in ones are what the twins share. */
    private static String declared(Match match) {
        Member member = match.member();
        if (member == null) {
            return match.declaration().name().toString();
        }
        String head = ClassType.of(member.owner()) + "." + member.name();
        return member.isMethod() ? head + "(" + new TypeList(Types.parametersOf(member.descriptor())) + ")" : head;
    }

    /** What is written, else the matched member's, widened to that of whatever it overrides. */
    private static int access(Match match, List<InheritedMethods.Inherited> replaced) {
        Member member = match.member();
        if (match.declaration().is(Flags.ACCESS)) {
            return match.declaration().flags() & Flags.ACCESS;
        }
        int access = match.target().isInterface() ? Flags.PUBLIC : member == null ? 0 : member.flags() & Flags.ACCESS;
        for (InheritedMethods.Inherited other : replaced) {
            if (InheritedMethods.reach(other.member().flags()) > InheritedMethods.reach(access)) {
                access = other.member().flags() & Flags.ACCESS;
            }
        }
        return access;
    }

    static String nameOf(Match match) {
        return match.bindings().apply(match.declaration().name()).toString().replace('#', '$');
    }
}
