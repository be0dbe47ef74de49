package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.once.FreeNames;
import io.morphweave.lang.internal.once.Surroundings;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.OnceScope;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.once.Binders;
import io.morphweave.typesystem.internal.once.Need;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/**
 * Finds the scope of one {@code once} from its free names.
 *
 * @param word where the {@code once} stands
 * @param written null if the scope is left to inference
 */
record OnceScoping(
        Findings findings,
        Place place,
        Span word,
        Binders binders,
        @Nullable OnceScope written) {
    /**
     * What a round has shown.
     *
     * @param operation null if this or an inner {@code once} is in error
     * @param object the expression for the object that keeps the value, or {@code null}
     */
    record Outcome(
            Operation.@Nullable Once operation,
            String object,
            @Nullable Diagnostic error) {
        static Outcome of(@Nullable Diagnostic error) {
            return new Outcome(null, "null", error);
        }
    }

    /** A free name at an offset of the source. */
    private record Mention(Need need, int offset) {}

    Outcome decide(Round round, Evidence.Occurrence occurrence, Expression value, Span inside) {
        MessageSend call = (MessageSend) occurrence.operation();
        BlockScope scope = Objects.requireNonNull(occurrence.scope());
        LoweredText text = round.run().units().stream()
                .map(EcjRun.Unit::text)
                .filter(each -> each.file().equals(place.file()))
                .findFirst()
                .orElseThrow();
        MorphingClass morph = place.morph();
        FreeNames names = FreeNames.in(
                value,
                new Surroundings(
                        call,
                        scope,
                        binders,
                        morph == null ? List.of() : morph.parameters(),
                        round.run().types(),
                        text));
        List<Mention> mentions = new ArrayList<>();
        for (StubSite site : findings.sites()) {
            if (site.place.file().equals(place.file())
                    && inside.start() <= site.span.start()
                    && site.span.start() < inside.end()) {
                if (site instanceof OnceSite inner && isRefused(inner, round)) {
                    return Outcome.of(null);
                }
                needsOf(site, round).forEach(need -> mentions.add(new Mention(need, site.span.start())));
            }
        }
        names.uses().forEach(use -> mentions.add(new Mention(use.need(), text.toSource(use.offset()))));
        Diagnostic escape = mentions.stream()
                .sorted(Comparator.comparing(mention -> mention.need().scope() != null))
                .map(mention -> mention.need().escapeFrom(written, place.file().position(mention.offset())))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return escape != null
                ? Outcome.of(escape)
                : placed(mentions.stream().map(Mention::need).toList(), names, scope);
    }

    /** Outer sites settle first, but this one needs to know the inner one's scope. */
    private static boolean isRefused(OnceSite inner, Round round) {
        inner.settle(round);
        return inner.isRefused();
    }

    private List<Need> needsOf(StubSite site, Round round) {
        Operation operation = site instanceof OnceSite inner ? inner.decided() : site.operation(round);
        Evidence.Occurrence occurrence = site.occurrence(round);
        if (operation == null || occurrence == null) {
            return List.of();
        }
        boolean isOnThis = occurrence.receiver() instanceof SingleNameReference name
                && new String(name.token).equals(Template.THIS);
        return isOnThis ? binders.needsOnThis(operation) : binders.needsOf(operation);
    }

    private Outcome placed(List<Need> needs, FreeNames names, BlockScope scope) {
        if (place.morph() != null && OnceScope.ASPECT.equals(written)) {
            return Outcome.of(Diagnostic.error(
                            Code.SCOPE_ESCAPE,
                            place.position(word),
                            "a morphing class has no scope 'aspect': its widest is 'class'")
                    .withFix("write once(class, ...), or keep the value in a static field, which all instances share"));
        }
        Operation.Once once = binders.place(written, needs, names.inValue(), "");
        Template body = place.template();
        ReferenceBinding innermost = scope.enclosingSourceType();
        ReferenceBinding used = names.objectClass();
        if (!once.scope().isPerObject()) {
            return new Outcome(once, "null", null);
        } else if (used == null && body != null && body.hasReceiver()) {
            return new Outcome(once, Template.THIS, null);
        } else if (used == null && (scope.methodScope().isStatic || scope.methodScope().isConstructorCall)) {
            return Outcome.of(Diagnostic.error(
                            Code.SCOPE_ESCAPE,
                            place.position(word),
                            "there is no object here, so there is no scope 'instance'")
                    .withFix("write a wider scope, or leave the scope out"));
        }
        // An anonymous class has no name for its object, but each object inside it belongs to just one.
        boolean isInnermost = used == null || used.isAnonymousType() || TypeBinding.equalsEquals(used, innermost);
        ReferenceBinding holder = used == null || isInnermost ? innermost : used;
        return new Outcome(
                binders.place(written, needs, names.inValue(), ModelTypes.nameOf(holder)),
                isInnermost ? "this" : new String(holder.sourceName()) + ".this",
                null);
    }
}
