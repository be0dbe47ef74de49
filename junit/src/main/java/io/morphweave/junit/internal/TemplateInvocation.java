package io.morphweave.junit.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContext;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContextProvider;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.jupiter.engine.execution.JupiterEngineExecutionContext;
import org.junit.jupiter.engine.extension.MutableExtensionRegistry;
import org.junit.platform.engine.TestDescriptor;

/**
 * A repetition or a set of arguments that one copy has made, for another to run without asking the source again.
 *
 * @param index counts from 1
 */
record TemplateInvocation(int index, Maker maker) {
    /** Makes Jupiter's invocation context for a copy of the template. */
    interface Maker {
        Object makeFor(ExtensionContext template, ClassLoader loader) throws ReflectiveOperationException;
    }

    /** Empty if it can run only in the copy that made it. */
    static Optional<TemplateInvocation> of(TestDescriptor descriptor) {
        // A test factory's tests have none.
        if (!descriptor.getUniqueId().getLastSegment().getType().endsWith("-template-invocation")) {
            return Optional.empty();
        }
        Object context = JupiterInternals.read(descriptor, "invocationContext");
        int index = (int) JupiterInternals.read(descriptor, "index");
        Optional<Maker> maker = switch (context.getClass().getName()) {
            case "org.junit.jupiter.engine.extension.RepeatedTestInvocationContext" ->
                Optional.of((template, loader) -> context);
            case "org.junit.jupiter.params.ParameterizedTestInvocationContext",
                    "org.junit.jupiter.params.ParameterizedClassInvocationContext" ->
                ParameterizedInvocation.of(context, index);
            default -> Optional.empty();
        };
        return maker.map(made -> new TemplateInvocation(index, made));
    }

    /** The template's context, with no provider of invocations but this one. */
    JupiterEngineExecutionContext provideTo(JupiterEngineExecutionContext template, ClassLoader loader)
            throws ReflectiveOperationException {
        // Jupiter numbers invocations by their position, and passes over those that are not selected.
        List<Object> padded = Collections.nCopies(index, maker.makeFor(template.getExtensionContext(), loader));
        MutableExtensionRegistry registry = JupiterInternals.construct(MutableExtensionRegistry.class, List.of());
        registry.registerExtension(
                template.getExtensionContext().getTestMethod().isPresent()
                        ? new ForMethod(padded)
                        : ForClass.of(padded),
                this);
        return template.extend().withExtensionRegistry(registry).build();
    }

    private record ForMethod(List<Object> contexts) implements TestTemplateInvocationContextProvider {
        @Override
        public boolean supportsTestTemplate(ExtensionContext template) {
            return true;
        }

        @Override
        public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext template) {
            return contexts.stream().map(TestTemplateInvocationContext.class::cast);
        }
    }

    private record ForClass(List<Object> contexts) implements ClassTemplateInvocationContextProvider {
        /** Keeps the verifier from loading this class, whose interface JUnit has only since 5.13. */
        static Extension of(List<Object> contexts) {
            return new ForClass(contexts);
        }

        @Override
        public boolean supportsClassTemplate(ExtensionContext template) {
            return true;
        }

        @Override
        public Stream<ClassTemplateInvocationContext> provideClassTemplateInvocationContexts(
                ExtensionContext template) {
            return contexts.stream().map(ClassTemplateInvocationContext.class::cast);
        }
    }
}
