package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Step.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the shape of each value of a template for one match. A variable that only parameters and
 * markers of one shape feed keeps that shape, and a value on the stack takes the shape that its use
 * wants. So a value that only passes through is never boxed, cast or put in a list.
 */
final class Shapes {
    /**
     * A value whose real shape is known.
     *
     * @param declared the type that the template's code takes it to have
     */
    record Known(Shape shape, String declared) {}

    private final Attempt attempt;
    private final Unrolled unrolled;
    private final Template template;
    private final Entry entry;
    private final int parameterSlots;
    private final @Nullable Action[] actions;
    private final Map<Web, Optional<Known>> variables = new HashMap<>();

    Shapes(Attempt attempt, Unrolled unrolled, Entry entry) {
        this.attempt = attempt;
        this.unrolled = unrolled;
        this.template = unrolled.template();
        this.entry = entry;
        this.parameterSlots = Descriptors.parameterSize(template.descriptor());
        this.actions = new Action[template.steps().size()];
    }

    Action action(Step marker) {
        Action action = actions[marker.index];
        if (action == null) {
            CompiledAspect.Marker use =
                    attempt.subject().aspect().marker(((Instruction.MemberOp) marker.instruction).name());
            action = attempt.action(use.site(), use.access(), unrolled.roundAt(marker));
            actions[marker.index] = action;
        }
        return action;
    }

    /** What a variable holds, or null if it holds just what it does in the template. */
    @Nullable
    Known ofVariable(Web web) {
        Web root = web.root();
        Optional<Known> known = variables.get(root);
        if (known == null) {
            // Variables that feed each other find this entry, and stay as they are.
            variables.put(root, Optional.empty());
            known = Optional.ofNullable(
                    root.slot() < parameterSlots ? ofParameter(root.parameterIndex()) : ofStores(root));
            variables.put(root, known);
        }
        return known.orElse(null);
    }

    /** What a marker leaves, after its cast if that could fail. */
    Known ofMarker(Step marker) {
        String actual = action(marker).result();
        if (marker.cast == null) {
            return new Known(
                    Shape.of(actual), Descriptors.result(((Instruction.MemberOp) marker.instruction).descriptor()));
        }
        String cast = Descriptors.ofClass(marker.cast);
        return new Known(Shape.of(needsCast(marker) ? cast : actual), cast);
    }

    Known ofRound(Step step) {
        return new Known(
                new Shape(Shape.Kind.CONTEXT, List.of(), unrolled.roundAt(step)), Descriptors.ofClass(Markers.CONTEXT));
    }

    boolean needsCast(Step marker) {
        String actual = action(marker).result();
        return marker.cast != null
                && !actual.equals("V")
                && !attempt.host().isAssignable(Emitter.boxed(actual), Descriptors.ofClass(marker.cast));
    }

    /** The shape of a value on the stack, or null if it is as in the template. */
    @Nullable
    Shape onStack(@Nullable Web value) {
        Web.Consumption use = value == null ? null : value.soleUse();
        return use == null ? null : wanted(use.step(), use.operand());
    }

    /** The shape in which a step takes an operand, or null if it is as in the template. */
    @Nullable
    Shape wanted(Step step, int operand) {
        return switch (step.role) {
            case MARKER -> action(step).operands().get(operand);
            case RETURN -> entry.result();
            case POP, BIND -> Shape.NOTHING;
            case STORE -> {
                Known known = ofVariable(step.variable());
                yield known == null ? null : known.shape();
            }
            case LAMBDA -> {
                Known known = ofValue(step.operands.get(operand));
                boolean isKept = known != null
                        && attempt.host().canAccessAll(known.shape().types());
                yield known != null && isKept ? known.shape() : Shape.of(step.operandTypes.get(operand));
            }
            case PLAIN, FRAME, LOAD, ROUND, ABSORBED -> null;
        };
    }

    private @Nullable Known ofParameter(int index) {
        if (index == Web.NO_PARAMETER) {
            return null;
        }
        Shape shape = entry.parameters().get(index);
        String declared = template.parameters().get(index);
        return Descriptors.isReference(declared) ? new Known(shape, declared) : null;
    }

    private @Nullable Known ofStores(Web variable) {
        Known common = null;
        for (Step store : variable.producers()) {
            Known known = ofValue(store.operands.get(0));
            if (known == null || (common != null && !agree(common, known))) {
                return null;
            }
            common = known;
        }
        return common;
    }

    private @Nullable Known ofValue(Web value) {
        if (value.soleUse() == null) {
            return null;
        }
        Known common = null;
        for (Step producer : value.producers()) {
            Known known = null;
            if (producer.role == Role.LOAD) {
                known = ofVariable(producer.variable());
            } else if (producer.role == Role.MARKER) {
                known = ofMarker(producer);
            } else if (producer.role == Role.ROUND) {
                known = ofRound(producer);
            }
            if (known == null
                    || !Descriptors.isReference(known.declared())
                    || (common != null && !agree(common, known))) {
                return null;
            }
            common = known;
        }
        return common;
    }

    private static boolean agree(Known one, Known other) {
        return one.shape().isSame(other.shape()) && one.declared().equals(other.declared());
    }
}
