package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.gradual.operations.Use.Form;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Findings;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.sites.Spans;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.ViewCasts;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ast.BinaryExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FunctionalExpression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.jspecify.annotations.Nullable;

/** The operations on {@code dyn} values in one file. A use that a round shows to be one stays one. */
final class FileOperations implements Rewrite {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
    private static final Set<Form> THROWING = Set.of(Form.CALL, Form.THROW, Form.RESOURCE);

    private final SourceFile file;
    private final Spans spans;
    private final Findings findings;
    private final Predicate<Expression> isRefined;
    private final Map<Use.Key, Use> written = new HashMap<>();
    private final Map<Use.Key, Rewrite> claimed = new LinkedHashMap<>();

    FileOperations(EcjRun.Unit syntax, Findings findings, Predicate<Expression> isRefined) {
        this.isRefined = isRefined;
        this.file = syntax.text().file();
        this.spans = new Spans(syntax.text());
        this.findings = findings;
        Uses.in(syntax).forEach(use -> written.put(use.key(), use));
        for (ViewCasts.View view : ViewCasts.in(file)) {
            Use cast = written.get(new Use.Key(Form.CAST, view.operand()));
            if (cast != null) {
                claim(cast, new Views(spans).of(cast, new Span(view.type(), view.closer())));
            }
        }
    }

    int count() {
        return claimed.size();
    }

    @Override
    public void lower(Edits edits) {
        claimed.values().forEach(rewrite -> rewrite.lower(edits));
    }

    @Override
    public void observe(Round round) {
        learn(Uses.in(unitIn(round)), new Operands(round, false));
    }

    @Override
    public void settle(Round round) {
        EcjRun.Unit unit = unitIn(round);
        List<Use> uses = Uses.in(unit);
        learn(uses, new Operands(round, true));
        for (Use use : uses) {
            if (use.node() instanceof MessageSend marker && use.form() == Form.MARKER) {
                check(use, marker);
            } else if (use.node() instanceof ReferenceExpression reference && claimed.containsKey(use.key())) {
                Use source = Objects.requireNonNull(written.get(use.key()));
                claim(
                        source,
                        new MemberOperations(spans, findings)
                                .reference(source, Markers.hasNoOperands(reference.lhs), reference.descriptor));
            }
        }
        for (IProblem problem : unit.problems()) {
            if (problem.getID() == IProblem.UnreachableCatch) {
                openCatch(unit.text().toSource(problem.getSourceStart()));
            }
        }
    }

    private EcjRun.Unit unitIn(Round round) {
        return round.run().units().stream()
                .filter(unit -> unit.text().file().equals(file))
                .findFirst()
                .orElseThrow();
    }

    private void learn(List<Use> uses, Operands types) {
        for (Use resolved : uses) {
            Use use = written.get(resolved.key());
            Rewrite rewrite = use == null || claimed.containsKey(use.key()) ? null : rewriteOf(use, resolved, types);
            if (use != null && rewrite != null) {
                claim(use, rewrite);
            }
        }
    }

    /** Null if the use is, as far as this round shows, plain Java. */
    private @Nullable Rewrite rewriteOf(Use use, Use resolved, Operands types) {
        MemberOperations members = new MemberOperations(spans, findings);
        Statements statements = new Statements(spans);
        return switch (use.form()) {
            case CALL, FIELD, ELEMENT, UNARY -> {
                if (!types.hasDynReceiver(resolved)) {
                    yield null;
                }
                types.givesDyn(resolved);
                yield use.form() == Form.CALL
                        ? members.call(use, types.packsIn(resolved))
                        : use.form() == Form.UNARY ? members.operator(use, false) : members.variable(use);
            }
            case BINARY -> {
                BinaryExpression binary = (BinaryExpression) resolved.node();
                if (!types.needsRunTime(binary)) {
                    yield null;
                }
                boolean isComparison = COMPARISONS.contains(binary.operatorToString());
                if (!isComparison) {
                    types.givesDyn(resolved);
                }
                yield members.operator(use, isComparison);
            }
            case UPDATE, STEP ->
                types.updatesAtRunTime(resolved) && !isRefined.test(resolved.first())
                        ? new Updates(spans).of(use, resolved.first())
                        : null;
            case REFERENCE -> {
                boolean isUnbound = Operands.isTypeDyn(resolved.first());
                yield isUnbound || types.isDyn(resolved.first()) ? members.reference(use, isUnbound, null) : null;
            }
            case NEGATION, LEFT_CONDITION, RIGHT_CONDITION ->
                types.isDyn(resolved.first()) ? statements.condition(use) : null;
            case LOOP -> types.isDyn(resolved.first()) ? statements.loop(use) : null;
            case THROW -> types.isDyn(resolved.first()) ? statements.thrown(use) : null;
            case SWITCH -> types.isDyn(resolved.first()) ? new Switches(spans).of(use, resolved) : null;
            case RESOURCE -> types.isDynResource(resolved) ? statements.resource(use) : null;
            case TRY, CAST, MARKER -> null;
        };
    }

    private void claim(Use use, Rewrite rewrite) {
        List<Expression> values = new ArrayList<>(use.operands());
        Stream.ofNullable(use.write()).forEach(write -> values.add(write.expression));
        List<Span> functions = values.stream()
                .filter(FunctionalExpression.class::isInstance)
                .map(spans::of)
                .toList();
        for (Span function : functions) {
            findings.reject(Diagnostic.error(
                            Code.JAVA,
                            file.position(function.start()),
                            "this function has no type, as only run time will tell where it goes")
                    .withFix("cast it to its interface, as in (Runnable) () -> ..."));
        }
        claimed.put(use.key(), edits -> {
            rewrite.lower(edits);
            functions.forEach(function -> function.replace(edits, "null"));
        });
    }

    /** The errors stand where ecj has its own about the marker, and take their place. */
    private void check(Use use, MessageSend marker) {
        Position position = file.position(use.key().anchor());
        BlockScope scope = use.scope();
        if (use.operands().stream()
                .anyMatch(each -> each.resolvedType != null && each.resolvedType.id == TypeIds.T_void)) {
            findings.reject(Diagnostic.error(Code.JAVA, position, "an operand of this operation is void"));
        } else if (scope != null && Views.isView(marker)) {
            Stream.ofNullable(Views.check(marker, scope, position)).forEach(findings::reject);
        }
    }

    private void openCatch(int type) {
        for (Use use : written.values()) {
            if (use.node() instanceof TryStatement statement && mayThrowAnything(statement)) {
                Statements.caughtBy(statement).stream()
                        .filter(caught -> spans.of(caught).start() == type)
                        .forEach(caught -> claimed.put(
                                new Use.Key(Form.TRY, type), new Statements(spans).mayThrow(statement, caught)));
            }
        }
    }

    private boolean mayThrowAnything(TryStatement statement) {
        int start = spans.of(statement).start();
        int end = spans.of(statement.tryBlock).end();
        return claimed.keySet().stream()
                .anyMatch(key -> THROWING.contains(key.form()) && start <= key.anchor() && key.anchor() < end);
    }
}
