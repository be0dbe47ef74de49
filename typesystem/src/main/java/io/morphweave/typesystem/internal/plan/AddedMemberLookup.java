package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.match.Subsumption;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.PartialView;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the added members of a receiver, whether its class is known or is a pattern variable. */
final class AddedMemberLookup {
    private final Universe universe;
    private final Rules rules;
    private final Matches matches;
    private final Matcher matcher;
    private final Subsumption subsumption;

    /** One way in which a declaration provably generates the wanted name. */
    private record Proof(Bindings bindings, @Nullable Member member, Operation.@Nullable MemberUse origin) {}

    AddedMemberLookup(Universe universe, Rules rules, Matches matches) {
        this.universe = universe;
        this.rules = rules;
        this.matches = matches;
        this.matcher = new Matcher(universe);
        this.subsumption = new Subsumption(universe);
    }

    List<Candidate> find(
            @Nullable Aspect inAspect,
            @Nullable Block inBlock,
            List<Condition> facts,
            Type receiver,
            Name name,
            Member.Kind kind) {
        List<Rule> visible = visible(inAspect, name, kind);
        Map<String, Candidate> byIdentity = new LinkedHashMap<>();
        OpenlyOverridden overridden = new OpenlyOverridden(universe);
        for (Type type : typesOf(receiver)) {
            for (Rule rule : visible) {
                for (Candidate candidate :
                        generatedFor(rule, receiver, type, factsApply(rule, type, inBlock) ? facts : List.of(), name)) {
                    String identity = kind == Member.Kind.METHOD
                            ? identity(candidate.signature())
                            : String.valueOf(byIdentity.size());
                    if (!overridden.includes(rule, type, candidate)) {
                        byIdentity.merge(identity, candidate, this::moreSpecific);
                    }
                }
                if (kind == Member.Kind.FIELD && !byIdentity.isEmpty()) {
                    return List.copyOf(byIdentity.values());
                }
            }
        }
        return List.copyOf(byIdentity.values());
    }

    /** The declarations that provably give the receiver, or one of its supertypes, an interface; skipped ones too. */
    List<Candidate> interfaces(@Nullable Block inBlock, List<Condition> facts, Type receiver) {
        List<Candidate> found = new ArrayList<>();
        for (Type type : rules.interfaceAdds().isEmpty() ? List.<Type>of() : typesOf(receiver)) {
            for (Rule rule : rules.interfaceAdds()) {
                found.addAll(generatedFor(
                        rule,
                        receiver,
                        type,
                        factsApply(rule, type, inBlock) ? facts : List.of(),
                        Declaration.IMPLEMENTS));
            }
        }
        return found;
    }

    /** Only a target is known as its class is woven; a field's type, say, has its type arguments filled in. */
    private static boolean factsApply(Rule rule, Type type, @Nullable Block inBlock) {
        Type target = rule.declaration().target();
        return inBlock == null
                || !Subsumption.isUnknownClass(type)
                || inBlock.declarations().stream()
                        .anyMatch(declaration -> declaration.target().equals(type))
                || Namesakes.isParameterized(rule)
                || Subsumption.ignoresTypeArguments(rule.block(), target);
    }

    /** An aspect's own private members come first, since their prefix is free for others. */
    private List<Rule> visible(@Nullable Aspect inAspect, Name name, Member.Kind kind) {
        List<Rule> visible = new ArrayList<>();
        for (Rule rule : rules.adds(kind)) {
            Name declared = rule.declaration().name();
            if (name.prefix().startsWith(declared.prefix())
                    && Matcher.matchName(declared, name, Bindings.EMPTY) != null) {
                if (!rule.declaration().is(Flags.PRIVATE)) {
                    visible.add(rule);
                } else if (inAspect != null
                        && inAspect.name().equals(rule.aspect().name())) {
                    visible.add(0, rule);
                }
            }
        }
        return visible;
    }

    private List<Type> typesOf(Type receiver) {
        List<Type> types = new ArrayList<>();
        for (Type at = receiver;
                at instanceof TypeVar variable;
                at = variable.bounds().isEmpty()
                        ? ClassType.OBJECT
                        : variable.bounds().get(0)) {
            if (variable.kind() == TypeVar.Kind.REFERENCE) {
                types.add(variable);
            }
        }
        types.addAll(universe.supertypes(receiver));
        return types;
    }

    private List<Candidate> generatedFor(Rule rule, Type receiver, Type type, List<Condition> facts, Name name) {
        Declaration declaration = rule.declaration();
        ClassDef definition = type instanceof ClassType classType ? universe.find(classType.name()) : null;
        if (type instanceof ClassType && (definition == null || !matches.canBeTarget(definition))) {
            return List.of();
        }
        // A woven class gets its members once, for all of its type arguments.
        boolean isWoven = definition != null && !Namesakes.isParameterized(rule);
        Type view = definition != null && isWoven ? universe.selfType(definition) : type;
        Bindings bindings = matcher.matchTarget(rule.block(), declaration.target(), view);
        bindings = bindings == null ? null : Matcher.matchName(declaration.name(), name, bindings);
        List<Candidate> candidates = new ArrayList<>();
        for (Proof proof : bindings == null ? List.<Proof>of() : proofs(rule, facts, bindings)) {
            Signature signature = GeneratedSignature.of(declaration, proof.member(), proof.bindings());
            int flags = (declaration.flags() & (Flags.STATIC | Flags.FINAL))
                    | GeneratedSignature.varargs(declaration, proof.member(), signature);
            boolean isInherited = isWoven && !declaration.is(Flags.STATIC);
            Signature seen = isInherited ? universe.asMemberOf((ClassType) type, signature) : signature;
            Type target = isWoven && !dependsOnArguments(rule)
                    ? Types.erasure(type)
                    : type instanceof TypeVar ? type : declaration.target() instanceof ClassType ? receiver : type;
            candidates.add(new Candidate(
                    new Operation.AddedUse(
                            rule.aspect().name(), declaration.index(), target, proof.origin(), seen.parameters()),
                    seen,
                    flags,
                    isInherited ? PartialView.of(universe, (ClassType) type, signature) : null));
        }
        return candidates;
    }

    /** Whether the receiver's type arguments may select among the declarations for its subtypes. */
    private static boolean dependsOnArguments(Rule rule) {
        return rule.aspect().rules().stream()
                .anyMatch(other -> other.declaration().isAdd() && Namesakes.isParameterized(other));
    }

    private List<Proof> proofs(Rule rule, List<Condition> facts, Bindings bindings) {
        Block block = rule.block();
        Type target = rule.declaration().target();
        Range written = block.range();
        if (written == null) {
            Bindings met = subsumption.meetsConditions(block, target, facts, bindings);
            return met == null ? List.of() : List.of(new Proof(met, null, null));
        }
        Range range = Targets.asSeenFrom(target, written);
        List<Proof> proofs = new ArrayList<>();
        for (Condition fact : facts) {
            Bindings covered = fact.mustExist() ? subsumption.covers(range, fact.range(), bindings) : null;
            covered = covered == null ? null : subsumption.meetsConditions(block, target, facts, covered);
            if (covered != null && (proofs.isEmpty() || rule.declaration().kind() == Declaration.Kind.ADD_METHOD)) {
                proofs.add(new Proof(covered, null, Assumptions.useOf(fact.range(), false)));
            }
        }
        Type owner = bindings.apply(range.owner());
        if (!Subsumption.isUnknownClass(owner)
                && (proofs.isEmpty() || rule.declaration().kind() == Declaration.Kind.ADD_METHOD)) {
            for (Matcher.Hit hit : matcher.matches(block, target, bindings)) {
                Member member = Objects.requireNonNull(hit.member());
                proofs.add(new Proof(
                        hit.bindings(),
                        member,
                        new Operation.MemberUse(
                                owner,
                                member.kind(),
                                Name.fixed(member.name()),
                                member.signature().parameters(),
                                false)));
            }
        }
        return proofs;
    }

    /** Of two inherited from unrelated types, Java takes the one with the more specific result. */
    private Candidate moreSpecific(Candidate first, Candidate later) {
        Type firstResult = first.signature().result();
        Type laterResult = later.signature().result();
        boolean isHidden = first.operation() instanceof Operation.AddedUse near
                && later.operation() instanceof Operation.AddedUse far
                && universe.isSubtype(
                        near.target(), far.target() instanceof ClassType above ? above.raw() : far.target());
        return !isHidden && !laterResult.equals(firstResult) && universe.isSubtype(laterResult, firstResult)
                ? later
                : first;
    }

    private static String identity(Signature signature) {
        return signature.parameters().stream()
                .map(type -> Subsumption.isUnknownClass(type) ? type.toString() : type.descriptor())
                .collect(Collectors.joining(","));
    }
}
