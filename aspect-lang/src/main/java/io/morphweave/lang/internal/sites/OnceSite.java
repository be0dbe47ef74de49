package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.once.ThrownTypes;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.stubs.Stub;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/**
 * {@code once(e)}. At first {@code e} is the argument of a probe, which shows its type and its free names. Then it
 * becomes the lambda in {@code Site7.at(object, $mj).once(() -> e)}, whose stub gives and throws what {@code e} does.
 */
final class OnceSite extends StubSite {
    private static final TypeVar VALUE = new TypeVar("stub", "V", TypeVar.Kind.METHOD_PARAMETER, List.of(), List::of);
    private static final String THUNK = "io/morphweave/runtime/internal/Thunk";

    /**
     * Where the call's parts stand.
     *
     * @param opening from the parenthesis up to the expression, so with any scope
     * @param end the offset of the closing parenthesis
     */
    record Syntax(Span word, Span opening, int end) {}

    private final Syntax syntax;
    private final OnceScoping scoping;
    private boolean isClaimed;
    private @Nullable Stub stub;

    private OnceForm form = OnceForm.PROBE;
    private OnceScoping.@Nullable Outcome outcome;

    OnceSite(int number, Place place, Syntax syntax, OnceScoping scoping, boolean isClaimed) {
        super(number, place, syntax.word(), Member.Kind.METHOD, OnceSites.WORD);
        this.syntax = syntax;
        this.scoping = scoping;
        this.isClaimed = isClaimed;
    }

    @Override
    public void observe(Round round) {
        isClaimed |= round.evidence(place).isUnresolved(span);
        if (isClaimed && stub == null) {
            stub = probe(round);
        }
        Expression value = valueIn(round);
        if (form == OnceForm.PROBE && value != null && OnceForm.of(value) == OnceForm.STATEMENT) {
            // No probe takes this, and its error would hide the code around.
            settle(round);
        }
    }

    @Override
    public void settle(Round round) {
        Evidence.Occurrence occurrence = occurrence(round);
        Expression value = valueIn(round);
        if (occurrence == null || value == null || failure(round) != null) {
            return;
        }
        outcome = scoping.decide(
                round, occurrence, value, new Span(syntax.opening().end(), syntax.end()));
        Operation operation = outcome.operation();
        Type type = operation == null ? null : resultOf((MessageSend) occurrence.operation(), value, round);
        if (operation == null) {
            form = OnceForm.PROBE;
            stub = probe(round);
        } else if (type != null) {
            Stub typed = round.stubs()
                    .of(
                            shape,
                            ClassType.OBJECT,
                            List.of(new Candidate(operation, signature(type, value, occurrence, round), 0)));
            form = typed == null ? OnceForm.PROBE : form == OnceForm.PROBE ? OnceForm.of(value) : form;
            stub = typed == null ? probe(round) : typed;
            outcome = typed == null ? OnceScoping.Outcome.of(unnameableException()) : outcome;
        }
    }

    /** The expression as this round resolved it. */
    private @Nullable Expression valueIn(Round round) {
        Evidence.Occurrence occurrence = occurrence(round);
        if (occurrence == null
                || occurrence.scope() == null
                || !(occurrence.operation() instanceof MessageSend call)
                || call.arguments == null) {
            return null;
        }
        return form.valueIn(call.arguments[0]);
    }

    /** A primitive type, or the variable that Java infers. Null while the expression has no type. */
    private @Nullable Type resultOf(MessageSend call, Expression value, Round round) {
        if (OnceForm.of(value) == OnceForm.STATEMENT) {
            return Primitive.VOID;
        }
        if (call.binding == null || !call.binding.isValidBinding()) {
            return null;
        }
        TypeBinding type = form == OnceForm.PROBE ? call.binding.returnType : value.resolvedType;
        return type == null ? null : round.typeOf(type) instanceof Primitive primitive ? primitive : VALUE;
    }

    private static Signature signature(Type result, Expression value, Evidence.Occurrence occurrence, Round round) {
        Type boxed = result instanceof Primitive primitive ? primitive.box() : result;
        return new Signature(
                result instanceof Primitive ? List.of() : List.of(VALUE),
                List.of(ClassType.of(THUNK, boxed)),
                result,
                ThrownTypes.of(value, occurrence.scope()).stream()
                        .map(round::typeOf)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
    }

    /** Gives back what it takes, a primitive unboxed. It stands for no operation, so no finished code has it. */
    private Stub probe(Round round) {
        List<Candidate> overloads = Stream.<Type>concat(Stream.of(Primitive.values()), Stream.of(VALUE))
                .filter(type -> type != Primitive.VOID)
                .map(type -> new Candidate(
                        new Operation.Proceed(List.of()),
                        new Signature(
                                type instanceof Primitive ? List.of() : List.of(VALUE), List.of(type), type, List.of()),
                        0))
                .toList();
        return new Stub(
                Objects.requireNonNull(round.stubs().of(shape, ClassType.OBJECT, overloads))
                        .classFile(),
                Map.of());
    }

    private Diagnostic unnameableException() {
        return Diagnostic.error(
                        Code.UNSUPPORTED,
                        place.position(span),
                        "this once may throw a checked exception whose class is local or a type parameter")
                .withFix("make the exception a member class, or catch it inside the once");
    }

    @Override
    public void lower(Edits edits) {
        if (stub == null) {
            return;
        }
        span.replace(edits, on(form == OnceForm.PROBE || outcome == null ? "null" : outcome.object()));
        syntax.opening().replace(edits, form.opening);
        edits.replace(syntax.end(), syntax.end() + 1, form.closing);
    }

    /** Whether this or a {@code once} inside it is in error. */
    boolean isRefused() {
        return outcome != null && outcome.operation() == null;
    }

    /** What this will be, even if it is still a probe. */
    @Nullable
    Operation decided() {
        return outcome == null ? null : outcome.operation();
    }

    @Override
    @Nullable
    Stub stub() {
        return stub;
    }

    @Override
    @Nullable
    Diagnostic failure(Round round) {
        return outcome == null ? null : outcome.error();
    }

    @Override
    boolean hasFaultyOperand(Round round) {
        return IntStream.range(syntax.opening().end(), syntax.end()).anyMatch(round.evidence(place)::hasMismatchAt);
    }

    @Override
    Diagnostic inapplicable(String argumentTypes) {
        return Diagnostic.error(
                Code.JAVA, place.position(span), "the value of this once does not fit where it is used");
    }
}
