package io.morphweave.junit.internal;

import io.morphweave.junit.Weave;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/** Weaves a test's classes, and has Jupiter find the test among them. */
final class CopyDiscovery {
    private static final ExtensionContext.Namespace WEAVES = ExtensionContext.Namespace.create(Weave.class);

    private CopyDiscovery() {}

    static WovenLoader loaderFor(TestDescriptor original, ExtensionContext engine) throws IOException {
        Class<?> testClass = Descriptors.classOf(original);
        // Where a class template's tests differ, this copy only reads its arguments.
        Optional<Weave> weave = Descriptors.weavesOf(original).stream()
                .flatMap(Optional::stream)
                .findFirst();
        if (weave.isEmpty()) {
            return new WovenLoader(null, testClass.getClassLoader());
        }
        Weaving weaving = Weaving.of(testClass, weave.get());
        WovenClasses woven =
                engine.getStore(WEAVES).getOrComputeIfAbsent(weaving, CopyDiscovery::weave, WovenClasses.class);
        return new WovenLoader(woven, weaving.loader());
    }

    private static WovenClasses weave(Weaving weaving) {
        try {
            return new WovenClasses(weaving.options());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The root of a tree with the same ids as the original's. Jupiter takes the classes from the context class loader. */
    static TestDescriptor discover(TestDescriptor original, ClassLoader loader, ExtensionContext engine)
            throws ReflectiveOperationException {
        // Discovery would bury a weave error in the test's own class.
        loader.loadClass(Descriptors.classOf(original).getName());
        LauncherDiscoveryRequest request = LauncherDiscoveryRequestBuilder.request()
                .selectors(Descriptors.testsOf(original)
                        .map(test -> DiscoverySelectors.selectUniqueId(test.getUniqueId()))
                        .toList())
                .enableImplicitConfigurationParameters(false)
                .parentConfigurationParameters(new RunConfiguration(engine))
                .build();
        TestDescriptor root = new JupiterTestEngine()
                .discover(request, Descriptors.engineOf(original).getUniqueId());
        copySelections(original, root);
        root.accept(TestDescriptor::prune);
        return root;
    }

    private static void copySelections(TestDescriptor original, TestDescriptor root) throws IllegalAccessException {
        Optional<? extends TestDescriptor> copy = root.findByUniqueId(original.getUniqueId());
        if (copy.isPresent()) {
            JupiterInternals.copySelection(original, copy.get());
        }
        for (TestDescriptor child : JupiterInternals.childrenOf(original)) {
            copySelections(child, root);
        }
    }
}
