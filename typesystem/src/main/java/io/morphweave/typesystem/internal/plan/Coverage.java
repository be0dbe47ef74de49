package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of each abstract add that some receiver may have no body for. */
public final class Coverage {
    private final Universe universe;
    private final MemberLookup bodies;

    private Coverage(Universe universe, Aspect aspect) {
        this.universe = universe;
        List<Block> blocks = new ArrayList<>();
        for (Block block : aspect.blocks()) {
            blocks.add(new Block(
                    block.variables(),
                    block.range(),
                    block.conditions(),
                    block.declarations().stream()
                            .filter(declaration -> !isAbstract(declaration))
                            .toList()));
        }
        this.bodies = new MemberLookup(
                universe, List.of(new Aspect(aspect.name(), aspect.sourceFile(), blocks, aspect.sites())));
    }

    /** A prefix belongs to one aspect, so no other can supply a body. */
    public static List<Diagnostic> check(Universe universe, List<Aspect> aspects) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Aspect aspect : aspects) {
            for (Rule rule : aspect.rules()) {
                if (isAbstract(rule.declaration())) {
                    new Coverage(universe, aspect).warning(rule).ifPresent(warnings::add);
                }
            }
        }
        return warnings;
    }

    private static boolean isAbstract(Declaration declaration) {
        return declaration.kind() == Declaration.Kind.ADD_METHOD && declaration.template() == null;
    }

    private Optional<Diagnostic> warning(Rule rule) {
        Declaration declaration = rule.declaration();
        Range range = rule.block().range();
        boolean isGround = range != null && Types.variablesIn(range.owner()).isEmpty();
        for (Matcher.Hit hit : isGround
                ? new Matcher(universe).matches(rule.block(), declaration.target(), Bindings.EMPTY)
                : List.of(new Matcher.Hit(null, Bindings.EMPTY))) {
            Name name = hit.bindings().apply(declaration.name());
            Type gap = gap(
                    rule,
                    declaration.target(),
                    name,
                    GeneratedSignature.of(declaration, hit.member(), hit.bindings()),
                    new HashSet<>());
            if (gap != null) {
                ClassDef definition = definitionOf(gap);
                String receiver = gap instanceof ClassType && definition != null && !definition.is(Flags.ABSTRACT)
                        ? "an instance of "
                        : "a subtype of ";
                return Optional.of(Diagnostic.warning(
                                Code.UNCOVERED_ADD,
                                declaration.position(),
                                receiver + (gap instanceof TypeVar ? Types.erasure(gap) : gap)
                                        + " may have no body for " + name + ", and would throw AbstractMethodError")
                        .withFix("give this declaration a body, or seal " + Types.erasure(declaration.target())
                                + " and add one to each permitted class"));
            }
        }
        return Optional.empty();
    }

    /** The type, or one that it permits, whose instances may lack a body; null if all have one. */
    private @Nullable Type gap(Rule rule, Type type, Name name, Signature promised, Set<String> seen) {
        for (Candidate body : bodies.find(rule.aspect(), rule.block(), type, name, Member.Kind.METHOD, false)) {
            if ((body.flags() & Flags.STATIC) == 0
                    && (overridesOpenly(body, rule, promised)
                            || (Types.sameErasure(body.signature().parameters(), promised.parameters())
                                    && Namesakes.keeps(universe, body.signature(), promised)))) {
                return null;
            }
        }
        ClassDef definition = definitionOf(type);
        if (definition == null
                || definition.permitted().isEmpty()
                || !definition.is(Flags.ABSTRACT)
                || definition.is(Flags.ENUM)
                || !seen.add(definition.name())) {
            return type;
        }
        for (String permitted : definition.permitted()) {
            ClassDef heir = universe.find(permitted);
            if (heir == null) {
                return ClassType.of(permitted);
            }
            ClassType narrowed = Narrowing.of(universe, type, heir);
            Type gap = narrowed == null ? null : gap(rule, narrowed, name, promised, new HashSet<>(seen));
            if (gap != null) {
                return gap;
            }
        }
        return null;
    }

    /** The proofs have shown that such a body, in a subtype, fits. */
    private boolean overridesOpenly(Candidate body, Rule rule, Signature promised) {
        if (!(body.operation() instanceof Operation.AddedUse use)) {
            return false;
        }
        Rule lower = rule.aspect().rules().get(use.declaration());
        Type target = Types.erasure(rule.declaration().target());
        List<Type> parameters = body.signature().parameters();
        return OpenOverrides.guardOf(lower, rule) != null
                && !Types.erasure(use.target()).equals(target)
                && universe.isSubtype(Types.erasure(lower.declaration().target()), target)
                && (Types.sameErasure(parameters, promised.parameters())
                        || (OpenOverrides.areOpen(universe, lower, rule)
                                && OpenOverrides.agree(parameters, promised.parameters())));
    }

    private @Nullable ClassDef definitionOf(Type type) {
        return universe.find(((ClassType) Types.erasure(type)).name());
    }
}
