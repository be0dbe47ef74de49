package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.headers.Loop;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.syntax.LoopSyntax;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.ForStatement;
import org.eclipse.jdt.internal.compiler.ast.IfStatement;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.jspecify.annotations.Nullable;

/** Recognises the loops over members in one file, which the header pass has lowered all but for their sites. */
record LoopSites(Findings findings, Spans spans, Headers headers) {
    private static final TypeVar PHANTOM = new TypeVar("stub", "V", TypeVar.Kind.METHOD_PARAMETER, List.of(), List::of);
    private static final Signature START =
            new Signature(List.of(PHANTOM), List.of(), ClassType.of(Loop.ROUNDS.name(), PHANTOM), List.of());

    /** The statement that the user wrote, if this is a lowered loop over members; else null. */
    static @Nullable Statement statementOf(ForStatement loop) {
        return loop.initializations != null
                        && loop.initializations.length == 1
                        && loop.initializations[0] instanceof LocalDeclaration cursor
                        && new String(cursor.name).startsWith(Loop.CURSOR)
                        && loop.action instanceof org.eclipse.jdt.internal.compiler.ast.Block round
                        && round.statements != null
                        && round.statements.length > 1
                        && round.statements[1] instanceof IfStatement guard
                ? guard.thenStatement
                : null;
    }

    /** Adds the loop's site, and gives the body as its statement sees it. Null if no body is around the loop. */
    @Nullable
    Template enter(Place place, ForStatement statement) {
        int start = spans.of(statement).start();
        Template body = place.template();
        Loop loop = body == null
                ? null
                : body.loops().stream()
                        .filter(each -> each.syntax().head().span().start() == start)
                        .findFirst()
                        .orElse(null);
        if (body == null || loop == null) {
            reject(place, start);
            return null;
        }
        LoopSyntax syntax = loop.syntax();
        Candidate rounds = new Candidate(new Operation.Loop(loop.block()), START, 0);
        Span keyword = new Span(syntax.keyword().start(), syntax.keyword().end());
        Span head = new Span(syntax.open().start(), syntax.close().start());
        findings.addSite(number -> new IntrinsicSite(
                number,
                place,
                keyword,
                "rounds",
                round -> rounds,
                (site, edits) -> head.replace(
                        edits, site.atOpening() + "null" + site.atClosing() + ".<" + loop.phantom() + ">rounds()")));
        return body.inside(loop);
    }

    /** A loop that is in no template went with a declaration that has an error of its own. */
    private void reject(Place place, int start) {
        headers.templates().stream()
                .filter(body -> body.file().equals(place.file()))
                .flatMap(body -> body.loops().stream())
                .flatMap(Loop::all)
                .filter(loop -> loop.syntax().head().span().start() == start)
                .forEach(loop -> {
                    findings.reject(Diagnostic.error(
                                    Code.SYNTAX,
                                    place.file().position(start),
                                    "a 'for' over members cannot stand in a static context inside a body, where the match is out of reach")
                            .withFix("move it to the body itself, a lambda, or an instance method of the local class"));
                    findings.add(place, loop::blank);
                });
    }

    /** Spells a word that names a loop's variable as the template declares it. */
    void rename(Place place, Span word, @Nullable TypeVar variable) {
        Template body = place.template();
        Loop loop = body == null ? null : body.loop();
        String lowered = loop == null || variable == null || variable.kind() == TypeVar.Kind.EXCEPTIONS
                ? null
                : loop.lowered().get(variable.name());
        if (lowered != null) {
            findings.add(place, edits -> word.replace(edits, lowered));
        }
    }
}
