package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Gives each prefix to the first aspect that adds a public member under it. */
final class PrefixOwnership {
    private final Map<String, Rule> owners = new HashMap<>();

    /** The outermost prefix of the name, with its {@code #}. */
    static String prefixOf(Name name) {
        return name.prefix().substring(0, name.prefix().indexOf('#') + 1);
    }

    /** Claims the rule's prefix for its aspect, unless another has it. */
    Optional<Diagnostic> claim(Rule rule) {
        Declaration declaration = rule.declaration();
        String prefix = prefixOf(declaration.name());
        if (!declaration.isAdd() || declaration.is(Flags.PRIVATE) || prefix.isEmpty()) {
            return Optional.empty();
        }
        Rule owner = owners.computeIfAbsent(prefix, key -> rule);
        if (owner.aspect().name().equals(rule.aspect().name())) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.error(
                        Code.PREFIX_TAKEN,
                        declaration.position(),
                        "aspect " + rule.aspect() + " adds " + rule + ", but the prefix " + prefix
                                + " belongs to aspect " + owner.aspect())
                .withNote(owner.aspect() + " adds " + owner + " at "
                        + owner.declaration().position())
                .withFix("choose another prefix, or make the member private"));
    }
}
