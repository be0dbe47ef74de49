package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Names the methods that a class gets and works out their bridges.
 *
 * <p>A method that a subclass may hide always lives under a suffixed name, with its plain name as
 * an alias for plain Java. Otherwise no subclass could both hide it and implement an interface's
 * method of the same name and descriptor.
 */
final class MethodPlanner {
    private final Universe universe;
    private final Rules rules;
    private final Scope scope;
    private final Map<String, MethodTable> tables = new ConcurrentHashMap<>();

    private final Namesakes namesakes;
    private final @Nullable InterfacePlanner interfaces;

    /** @param interfaces null if no aspect adds one */
    MethodPlanner(
            Universe universe, Rules rules, Scope scope, Namesakes namesakes, @Nullable InterfacePlanner interfaces) {
        this.interfaces = interfaces;
        this.namesakes = namesakes;
        // A method overrides what its class inherits through an added interface too.
        this.universe = interfaces == null ? universe : interfaces.hierarchy().universe();
        this.rules = rules;
        this.scope = scope;
    }

    MethodTable of(ClassDef target) {
        if (rules.adds(Member.Kind.METHOD).isEmpty() && interfaces == null) {
            return MethodTable.EMPTY;
        }
        MethodTable known = tables.get(target.name());
        if (known == null) {
            MethodTable planned = plan(target);
            known = Objects.requireNonNullElse(tables.putIfAbsent(target.name(), planned), planned);
        }
        return known;
    }

    InheritedCopies inheritedCopies() {
        return new InheritedCopies(universe, scope, this::of);
    }

    private MethodTable plan(ClassDef given) {
        ClassDef written = interfaces == null ? given : interfaces.hierarchy().asWritten(given);
        ClassDef target = interfaces == null ? given : interfaces.hierarchy().asInClassFile(written);
        List<Scope.Ancestor> ancestors = scope.ancestors(target, universe);
        MethodTable table = new MethodTable();
        List<Forwarder> forwarders = new ArrayList<>();
        for (Rule rule : rules.adds(Member.Kind.METHOD)) {
            for (Match match : scope.served(rule, written)) {
                if (namesakes.inheritedBody(match, universe.selfType(target)) == null) {
                    place(match, ancestors, table, forwarders);
                }
            }
        }
        forwarders.forEach(table::add);
        bridgeInherited(target, ancestors, table);
        if (rules.hasDynParameters()) {
            new OpenBridges(universe, namesakes, this::of).add(target, ancestors, table);
        }
        new ExtensionBridges(universe, scope, namesakes, this::of).add(target, ancestors, table);
        if (interfaces != null) {
            interfaces.complete(written, ancestors, table, this::of);
        }
        new CompetingDefaults(universe, this::of).resolve(target, ancestors, table);
        return table;
    }

    private void place(Match match, List<Scope.Ancestor> ancestors, MethodTable table, List<Forwarder> forwarders) {
        Declaration declaration = match.declaration();
        String plain = Mangling.plainName(match);
        Signature signature = GeneratedSignature.forClassFile(match);
        List<MethodTable.Entry> overridden = new ArrayList<>();
        boolean hides = false;
        for (Scope.Ancestor ancestor : ancestors) {
            for (MethodTable.Entry entry : of(ancestor.definition()).named(plain)) {
                AddedMethod inherited = entry.method();
                if (ancestor.definition().isInterface() && (inherited.flags() & Flags.STATIC) != 0) {
                    continue;
                }
                boolean isSameIdentity = Types.sameErasure(
                        signature.parameters(),
                        universe.asMemberOf(ancestor.type(), inherited.signature())
                                .parameters());
                if (isSameIdentity
                        || Types.sameErasure(
                                signature.parameters(), inherited.signature().parameters())) {
                    if (overrides(match, inherited.match())
                            && (isSameIdentity || overridesByErasure(match, inherited.match()))) {
                        overridden.add(entry);
                    } else {
                        hides |= !(declaration.is(Flags.STATIC)
                                && inherited.match().declaration().is(Flags.STATIC));
                    }
                }
            }
        }
        boolean ownsPlain = !hides || overridden.stream().anyMatch(MethodTable.Entry::ownsPlainName);
        String name = chooseName(match, plain, overridden, hides);
        int visible = Flags.PUBLIC
                | GeneratedSignature.varargs(declaration, match.member(), signature)
                | (declaration.is(Flags.PRIVATE) ? Flags.SYNTHETIC : 0);
        int flags = visible
                | (declaration.flags() & (Flags.STATIC | Flags.SYNCHRONIZED))
                | (name.equals(plain) ? 0 : Flags.SYNTHETIC);
        AddedMethod method = new AddedMethod(match, name, plain, signature, flags);
        if (!table.add(method, ownsPlain)) {
            // Only languages that overload on the result type, such as Kotlin, get here.
            return;
        }
        if (ownsPlain && !name.equals(plain) && !declaration.is(Flags.PRIVATE)) {
            forwarders.add(new Forwarder(plain, signature, visible, null, name, method.descriptor()));
        }
        for (MethodTable.Entry entry : overridden) {
            forwarders.add(bridge(entry.method(), method));
        }
    }

    /** Lets a method from the superclass implement an interface's that has another descriptor. */
    private void bridgeInherited(ClassDef target, List<Scope.Ancestor> ancestors, MethodTable table) {
        for (Scope.Ancestor api :
                target.isInterface() || target.interfaces().isEmpty() ? List.<Scope.Ancestor>of() : ancestors) {
            for (AddedMethod wanted :
                    api.definition().isInterface() ? of(api.definition()).methods() : List.<AddedMethod>of()) {
                AddedMethod found = table.declares(wanted.name(), wanted.descriptor())
                        ? null
                        : implementation(target, wanted, api, ancestors);
                if (found != null
                        && !(found.name().equals(wanted.name())
                                && found.descriptor().equals(wanted.descriptor()))) {
                    table.add(bridge(wanted, found));
                }
            }
        }
    }

    private @Nullable AddedMethod implementation(
            ClassDef target, AddedMethod wanted, Scope.Ancestor api, List<Scope.Ancestor> ancestors) {
        Signature needed = universe.asMemberOf(api.type(), wanted.signature());
        for (Scope.Ancestor ancestor : canBeHidden(wanted.match()) ? List.<Scope.Ancestor>of() : ancestors) {
            for (MethodTable.Entry entry : of(ancestor.definition()).named(wanted.plainName())) {
                Signature offered =
                        universe.asMemberOf(ancestor.type(), entry.method().signature());
                if (!ancestor.definition().isInterface()
                        && Types.sameErasure(needed.parameters(), offered.parameters())) {
                    boolean fits = !canBeHidden(entry.method().match())
                            && !standApart(universe, target, entry.method().match(), wanted.match())
                            && ((entry.method().flags() | wanted.flags()) & Flags.STATIC) == 0
                            && !universe.isSubclass(
                                    ancestor.definition().name(),
                                    api.definition().name())
                            && Overriding.throwsNoMore(universe, Types.erasure(offered), Types.erasure(needed))
                            && (universe.isSubtype(Types.erasure(offered.result()), Types.erasure(needed.result()))
                                    || returnsDyn(entry.method())
                                    || returnsDyn(wanted));
                    return fits ? entry.method() : null;
                }
            }
        }
        return null;
    }

    private static boolean returnsDyn(AddedMethod method) {
        return OpenOverrides.isDynamic(method.match().declaration().signature().result());
    }

    static Forwarder bridge(AddedMethod from, AddedMethod to) {
        return new Forwarder(
                from.name(),
                Types.erasure(from.signature()),
                Flags.PUBLIC | Flags.BRIDGE | Flags.SYNTHETIC,
                null,
                to.name(),
                to.descriptor(),
                OpenOverrides.guardOf(to.match().rule(), from.match().rule()));
    }

    static boolean canBeHidden(Match match) {
        Member member = ownMember(match);
        return member != null
                && Overriding.canBeHidden(member)
                && !match.declaration().is(Flags.STATIC);
    }

    private static String chooseName(Match match, String plain, List<MethodTable.Entry> overridden, boolean hides) {
        if (overridden.stream().anyMatch(entry -> entry.method().name().equals(plain))) {
            return plain;
        }
        if (!overridden.isEmpty()) {
            return overridden.get(0).method().name();
        }
        return hides || canBeHidden(match)
                ? Mangling.suffixed(plain, match.target().name())
                : plain;
    }

    /**
     * Java lets a method override by the erasure of a declaration. The erasure that a member has in
     * a generic class that merely inherits it is free for an unrelated method of a subclass.
     */
    static boolean overridesByErasure(Match own, Match inherited) {
        Member member = ownMember(own);
        Member above = ownMember(inherited);
        return member == null
                || above == null
                || member.isSameDeclaration(above)
                || !member.isMethod()
                || !above.isMethod()
                || Types.sameErasure(Types.parametersOf(member.descriptor()), Types.parametersOf(above.descriptor()));
    }

    /** A generated method overrides one of its identity, unless their members only hide each other. */
    private boolean overrides(Match own, Match inherited) {
        if (own.declaration().is(Flags.STATIC) || inherited.declaration().is(Flags.STATIC)) {
            return false;
        }
        return membersOverride(universe, own, inherited);
    }

    static boolean membersOverride(Universe universe, Match own, Match inherited) {
        Member member = ownMember(own);
        Member above = ownMember(inherited);
        if (standApart(universe, own.target(), own, inherited)) {
            return false;
        }
        return member == null
                || above == null
                || member.isSameDeclaration(above)
                || (above.isMethod() && !above.is(Flags.STATIC) && above.is(Flags.PUBLIC | Flags.PROTECTED))
                || (member.isMethod() && Overriding.isOverridable(universe, above, own.target()));
    }

    private static boolean standApart(Universe universe, ClassDef heir, Match ofClass, Match ofInterface) {
        Member member = ownMember(ofClass);
        Member other = ownMember(ofInterface);
        return member != null && other != null && Overriding.standApart(universe, heir, member, other);
    }

    /** The matched member, if it is the target's own. */
    private static @Nullable Member ownMember(Match match) {
        Range range = match.rule().block().range();
        return range != null && range.owner().equals(match.declaration().target()) ? match.member() : null;
    }
}
