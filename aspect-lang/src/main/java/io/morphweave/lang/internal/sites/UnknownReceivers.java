package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.PartialView;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Candidate;
import io.morphweave.typesystem.internal.plan.UnknownArguments;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.jspecify.annotations.Nullable;

/** Judges a use on a receiver that is, or may be, raw or has wildcards. A stub hides the receiver's type from ecj. */
record UnknownReceivers(Round round, MemberSite site, Evidence.Occurrence occurrence, Candidate chosen) {
    /** Null for a site that uses no member, or that has no meaning in this round. */
    static @Nullable UnknownReceivers of(StubSite site, Round round) {
        Evidence.Occurrence occurrence = site.occurrence(round);
        if (occurrence == null || !(site instanceof MemberSite use)) {
            return null;
        }
        Operation operation = use.operation(round);
        return use.candidates().stream()
                .filter(candidate -> candidate.operation().equals(operation))
                .findFirst()
                .map(chosen -> new UnknownReceivers(round, use, occurrence, chosen))
                .orElse(null);
    }

    /** Whether the source suppresses unchecked warnings here. */
    boolean allowsUnchecked() {
        Template body = site.place.template();
        return (body != null && body.rule().declaration().is(Flags.UNCHECKED))
                || round.run().unitOf(site.place.file()).allowsUnchecked(occurrence.selector());
    }

    /** Java's unchecked warning, or its error; null if it has neither. */
    @Nullable
    Diagnostic check() {
        Position position = site.place.position(site.span);
        PartialView view = chosen.view();
        if (view == null) {
            return crossesObjects()
                    ? Diagnostic.warning(
                                    Code.JAVA,
                                    position,
                                    "unchecked use of " + site.member
                                            + ", which may be typed for other type arguments than those of this")
                            .withFix("give the target variables for its type arguments")
                    : null;
        }
        boolean isField = site.member.kind() == Member.Kind.FIELD;
        String use = isField
                ? "write to " + site.member
                : "call of " + site.member + "(" + new TypeList(view.declared().parameters()) + ")";
        if (view.isRaw()) {
            return (isField ? isAssigned() : !view.isCallable())
                    ? Diagnostic.warning(
                                    Code.JAVA,
                                    position,
                                    "unchecked " + use + " as a member of the raw type " + view.owner())
                            .withFix("give " + view.owner() + " its type arguments")
                    : null;
        }
        return (isField ? writesValue() : !view.isCallable() && passesValue())
                ? Diagnostic.error(
                        Code.JAVA,
                        position,
                        "this " + use + " needs a type argument that " + view.owner() + " leaves unknown")
                : null;
    }

    /** The site without code which tells the weaver that a body writes the field; null if it need not know. */
    @Nullable
    Operation write() {
        Template body = site.place.template();
        return body == null || !writesValue()
                ? null
                : UnknownArguments.writeOf(
                        chosen.operation(),
                        chosen.signature().result(),
                        body.rule(),
                        round.universe()::hasUnknownArguments);
    }

    /** Advice for {@code Cell<?>} matches over the type parameters of {@code this}, which another Cell does not share. */
    private boolean crossesObjects() {
        Template body = site.place.template();
        if (body == null) {
            return false;
        }
        Rule rule = body.rule();
        Range range = rule.block().range();
        Universe universe = round.universe();
        if (rule.declaration().addsMemberOrInterface()
                || rule.declaration().kind().isOnClass()
                || rule.declaration().is(Flags.STATIC)
                || !(rule.declaration().target() instanceof ClassType target)
                || !universe.hasUnknownArguments(target)
                || range == null
                || !reachesOthers(range)) {
            return false;
        }
        ClassDef definition = universe.find(target.name());
        Type self = definition == null ? target : universe.selfType(definition);
        // The conditions of a loop's statement may fail for a member that the advice matches.
        Block block =
                body.loop() == null ? rule.block() : new Block(rule.block().variables(), range, List.of(), List.of());
        return new Matcher(universe)
                .matchesAmong(universe.members(self, range.pattern().kind()), block, target, Bindings.EMPTY).stream()
                        .map(hit -> Objects.requireNonNull(hit.member()).signature())
                        .anyMatch(
                                matched -> !Collections.disjoint(Types.variablesIn(matched), Types.variablesIn(self)));
    }

    /** What is added for the matched member has the types of {@code Cell<?>}, so even on this it may hold any Cell's. */
    private boolean reachesOthers(Range range) {
        if (chosen.operation() instanceof Operation.AddedUse added) {
            return range.use().equals(added.member())
                    && (occurrence.operation().bits & ASTNode.IsStrictlyAssigned) == 0
                    && Types.variablesIn(chosen.signature()).stream().anyMatch(TypeVar::isPatternVariable);
        }
        return chosen.operation() instanceof Operation.MemberUse use
                && use.withoutValue().equals(range.use())
                && !(occurrence.receiver() instanceof SingleNameReference name
                        && Template.THIS.equals(new String(name.token)));
    }

    private boolean isAssigned() {
        return occurrence.operation() instanceof FieldReference field
                && (field.bits & (ASTNode.IsStrictlyAssigned | ASTNode.IsCompoundAssigned)) != 0;
    }

    /** Every type argument admits {@code null}. */
    private boolean writesValue() {
        return isAssigned() && !round.evidence(site.place).isCleared(occurrence.operation());
    }

    /** The weaver must find the same in the compiled call, where a cast leaves {@code null} as it is. */
    boolean passesOnlyNull() {
        return !arguments().isEmpty() && !passesValue();
    }

    private boolean passesValue() {
        return !arguments().stream().allMatch(UnknownReceivers::isNull);
    }

    private List<Expression> arguments() {
        return occurrence.operation() instanceof MessageSend call && call.arguments != null
                ? List.of(call.arguments)
                : List.of();
    }

    private static boolean isNull(Expression value) {
        return value instanceof CastExpression cast ? isNull(cast.expression) : value instanceof NullLiteral;
    }
}
