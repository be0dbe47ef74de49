package io.morphweave.junit.internal;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.function.Try;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.store.NamespacedHierarchicalStore;

/** Reaches the private members of JUnit that a copy needs. */
final class JupiterInternals {
    private static final String SELECTION = "dynamicDescendantFilter";

    private JupiterInternals() {}

    static boolean isClassTemplate(TestDescriptor descriptor) {
        return descriptor.getUniqueId().getLastSegment().getType().endsWith("class-template");
    }

    /**
     * Once it is pruned, a class template keeps its children out of sight. This is asked of unwoven classes too, so it
     * does not fail: {@link WeaveExtension} stops a woven test that it misses.
     */
    static List<TestDescriptor> childrenOf(TestDescriptor descriptor) {
        List<Object> children = new ArrayList<>(descriptor.getChildren());
        if (isClassTemplate(descriptor)) {
            children.addAll(
                    (Collection<?>) find(descriptor, "childrenPrototypes").orElse(List.of()));
            ((Map<?, ?>) find(descriptor, "childrenPrototypesByIndex").orElse(Map.of()))
                    .values()
                    .forEach(ofInvocation -> children.addAll((Collection<?>) ofInvocation));
        }
        return children.stream().map(TestDescriptor.class::cast).toList();
    }

    /** Has the copy run only the invocations and dynamic tests that were selected, as when an IDE runs one again. */
    static void copySelection(TestDescriptor original, TestDescriptor copy) throws IllegalAccessException {
        if (Descriptors.isTemplateOrFactory(original)) {
            field(copy, SELECTION)
                    .orElseThrow(() -> unsupported(copy.getClass(), SELECTION))
                    .set(copy, read(original, SELECTION));
        }
    }

    /** Takes out of a context's store, which cannot list its entries, what is of a loader's classes or keyed by them. */
    @SuppressWarnings("unchecked") // The namespaces are the store's own.
    static List<Object> removeValuesOf(ClassLoader loader, ExtensionContext context) {
        NamespacedHierarchicalStore<Object> store = (NamespacedHierarchicalStore<Object>) read(context, "valuesStore");
        List<Object> removed = new ArrayList<>();
        for (Object entry : ((Map<?, ?>) read(store, "storedValues")).keySet()) {
            Object namespace = read(entry, "namespace");
            Object key = read(entry, "key");
            // A value that could not be computed throws again.
            Object value =
                    Try.call(() -> store.get(namespace, key)).toOptional().orElse(null);
            if (value != null
                    && Stream.concat(Stream.of(key, value), ((List<?>) read(namespace, "parts")).stream())
                            .anyMatch(part -> (part instanceof Class<?> type ? type : part.getClass()).getClassLoader()
                                    == loader)) {
                store.remove(namespace, key);
                removed.add(value);
            }
        }
        return removed;
    }

    /** Reads the first of these fields that this version of JUnit has. */
    static Object read(Object owner, String... names) {
        return Stream.of(names)
                .flatMap(name -> find(owner, name).stream())
                .findFirst()
                .orElseThrow(() -> unsupported(owner.getClass(), names[0]));
    }

    static Optional<Object> find(Object owner, String name) {
        return field(owner, name)
                .flatMap(field ->
                        ReflectionSupport.tryToReadFieldValue(field, owner).toOptional());
    }

    /** Calls the shortest constructor with those of the parts that it takes, whose order differs between versions. */
    static <T> T construct(Class<T> type, List<Object> parts) throws ReflectiveOperationException {
        Constructor<?> shortest = Collections.min(
                List.of(type.getDeclaredConstructors()), Comparator.comparing(Constructor::getParameterCount));
        Object[] arguments =
                MethodType.methodType(void.class, shortest.getParameterTypes()).wrap().parameterList().stream()
                        .map(parameter -> parts.stream()
                                .filter(parameter::isInstance)
                                .findFirst()
                                .orElse(null))
                        .toArray();
        if (!shortest.trySetAccessible()) {
            throw unsupported(type, "<init>");
        }
        return type.cast(shortest.newInstance(arguments));
    }

    private static Optional<Field> field(Object owner, String name) {
        return Stream.<Class<?>>iterate(owner.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> field.getName().equals(name) && field.trySetAccessible())
                .findFirst();
    }

    private static RuntimeException unsupported(Class<?> type, String member) {
        return new ExtensionConfigurationException(
                "@Weave needs JUnit 5.10 to 6.1 on the class path, and cannot reach " + type.getName() + "." + member);
    }
}
