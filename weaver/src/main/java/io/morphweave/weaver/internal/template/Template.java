package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Step.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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
    private final Map<Step, Template> lambdas = new HashMap<>();
    private final Requirements requirements = new Requirements();
    private final int firstLine;
    private final int lastLine;

    Template(CompiledAspect aspect, String name, String descriptor, Body body) {
        this.name = name;
        this.descriptor = descriptor;
        this.parameters = Descriptors.parameters(descriptor);
        this.handlers = body.handlers();
        this.steps = Steps.of(aspect.name(), descriptor, body.instructions());
        this.variables = Flow.trace(body, parameters, steps);
        requirements.add(body);
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (Step step : steps) {
            if (step.instruction instanceof Instruction.Line line) {
                first = Math.min(first, line.number());
                last = Math.max(last, line.number());
            } else if (step.role == Role.LAMBDA) {
                Template lambda =
                        aspect.analyse(Objects.requireNonNull(Steps.lambdaBody((Instruction.Indy) step.instruction))
                                .name());
                lambdas.put(step, lambda);
                requirements.add(lambda.requirements);
            }
        }
        this.firstLine = first;
        this.lastLine = last;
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
        return Objects.requireNonNull(lambdas.get(creation));
    }

    Requirements requirements() {
        return requirements;
    }

    /** Greater than {@link #lastLine} if the code has no lines. */
    int firstLine() {
        return firstLine;
    }

    int lastLine() {
        return lastLine;
    }
}
