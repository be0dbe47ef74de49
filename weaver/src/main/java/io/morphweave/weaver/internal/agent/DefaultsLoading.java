package io.morphweave.weaver.internal.agent;

import io.morphweave.weaver.internal.rewrite.DefaultsInterface;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Puts a {@link DefaultsInterface}, which has no file, into its owner's loader before the JVM asks for it. */
final class DefaultsLoading {
    /** Reached only if loading needs a lock that the waiting thread holds. */
    private static final int MAX_WAIT_SECONDS = 10;

    private final Instrumentation instrumentation;
    private volatile @Nullable ClassDefiner definer;

    DefaultsLoading(Instrumentation instrumentation) {
        this.instrumentation = instrumentation;
    }

    /** Null once the loader has the interface, else what is in the way. */
    @Nullable
    String define(
            ClassLoader loader,
            String name,
            byte[] bytes,
            @Nullable ProtectionDomain protection,
            boolean isRedefinition) {
        try {
            ClassDefiner known = definer;
            if (known == null) {
                known = new ClassDefiner(instrumentation);
                definer = known;
            }
            if (known.hasLoaded(loader, name)) {
                return null;
            }
            if (isRedefinition) {
                return "it was first loaded without one";
            }
            List<String> unloaded = new ArrayList<>();
            for (String parent : DefaultsInterface.interfacesOf(name, bytes)) {
                if (!parent.startsWith("java/") && !known.hasLoaded(loader, parent)) {
                    unloaded.add(parent);
                }
            }
            if (!unloaded.isEmpty() && Thread.holdsLock(loader)) {
                return "its class loader is not parallel capable, and has not loaded "
                        + unloaded.get(0).replace('/', '.') + " yet";
            }
            if (!unloaded.isEmpty()) {
                loadAside(loader, unloaded);
            }
            known.define(loader, name, bytes, protection);
            return null;
        } catch (TimeoutException e) {
            return "its supertypes did not load within " + MAX_WAIT_SECONDS + " seconds";
        } catch (ReflectiveOperationException | ExecutionException | SecurityException e) {
            return "its class loader failed with " + Objects.requireNonNullElse(e.getCause(), e);
        }
    }

    /** The JVM shows the agent no class that a thread loads while it is in the agent. */
    private static void loadAside(ClassLoader loader, List<String> names) throws ExecutionException, TimeoutException {
        FutureTask<Boolean> loading = new FutureTask<>(() -> {
            for (String name : names) {
                // Loading a sealed interface defines its defaults interface.
                String owner = Objects.requireNonNullElse(DefaultsInterface.ownerOf(name), name);
                Class.forName(owner.replace('/', '.'), false, loader);
                Class.forName(name.replace('/', '.'), false, loader);
            }
            return true;
        });
        Thread thread = new Thread(null, loading, "morphweave-supertypes", 0, false);
        thread.setDaemon(true);
        thread.start();
        boolean isInterrupted = false;
        try {
            while (true) {
                try {
                    loading.get(MAX_WAIT_SECONDS, TimeUnit.SECONDS);
                    return;
                } catch (InterruptedException e) {
                    isInterrupted = true;
                }
            }
        } finally {
            if (isInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
