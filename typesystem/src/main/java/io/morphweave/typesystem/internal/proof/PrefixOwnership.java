package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.program.Implementing;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Gives each prefix to the first aspect that adds a public member under it. */
final class PrefixOwnership {
    private static final String FIX = "choose another prefix, or make the member private";

    private final Map<String, Rule> owners = new HashMap<>();

    /** The outermost prefix of the name, with its {@code #}. */
    static String prefixOf(Name name) {
        return name.prefix().substring(0, name.prefix().indexOf('#') + 1);
    }

    /** The error for a member of a morphing class whose prefix an aspect has. Classes share theirs. */
    Optional<Diagnostic> refuse(Rule ofClass) {
        String prefix = prefixOf(ofClass.declaration().name());
        return Optional.ofNullable(owners.get(prefix))
                .map(owner -> taken(ofClass, "class", prefix, owner, "aspect " + owner.aspect())
                        .withFix("choose another prefix"));
    }

    /** The error for the aspect that has taken the prefix of a morphing class in a library. */
    Optional<Diagnostic> yieldTo(Rule ofClass) {
        String prefix = prefixOf(ofClass.declaration().name());
        return Optional.ofNullable(owners.remove(prefix))
                .map(owner -> taken(owner, "aspect", prefix, ofClass, "classes").withFix(FIX));
    }

    private static Diagnostic taken(Rule rule, String kind, String prefix, Rule owner, String ownerName) {
        return Diagnostic.error(
                        Code.PREFIX_TAKEN,
                        rule.declaration().position(),
                        kind + " " + rule.aspect() + " adds " + rule + ", but the prefix " + prefix + " belongs to "
                                + ownerName)
                .withNote(owner.aspect() + " adds " + owner + " at "
                        + owner.declaration().position());
    }

    /** Claims the rule's prefix for its aspect, unless another has it. */
    Optional<Diagnostic> claim(Rule rule) {
        Declaration declaration = rule.declaration();
        String prefix = prefixOf(declaration.name());
        if (!declaration.isAdd() || declaration.is(Flags.PRIVATE) || prefix.isEmpty()) {
            return Optional.empty();
        }
        return claim(rule, prefix);
    }

    /** An interface in an aspect shares its prefixes, so adding it claims those of its default methods. */
    Optional<Diagnostic> claimDefaults(Rule rule, Universe universe) {
        Declaration declaration = rule.declaration();
        if (declaration.kind() != Declaration.Kind.ADD_INTERFACE) {
            return Optional.empty();
        }
        return universe.members(declaration.addedInterface(), Member.Kind.METHOD).stream()
                .filter(method -> !method.is(Flags.ABSTRACT | Flags.STATIC | Flags.PRIVATE)
                        && method.owner().startsWith(rule.aspect().name() + "$"))
                .map(method -> prefixOf(Implementing.nameOf(method)))
                .filter(prefix -> !prefix.isEmpty())
                .flatMap(prefix -> claim(rule, prefix).stream())
                .findFirst()
                .map(error -> error.withFix("choose another prefix for the interface's methods"));
    }

    private Optional<Diagnostic> claim(Rule rule, String prefix) {
        Rule owner = owners.computeIfAbsent(prefix, key -> rule);
        if (owner.aspect().name().equals(rule.aspect().name())) {
            return Optional.empty();
        }
        return Optional.of(
                taken(rule, "aspect", prefix, owner, "aspect " + owner.aspect()).withFix(FIX));
    }
}
