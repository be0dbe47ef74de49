package io.morphweave.junit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.Arguments;

/** Makes an invocation context of junit-jupiter-params again, so that a copy converts and injects the arguments itself. */
record ParameterizedInvocation(Object context, int index, Value arguments, Optional<String> setName)
        implements TemplateInvocation.Maker {
    static Optional<TemplateInvocation.Maker> of(Object context, int index) {
        Object held = JupiterInternals.read(context, "arguments");
        Object arguments;
        Optional<String> setName;
        if (held instanceof Object[]) { // JUnit 5.10
            arguments = held;
            setName = Optional.empty();
        } else if (held instanceof Arguments set) { // 5.11 and 5.12
            arguments = set.get();
            setName = set instanceof Arguments.ArgumentSet named ? Optional.of(named.getName()) : Optional.empty();
        } else {
            arguments = JupiterInternals.read(held, "all");
            setName = ((Optional<?>) JupiterInternals.read(held, "name")).map(String.class::cast);
        }
        return Value.of(arguments).map(value -> new ParameterizedInvocation(context, index, value, setName));
    }

    @Override
    public Object makeFor(ExtensionContext template, ClassLoader loader) throws ReflectiveOperationException {
        Object[] values = (Object[]) Objects.requireNonNull(arguments.in(loader));
        Arguments set = setName.isPresent() ? Arguments.argumentSet(setName.get(), values) : Arguments.of(values);
        return JupiterInternals.construct(
                context.getClass(),
                List.of(declarationOf(template), JupiterInternals.read(context, "formatter"), values, set, index));
    }

    private Object declarationOf(ExtensionContext template) throws ReflectiveOperationException {
        List<Object> parts = new ArrayList<>(List.of(template.getRequiredTestClass()));
        template.getTestMethod().ifPresent(parts::add);
        template.getTestInstanceLifecycle().ifPresent(parts::add);
        Object declaration = JupiterInternals.read(context, "declarationContext", "methodContext");
        // @ParameterizedTest and @ParameterizedClass name no class, so all copies can share one.
        JupiterInternals.find(declaration, "annotation").ifPresent(parts::add);
        return JupiterInternals.construct(declaration.getClass(), parts);
    }
}
