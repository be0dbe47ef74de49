package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.jspecify.annotations.Nullable;

/**
 * {@code receiver::name}. It starts as a reference to the stub's method, which shows the receiver's
 * type and the number of arguments, and then becomes a lambda, so that the use is a call.
 */
final class ReferenceSite extends MemberSite {
    /** What stands before the {@code ::}. */
    enum Form {
        /** The target or {@code this}, which a lambda can capture. */
        THIS,
        /** An expression, or a name that may turn out to be a type's. */
        VALUE,
        /** A type with arguments or dimensions. */
        TYPE
    }

    /** @param typeArguments the text between the {@code ::} and the name */
    record Syntax(Form form, Span receiver, Span typeArguments) {}

    private final Syntax syntax;
    private final String variable;
    private @Nullable Type typeName;
    private int parameterCount = -1;
    private int arity = -1;
    private boolean isUnbound;
    private boolean isExplicit;
    private @Nullable String functionType;
    private boolean hasUnnameableType;

    ReferenceSite(int number, Place place, MemberName member, Syntax syntax) {
        super(number, place, member);
        this.syntax = syntax;
        this.variable = Template.CONTEXT + number + "$";
    }

    @Override
    public void observe(Round round) {
        Evidence.Occurrence occurrence = occurrence(round);
        if (occurrence == null || isPlain) {
            return;
        }
        if (Dyn.is(occurrence.receiver())
                && !member.original()
                && !member.name().isVariable()) {
            isPlain = true;
            return;
        }
        Type seen = round.typeOf(occurrence.receiver().resolvedType);
        if (occurrence.operation() instanceof ReferenceExpression reference) {
            parameterCount = reference.descriptor != null && reference.descriptor.isValidBinding()
                    ? reference.descriptor.parameters.length
                    : -1;
            if (typeName == null) {
                typeName = syntax.form() == Form.TYPE ? seen : typeNamedBy(occurrence, round);
            }
        }
        Type receiver = typeName == null ? seen : receiverFor(typeName, seen, round);
        if (receiver != null) {
            select(round, receiver, false);
            chooseArity();
        }
    }

    private boolean holdsValue() {
        return syntax.form() == Form.VALUE && typeName == null;
    }

    /**
     * A lambda over a value needs a variable, which in Java 8 only a further lambda around it can
     * declare. There it has no target type unless it is cast. So the reference stays one until its
     * type is final.
     */
    @Override
    public void settle(Round round) {
        super.settle(round);
        Evidence.Occurrence occurrence = occurrence(round);
        if (holdsValue()
                && parameterCount >= 0
                && occurrence != null
                && occurrence.operation() instanceof ReferenceExpression reference) {
            functionType = SourceTypes.forCast(reference.expectedType()).orElse(null);
            hasUnnameableType = functionType == null;
            chooseArity();
        }
    }

    /** As in Java, the lambda's first parameter gives a raw type its arguments. */
    private Type receiverFor(Type written, @Nullable Type first, Round round) {
        if (!isUnbound || arity < 0 || first == null) {
            return written;
        }
        ClassType view = written instanceof ClassType type ? round.universe().asSuper(first, type.name()) : null;
        if (view == null && !round.universe().isSubtype(first, written)) {
            // Only an exact reference tells inference its parameter type, as an explicit lambda does.
            isExplicit = true;
        }
        return view != null && written.equals(Types.erasure(written)) ? view : written;
    }

    private void chooseArity() {
        List<Candidate> candidates = candidates();
        Set<Integer> arities = new HashSet<>();
        for (Candidate candidate : candidates) {
            arities.add(
                    (candidate.flags() & Flags.VARARGS) != 0
                            ? -1
                            : candidate.signature().parameters().size());
        }
        isUnbound = typeName != null && !candidates.stream().allMatch(MemberSite::isStatic);
        if (candidates.isEmpty() || (holdsValue() && functionType == null)) {
            arity = -1;
        } else if (parameterCount >= 0) {
            arity = Math.max(0, parameterCount - (isUnbound ? 1 : 0));
        } else {
            arity = arities.size() == 1 ? arities.iterator().next() : -1;
        }
    }

    @Override
    public void lower(Edits edits) {
        if (isPlain) {
            return;
        }
        Span receiver = syntax.receiver();
        if (arity < 0) {
            lowerAsReference(edits, receiver);
            return;
        }
        List<String> arguments =
                IntStream.range(0, arity).mapToObj(i -> variable + (i + 1)).toList();
        String self = variable + 0;
        String first = isExplicit && arity == 0 ? oneLine(receiver) + " " + self : self;
        String head = "("
                + String.join(
                        ", ",
                        isUnbound
                                ? Stream.concat(Stream.of(first), arguments.stream())
                                        .toList()
                                : arguments)
                + ") -> ";
        String tail = atClosing() + "." + oneLine(syntax.typeArguments());
        String call = shape.selector() + "(" + String.join(", ", arguments) + ")";
        Span between = receiver.upTo(span);

        if (typeName != null) {
            receiver.replace(edits, head + atOpening() + (isUnbound ? self : "null"));
        } else if (syntax.form() == Form.THIS) {
            edits.wrap(receiver.start(), receiver.end(), Edits.Layer.OPERAND, head + atOpening(), "");
        } else {
            // The receiver is evaluated, and checked for null, once: where the reference is.
            edits.wrap(receiver.start(), receiver.end(), Edits.Layer.OPERAND, "java.util.Optional.of(", "");
            tail = ").map(" + self + " -> (" + functionType + ") " + head + atOpening() + self + tail;
            call += ").get()";
        }
        between.replace(edits, tail);
        span.replace(edits, call);
    }

    private void lowerAsReference(Edits edits, Span receiver) {
        if (typeName != null) {
            receiver.replace(edits, atOpening() + "null" + atClosing());
        } else {
            boolean isType = syntax.form() == Form.TYPE;
            edits.wrap(
                    receiver.start(),
                    receiver.end(),
                    Edits.Layer.OPERAND,
                    atOpening() + (isType ? "(" : ""),
                    (isType ? ") null" : "") + atClosing());
        }
        span.replace(edits, shape.selector());
    }

    private String oneLine(Span text) {
        return text.oneLineIn(place.file());
    }

    @Override
    boolean isReached(Round round) {
        Evidence.Occurrence occurrence = occurrence(round);
        return occurrence != null && round.typeOf(occurrence.receiver().resolvedType) != null;
    }

    @Override
    @Nullable
    Diagnostic failure(Round round) {
        if (isPlain || candidates().isEmpty()) {
            return super.failure(round);
        }
        Evidence.Occurrence occurrence = occurrence(round);
        Type first =
                isUnbound && arity >= 0 && occurrence != null ? round.typeOf(occurrence.receiver().resolvedType) : null;
        if (first != null && typeName != null && !round.universe().isSubtype(first, typeName)) {
            return Diagnostic.error(
                            Code.JAVA,
                            place.position(span),
                            "the receiver of this reference must be of type " + typeName + ", not " + first)
                    .withFix("write a lambda with typed parameters");
        }
        if (hasUnnameableType) {
            return Diagnostic.error(
                            Code.UNSUPPORTED,
                            place.position(span),
                            "the type of this method reference has no name in Java")
                    .withFix("write a lambda");
        }
        return arity >= 0 || holdsValue()
                ? null
                : Diagnostic.error(Code.JAVA, place.position(span), "nothing here tells which " + member + " is meant")
                        .withFix("write a lambda");
    }
}
