package io.morphweave.junit.internal;

import io.morphweave.junit.Weave;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** Reads what Jupiter's descriptors say of their tests. */
final class Descriptors {
    private Descriptors() {}

    /** By name, since a run without woven tests must not need access to the engine. */
    static boolean isJupiter(TestDescriptor descriptor) {
        return descriptor.getClass().getName().equals("org.junit.jupiter.engine.descriptor.JupiterEngineDescriptor");
    }

    /** The test methods at or below a descriptor. */
    static Stream<TestDescriptor> testsOf(TestDescriptor descriptor) {
        return descriptor.getSource().orElse(null) instanceof MethodSource
                ? Stream.of(descriptor)
                : JupiterInternals.childrenOf(descriptor).stream().flatMap(Descriptors::testsOf);
    }

    /** The different annotations of those tests, with an empty one for unwoven tests. */
    static List<Optional<Weave>> weavesOf(TestDescriptor descriptor) {
        return testsOf(descriptor)
                .map(test -> nearest(test, Weave.class))
                .distinct()
                .toList();
    }

    static boolean isTemplateOrFactory(TestDescriptor descriptor) {
        return descriptor.getSource().orElse(null) instanceof MethodSource
                ? !descriptor.isTest()
                : JupiterInternals.isClassTemplate(descriptor);
    }

    static <A extends Annotation> Optional<A> nearest(TestDescriptor descriptor, Class<A> type) {
        return AnnotationSupport.findAnnotation(elementOf(descriptor), type)
                .or(() -> descriptor
                        .getParent()
                        .filter(parent -> !isJupiter(parent))
                        .flatMap(parent -> nearest(parent, type)));
    }

    static TestDescriptor engineOf(TestDescriptor descriptor) {
        return isJupiter(descriptor)
                ? descriptor
                : engineOf(descriptor.getParent().orElseThrow());
    }

    /** The class of the build, also for a descriptor that a copy has made. */
    static Class<?> classOf(TestDescriptor descriptor) {
        TestSource source = descriptor.getSource().orElseThrow();
        Class<?> type =
                source instanceof MethodSource method ? method.getJavaClass() : ((ClassSource) source).getJavaClass();
        return type.getClassLoader() instanceof WovenLoader copy
                ? ReflectionSupport.tryToLoadClass(type.getName(), copy.getParent())
                        .getOrThrow(IllegalStateException::new)
                : type;
    }

    private static Optional<? extends AnnotatedElement> elementOf(TestDescriptor descriptor) {
        Class<?> type = classOf(descriptor);
        if (!(descriptor.getSource().orElseThrow() instanceof MethodSource method)) {
            return Optional.of(type);
        }
        return type == method.getJavaClass()
                ? Optional.of(method.getJavaMethod())
                : ReflectionSupport.findMethod(type, method.getMethodName(), method.getMethodParameterTypes());
    }
}
