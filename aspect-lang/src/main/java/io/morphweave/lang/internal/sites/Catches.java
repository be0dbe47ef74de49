package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.Argument;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.ThrowStatement;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.ast.UnionTypeReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.jspecify.annotations.Nullable;

/** Recognises the catch clauses of a body that have to do with an exception pack. */
record Catches(Findings findings, Spans spans, Headers headers) {
    /** @param packs gives the exception pack that a type names, or null */
    void of(Place place, TryStatement statement, Function<TypeReference, @Nullable TypeVar> packs) {
        for (int i = 0; statement.catchArguments != null && i < statement.catchArguments.length; i++) {
            Argument parameter = statement.catchArguments[i];
            Statement block = statement.catchBlocks[i];
            List<TypeReference> types = parameter.type instanceof UnionTypeReference union
                    ? List.of(union.typeReferences)
                    : List.of(parameter.type);
            List<Span> classes = types.stream()
                    .filter(type -> packs.apply(type) == null)
                    .map(spans::of)
                    .toList();
            List<TypeVar> caught =
                    types.stream().map(packs).filter(Objects::nonNull).toList();
            if (!classes.isEmpty()) {
                Span guarded = new Span(
                        spans.of(statement).start(),
                        spans.of(statement.tryBlock).end());
                findings.add(
                        place,
                        new OpenCatch(
                                place,
                                spans.of(statement.tryBlock).start() + 1,
                                classes,
                                rethrows(parameter, block),
                                round -> packsThrownIn(place, guarded, round)));
            }
            if (caught.size() > 1) {
                findings.reject(Diagnostic.error(
                                Code.UNSUPPORTED,
                                place.position(spans.of(parameter.type)),
                                "a catch clause can hold only one pack")
                        .withFix("give " + caught.get(1) + " a catch clause of its own"));
            } else if (!caught.isEmpty()) {
                filter(place, parameter, block, caught.get(0), classes);
            }
        }
    }

    /** The clause catches the pack's bound; its first statement throws on what is neither the pack's nor one of the other classes. */
    private void filter(Place place, Argument parameter, Statement block, TypeVar pack, List<Span> classes) {
        String name = new String(parameter.name);
        String guard = classes.stream()
                .map(type -> " if (!((java.lang.Object) " + name + " instanceof " + type.oneLineIn(place.file()) + "))")
                .collect(Collectors.joining());
        Signature signature = new Signature(List.of(), List.of(ClassType.THROWABLE), Primitive.VOID, List.of());
        Candidate filter = new Candidate(new Operation.CatchFilter(pack), signature, 0);
        findings.addSite(number -> new IntrinsicSite(
                number,
                place,
                spans.of(parameter.type),
                "filter",
                round -> filter,
                (site, edits) ->
                        edits.close(spans.of(block).start() + 1, guard + " " + site.on("null") + "(" + name + ");")));
    }

    private List<String> packsThrownIn(Place place, Span guarded, Round round) {
        Set<String> standIns = new LinkedHashSet<>();
        for (StubSite site : findings.sites()) {
            boolean isInside = site.place.file().equals(place.file())
                    && guarded.start() <= site.span.start()
                    && site.span.start() < guarded.end();
            Evidence.Occurrence occurrence = isInside ? site.occurrence(round) : null;
            if (occurrence != null
                    && occurrence.operation() instanceof MessageSend call
                    && call.binding != null
                    && call.binding.thrownExceptions != null) {
                for (ReferenceBinding thrown : call.binding.thrownExceptions) {
                    standIns.add(ModelTypes.nameOf(thrown));
                }
            }
        }
        standIns.retainAll(headers.standIns().keySet());
        return List.copyOf(standIns);
    }

    /** Empty if the parameter is assigned to, as it may then hold anything. */
    private List<Span> rethrows(Argument parameter, Statement block) {
        List<Span> operands = new ArrayList<>();
        List<Assignment> assignments = new ArrayList<>();
        block.traverse(
                new ASTVisitor() {
                    @Override
                    public boolean visit(ThrowStatement statement, @Nullable BlockScope scope) {
                        if (statement.exception instanceof SingleNameReference name
                                && Arrays.equals(name.token, parameter.name)) {
                            operands.add(spans.of(name));
                        }
                        return true;
                    }

                    @Override
                    public boolean visit(Assignment assignment, @Nullable BlockScope scope) {
                        if (assignment.lhs instanceof SingleNameReference name
                                && Arrays.equals(name.token, parameter.name)) {
                            assignments.add(assignment);
                        }
                        return true;
                    }

                    @Override
                    public boolean visit(TypeDeclaration local, @Nullable BlockScope scope) {
                        return false;
                    }
                },
                null);
        return assignments.isEmpty() ? operands : List.of();
    }
}
