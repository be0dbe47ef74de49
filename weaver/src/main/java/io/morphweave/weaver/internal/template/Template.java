package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Step.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A body of an aspect, or one of its lambdas, analysed once and then copied for each match. Immutable. */
final class Template {
    /** A named local variable and the web that it starts with. */
    record Variable(Body.Variable declared, Web web) {}

    private final String name;
    private final String descriptor;
    private final List<String> parameters;
    private final List<Body.Handler> handlers;
    private final List<Step> steps;
    private final List<Variable> variables;
    private final String aspectName;
    private final Map<String, Template> lambdas;
    private final Requirements requirements;
    private final @Nullable LoopLayout loops;

    Template(CompiledAspect aspect, String name, String descriptor, Body body) {
        this.name = name;
        this.descriptor = descriptor;
        this.parameters = Descriptors.parameters(descriptor);
        this.handlers = body.handlers();
        this.steps = Steps.of(aspect.name(), descriptor, body.instructions());
        this.variables = Flow.trace(body, parameters, steps);
        this.aspectName = aspect.name();
        this.lambdas = new HashMap<>();
        this.requirements = new Requirements();
        requirements.add(body);
        boolean hasLoops = false;
        for (Step step : steps) {
            if (step.role == Role.LAMBDA) {
                Template lambda = aspect.analyse(lambdaName(step));
                lambdas.put(lambda.name, lambda);
                requirements.add(lambda.requirements);
            } else if (step.role == Role.MARKER) {
                hasLoops |= LoopLayout.isStart(aspect, (Instruction.MemberOp) step.instruction);
            }
        }
        this.loops = hasLoops ? new LoopLayout(aspect, body) : null;
    }

    private Template(Template original, Body unrolled) {
        this.name = original.name;
        this.descriptor = original.descriptor;
        this.parameters = original.parameters;
        this.handlers = unrolled.handlers();
        this.steps = Steps.of(original.aspectName, descriptor, unrolled.instructions());
        this.variables = Flow.trace(unrolled, parameters, steps);
        this.aspectName = original.aspectName;
        this.lambdas = original.lambdas;
        this.requirements = original.requirements;
        this.loops = null;
    }

    /** This template with its loops unrolled into the given code. */
    Template with(Body unrolled) {
        return new Template(this, unrolled);
    }

    /** Null if the method itself has no loop over members. */
    @Nullable
    LoopLayout loops() {
        return loops;
    }

    private static String lambdaName(Step creation) {
        return Objects.requireNonNull(((Instruction.Indy) creation.instruction).lambdaBody())
                .name();
    }

    String name() {
        return name;
    }

    String descriptor() {
        return descriptor;
    }

    List<String> parameters() {
        return parameters;
    }

    List<Body.Handler> handlers() {
        return handlers;
    }

    List<Step> steps() {
        return steps;
    }

    List<Variable> variables() {
        return variables;
    }

    Template lambda(Step creation) {
        return Objects.requireNonNull(lambdas.get(lambdaName(creation)));
    }

    Requirements requirements() {
        return requirements;
    }
}
