package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.headers.Loop;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.once.WrittenScope;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.OnceScope;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.once.Binders;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.jspecify.annotations.Nullable;

/** Recognises the calls in one file that mean {@code once} unless Java knows a method of that name. */
record OnceSites(Findings findings, Spans spans, JavaNames names, Headers headers, Universe universe) {
    static final String WORD = "once";

    /** The expression to keep, if this unqualified call may be a {@code once}; else null. */
    @Nullable
    Expression find(Place place, MessageSend call, MemberName member) {
        Template body = place.template();
        if (!member.toString().equals(WORD)
                || call.arguments == null
                || call.arguments.length > 2
                || call.typeArguments != null
                || member.mayBeSpecial(place)
                || (body != null
                        && !member.javaMembers(
                                        universe, body.rule().declaration().target())
                                .isEmpty())) {
            return null;
        }
        Expression value = call.arguments[call.arguments.length - 1];
        OnceScope written = call.arguments.length == 2 ? WrittenScope.of(call.arguments[0]) : null;
        boolean isFree = names.isFree(WORD, place);
        Span first = spans.of(call.arguments[0]);
        int parenthesis = spans.skip(member.span().end(), "");
        // A lowered keyword ends where it starts, so its letters may still lie before the comma.
        int last = call.arguments.length == 1 ? parenthesis : spans.skip(first.end(), "class");
        if (call.arguments.length == 2 && written == null) {
            findings.add(place, new UnknownScope(findings, place, member.span(), first, last, isFree));
            return null;
        }
        OnceSite.Syntax syntax =
                new OnceSite.Syntax(member.span(), new Span(parenthesis, last + 1), closing(call, value));
        OnceScoping scoping = new OnceScoping(findings, place, member.span(), bindersAround(place), written);
        findings.addSite(number -> new OnceSite(number, place, syntax, scoping, isFree));
        return value;
    }

    /** Ecj counts the parentheses around a call as part of it, and not the closing brackets of a type. */
    private int closing(MessageSend call, Expression value) {
        int end = spans.skip(spans.of(value).end(), ">[]");
        return spans.text().file().text().startsWith(")", end)
                ? end
                : spans.of(call).end() - 1;
    }

    private Binders bindersAround(Place place) {
        Template body = place.template();
        MorphingClass morph = place.morph();
        if (body == null) {
            return new Binders(
                    morph == null ? null : new ClassType(morph.name(), List.copyOf(morph.parameters()), null),
                    List.of());
        }
        Template whole = headers.templates().stream()
                .filter(each -> each.rule().isSame(body.rule()))
                .findFirst()
                .orElseThrow();
        Loop innermost = body.loop();
        Stream<Block> loops = whole.loops().stream()
                .flatMap(Loop::all)
                .filter(loop -> innermost != null
                        && loop.all().anyMatch(each -> each.context().equals(innermost.context())))
                .map(Loop::block);
        return new Binders(
                body.rule().declaration().target(),
                Stream.concat(Stream.of(whole.rule().block()), loops).toList());
    }
}
