package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.format.AspectFormat;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The domain of each live class loader. No lock is held while one is made, so racing threads may each make it. */
final class Domains {
    static final String BOOT_LAUNCHER = "org.springframework.boot.loader.";

    private final AgentOptions options;
    private final Report report;
    private final OnlyCheck onlyCheck;
    private final Map<LoaderKey, Domain> domains = new ConcurrentHashMap<>();
    private final ReferenceQueue<ClassLoader> collected = new ReferenceQueue<>();
    private final Map<String, byte[]> appended = new ConcurrentHashMap<>();
    private final Preloader preloader = new Preloader();
    private volatile boolean isStarted;

    Domains(AgentOptions options, Report report) {
        this.options = options;
        this.report = report;
        this.onlyCheck = new OnlyCheck(options.only(), report);
    }

    /** Reads the application's aspects, and throws if they are unusable. */
    void start(ClassLoader application) {
        // Most jars have an entry for the folder, which shows an aspect well before all their entries are listed.
        if (application.getResource(AspectFormat.FOLDER) != null) {
            preloader.start();
        }
        onlyCheck.atStart(of(application, null).listing());
        isStarted = true;
    }

    /** Keeps a class that another agent, such as Mockito's, has added to the boot class path, where no loader finds its file. */
    void noteAppended(String name, byte[] bytes) {
        appended.put(name, bytes.clone());
    }

    /** @param layer the layer of the loader's modules, if it is known to have any */
    Domain of(ClassLoader loader, @Nullable ModuleLayer layer) {
        Domain known = domains.get(new LoaderKey(loader, null));
        if (known != null) {
            return known;
        }
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            domains.remove((LoaderKey) gone);
        }
        ClassLoader above = loader.getParent();
        Domain parent = above == null || Exempt.isJdk(above) ? null : of(above, null);
        Domain made = make(loader, layer, parent);
        known = domains.putIfAbsent(new LoaderKey(loader, collected), made);
        if (known != null) {
            return known;
        }
        onlyCheck.found(made.listing());
        if (options.verbose() && (parent == null || !made.aspectNames().equals(parent.aspectNames()))) {
            report.line("aspects of " + describe(loader) + ": " + made.aspects());
        }
        return made;
    }

    private Domain make(ClassLoader loader, @Nullable ModuleLayer layer, @Nullable Domain parent) {
        try {
            Listing listing = AspectSearch.in(loader, layer, parent == null ? Listing.EMPTY : parent.listing());
            List<Aspect> aspects = List.of();
            if (!listing.names().isEmpty()) {
                preloader.start();
                aspects = LoaderAspects.read(loader, listing, options);
            }
            return new Domain(loader, parent, listing, aspects, appended);
        } catch (RuntimeException failure) {
            if (!isStarted) {
                throw failure;
            }
            if (loader.getClass().getName().startsWith(BOOT_LAUNCHER)) {
                // This is still start-up. Shutdown hooks could wait for the locks of the class being loaded.
                report.failure("", failure);
                Runtime.getRuntime().halt(Agent.BAD_INPUT);
            }
            // One bad plug-in must not end a running server.
            report.failure("the aspects of " + describe(loader) + " are not used: ", failure);
            Listing inherited =
                    parent == null ? Listing.EMPTY : parent.listing().inherited();
            return new Domain(loader, parent, inherited, LoaderAspects.sharedWith(loader, parent), appended);
        }
    }

    private static String describe(ClassLoader loader) {
        return "class loader "
                + (loader.getName() != null
                        ? loader.getName()
                        : loader.getClass().getName());
    }
}
