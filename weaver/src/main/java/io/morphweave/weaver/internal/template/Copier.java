package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Shapes.Known;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Copies a template for one match, with direct code in place of its markers. */
final class Copier {
    private final Attempt attempt;
    private final Unrolled unrolled;
    private final Template template;
    private final Entry entry;
    private final Shapes shapes;
    private final Layout layout;
    private final Emitter out;
    private final Assembler code;
    private final Inliner inliner;
    private final Aspect aspect;
    private final boolean isDescribed;

    private Copier(Attempt attempt, Template original, Entry entry, @Nullable Round round) {
        this.attempt = attempt;
        this.unrolled = new Unrolled(attempt, original, round);
        this.template = unrolled.template();
        this.entry = entry;
        this.shapes = new Shapes(attempt, unrolled, entry);
        this.layout = new Layout(template, entry, shapes, attempt.host());
        this.out = new Emitter(attempt, layout.freeSlot());
        this.code = out.code();
        this.inliner = new Inliner(attempt);
        this.aspect = attempt.subject().match().rule().aspect();
        this.isDescribed = attempt.subject().lines().describes(aspect);
    }

    static Body copy(Attempt attempt, Template template, Entry entry) {
        return copy(attempt, template, entry, null);
    }

    /** @param round for a lambda in a loop, the round that creates it */
    static Body copy(Attempt attempt, Template original, Entry entry, @Nullable Round round) {
        Copier copier = new Copier(attempt, original, entry, round);
        Template template = copier.template;
        for (Step step : template.steps()) {
            copier.copy(step);
        }
        for (Template.Variable variable : template.variables()) {
            copier.copy(variable);
        }
        Body body = copier.code.body();
        body.handlers().addAll(template.handlers());
        return body;
    }

    private void copy(Step step) {
        switch (step.role) {
            case PLAIN -> copyPlain(step);
            case FRAME -> code.add(layout.frame(step));
            case LOAD -> copyLoad(step);
            case STORE -> copyStore(step);
            case POP, BIND -> takeOperands(step);
            case RETURN -> {
                takeOperands(step);
                if (step.operands.isEmpty()) {
                    out.convert(Shape.NOTHING, entry.result());
                }
                code.returnValue(entry.result().type());
            }
            case MARKER -> copyMarker(step);
            case ROUND -> {
                Known context = shapes.ofRound(step);
                out.convert(context.shape(), destination(step, context));
            }
            case LAMBDA -> {
                List<Shape> captured = takeOperands(step);
                code.add(Lambdas.copy(
                        attempt,
                        (Instruction.Indy) step.instruction,
                        template.lambda(step),
                        captured,
                        unrolled.roundAt(step)));
                deliver(step);
            }
            case ABSORBED -> {}
        }
    }

    private void copyPlain(Step step) {
        if (step.instruction instanceof Instruction.Line line) {
            int number = isDescribed ? attempt.subject().lines().map(aspect, line.number()) : SourceMap.NO_LINE;
            if (number != SourceMap.NO_LINE) {
                code.add(new Instruction.Line(number));
            }
        } else if (step.instruction instanceof Instruction.Increment increment) {
            code.add(new Instruction.Increment(layout.slot(step.variable()), increment.amount()));
        } else if (step.instruction.opcode() == Opcode.ACONST_NULL) {
            Shape wanted = shapes.onStack(step.result);
            out.convert(Shape.NOTHING, wanted == null ? Shape.OBJECT : wanted);
        } else {
            code.add(inliner.inline(step.instruction));
            deliver(step);
        }
    }

    private void copyLoad(Step step) {
        Known known = shapes.ofVariable(step.variable());
        int slot = layout.slot(step.variable());
        if (known == null) {
            code.add(new Instruction.Local(step.instruction.opcode(), slot));
            deliver(step);
        } else {
            out.load(known.shape(), slot, destination(step, known));
        }
    }

    private void copyStore(Step step) {
        Known known = shapes.ofVariable(step.variable());
        int slot = layout.slot(step.variable());
        if (known == null || step.variable().parameterIndex() != Web.NO_PARAMETER) {
            code.add(new Instruction.Local(step.instruction.opcode(), slot));
        } else {
            out.store(known.shape(), slot);
        }
    }

    private void copyMarker(Step step) {
        takeOperands(step);
        Action action = shapes.action(step);
        action.emit(out);
        Known known = shapes.ofMarker(step);
        if (shapes.needsCast(step)) {
            code.box(action.result());
            code.type(Opcode.CHECKCAST, Objects.requireNonNull(step.cast));
        }
        if (Descriptors.isReference(known.declared())) {
            out.convert(known.shape(), destination(step, known));
        } else {
            out.convert(known.shape(), Shape.of(known.declared()));
            deliver(step);
        }
    }

    /** Gives the operands the shapes that the step wants, where their producers could not, and returns those. */
    private List<Shape> takeOperands(Step step) {
        List<Shape> present = new ArrayList<>(step.operands.size());
        List<Shape> wanted = new ArrayList<>(step.operands.size());
        for (int i = 0; i < step.operands.size(); i++) {
            Shape shape = Objects.requireNonNull(shapes.wanted(step, i));
            wanted.add(shape);
            present.add(step.operands.get(i).soleUse() == null ? Shape.of(step.operandTypes.get(i)) : shape);
        }
        out.convertAll(present, wanted);
        return wanted;
    }

    /** Converts a value of the template's own making, just pushed, to the shape that its use wants. */
    private void deliver(Step producer) {
        Web.Consumption use = producer.result == null ? null : producer.result.soleUse();
        Shape wanted = use == null ? null : shapes.wanted(use.step(), use.operand());
        if (use != null && wanted != null && use.step().role != Step.Role.STORE) {
            out.convert(Shape.of(use.step().operandTypes.get(use.operand())), wanted);
        }
    }

    private Shape destination(Step producer, Known known) {
        Shape wanted = shapes.onStack(producer.result);
        return wanted == null ? Shape.of(known.declared()) : wanted;
    }

    /** Each value of a spread pack {@code u} is named by its place: {@code u$0}, {@code u$1}. */
    private void copy(Template.Variable variable) {
        Body.Variable declared = variable.declared();
        int parameter = variable.web().parameterIndex();
        boolean isParameter = parameter != Web.NO_PARAMETER;
        Known known = shapes.ofVariable(variable.web());
        Shape shape = isParameter
                ? entry.parameters().get(parameter)
                : known == null ? Shape.of(declared.descriptor()) : known.shape();
        boolean namesAll = entry.namesParameters() && SourceNames.namesParametersIn(attempt.host());
        if (!isDescribed || (!namesAll && (isParameter || shape.kind() == Shape.Kind.PACK))) {
            return;
        }
        int slot = layout.slot(variable.web());
        String name = slot == 0 && !entry.isStatic() ? "this" : declared.name();
        for (int i = 0; i < shape.types().size(); i++) {
            String type = shape.types().get(i);
            String shown = shape.kind() == Shape.Kind.PACK ? name + "$" + i : name;
            code.body().variables().add(new Body.Variable(shown, type, null, declared.start(), declared.end(), slot));
            slot += Descriptors.size(type);
        }
    }
}
