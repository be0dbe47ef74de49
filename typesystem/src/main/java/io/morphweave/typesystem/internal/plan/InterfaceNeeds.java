package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code add X implements I} needs of a match and of the aspect's other declarations. */
final class InterfaceNeeds {
    private final Universe universe;
    private final Rules rules;
    private final Matches matches;

    InterfaceNeeds(Universe universe, Rules rules, Matches matches) {
        this.universe = universe;
        this.rules = rules;
        this.matches = matches;
    }

    static ClassType interfaceOf(Match match) {
        return (ClassType) match.bindings().apply(match.declaration().addedInterface());
    }

    /** Whether some match of the declaration may be {@linkplain #unfitness unfit}. */
    boolean mayBeUnfit(Rule rule) {
        ClassType added = rule.declaration().addedInterface();
        return (rule.block().range() != null && !Types.variablesIn(added).isEmpty())
                || universe.supertypes(added).stream().skip(1).anyMatch(above -> mayMatch(rule, above));
    }

    private boolean mayMatch(Rule rule, ClassType type) {
        ClassDef definition = universe.find(type.name());
        return definition != null && !matches.of(rule, definition).isEmpty();
    }

    /** Whether the target implements the interface as it is written, and so needs nothing. */
    boolean isMet(Match match) {
        return universe.isSubclass(match.target().name(), interfaceOf(match).name());
    }

    /** Why the target can't have the interface, or null. */
    @Nullable
    String unfitness(Match match) {
        ClassType added = interfaceOf(match);
        if (!isMet(match) && universe.isSubclass(added.name(), match.target().name())) {
            return "it is a supertype of " + added.raw();
        }
        for (TypeVar variable : Types.variablesIn(added)) {
            if (variable.kind() == TypeVar.Kind.METHOD_PARAMETER && Skips.isOwnParameter(variable, match)) {
                return "the interface " + added + " would mention the type parameter " + variable;
            }
        }
        return null;
    }

    /** The declarations that may add a method of the rule's interface. */
    List<Rule> suppliers(Rule rule) {
        List<Rule> found = new ArrayList<>();
        for (Member wanted : prefixedMethods(rule.declaration().addedInterface())) {
            found.addAll(suppliers(wanted));
        }
        return found;
    }

    /** For each abstract method under a prefix, the matches that would give it to the target, skipped ones too. */
    List<List<Match>> supplies(Match match) {
        return prefixedMethods(interfaceOf(match)).stream()
                .map(wanted -> supplies(wanted, match.target()))
                .toList();
    }

    /** The matches, in the class and its supertypes, that add a method of this identity. */
    List<Match> supplies(Member wanted, ClassDef target) {
        List<Match> found = new ArrayList<>();
        for (Rule rule : suppliers(wanted)) {
            for (ClassType type : universe.supertypes(universe.selfType(target))) {
                // No class of the JDK is woven, so its added methods implement nothing.
                ClassDef holder = type.name().startsWith("java/") ? null : universe.find(type.name());
                for (Match match :
                        holder != null && matches.canBeTarget(holder) ? matches.of(rule, holder) : List.<Match>of()) {
                    if (Mangling.plainName(match).equals(wanted.name())
                            && Types.sameErasure(
                                    universe.asMemberOf(type, Namesakes.signatureOf(match))
                                            .parameters(),
                                    wanted.signature().parameters())) {
                        found.add(match);
                    }
                }
            }
        }
        return found;
    }

    private List<Rule> suppliers(Member wanted) {
        return rules.adds(Member.Kind.METHOD).stream()
                .filter(rule -> !rule.declaration().is(Flags.STATIC | Flags.PRIVATE)
                        && Matcher.matchName(rule.declaration().name(), Name.fixed(wanted.name()), Bindings.EMPTY)
                                != null)
                .toList();
    }

    private List<Member> prefixedMethods(ClassType added) {
        return universe.members(added, Member.Kind.METHOD).stream()
                .filter(method -> method.is(Flags.ABSTRACT) && method.name().indexOf('$') > 0)
                .toList();
    }
}
