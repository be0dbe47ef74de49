package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.lang.internal.stubs.Stub;
import io.morphweave.lang.internal.stubs.Stubs;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.Member;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.jspecify.annotations.Nullable;

/** A rewrite into a use of a stub class, which ends up as one {@link Site}. */
abstract class StubSite implements Rewrite {
    final Place place;
    final Stubs.Shape shape;

    /** What errors point at. */
    final Span span;

    StubSite(int number, Place place, Span span, Member.Kind kind, String selector) {
        this.place = place;
        this.span = span;
        this.shape = new Stubs.Shape(Ecj.STUB_PACKAGE + "/Site" + number, place.template(), kind, selector);
    }

    /** Null while the code is left to Java. */
    abstract @Nullable Stub stub();

    /** The error for arguments that fit no member of the stub. */
    abstract Diagnostic inapplicable(String argumentTypes);

    /** Why the stub has no member; null if it has. */
    @Nullable
    Diagnostic failure(Round round) {
        return null;
    }

    /** Whether an operand has an error that is the cause of any other about this site. */
    boolean hasFaultyOperand(Round round) {
        return false;
    }

    final String atOpening() {
        return shape.name().replace('/', '.') + "." + Stubs.AT + "(";
    }

    final String atClosing() {
        Template body = place.template();
        return body == null ? ")" : ", " + body.context() + ")";
    }

    /** The stub's member, on a receiver that is not in the source. */
    final String on(String receiver) {
        return atOpening() + receiver + atClosing() + "." + shape.selector();
    }

    final Evidence.@Nullable Occurrence occurrence(Round round) {
        return round.evidence(place).occurrence(shape.name());
    }

    /** What the member that ecj chose stands for; null if it chose none. */
    final @Nullable Operation operation(Round round) {
        Stub stub = stub();
        Evidence.Occurrence occurrence = occurrence(round);
        if (stub == null
                || occurrence == null
                || occurrence.at().binding == null
                || !occurrence.at().binding.isValidBinding()) {
            return null;
        }
        if (occurrence.operation() instanceof FieldReference) {
            return stub.operations().get("()");
        }
        MethodBinding chosen = occurrence.operation() instanceof MessageSend call ? call.binding : null;
        return chosen == null || !chosen.isValidBinding()
                ? null
                : stub.operations()
                        .get(round.run().types().signatureOf(chosen.original()).parameterDescriptor());
    }
}
