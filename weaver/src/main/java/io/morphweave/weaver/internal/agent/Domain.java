package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.weaver.internal.driver.Globs;
import io.morphweave.weaver.internal.prefilter.Prefilter;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A class loader as the agent sees it: its aspects and its class files. It does not keep the loader alive. */
final class Domain {
    private static final String IMAGE = "jrt:/";

    private final Domains domains;
    private final WeakReference<ClassLoader> loader;
    private final @Nullable Domain parent;
    private final Listing listing;
    private final Imports imports;
    private final AddedUrls addedUrls;
    private final Set<String> inSight;
    private final List<Aspect> aspects;
    private final Set<String> aspectNames = new HashSet<>();
    private final Map<String, byte[]> generated = new ConcurrentHashMap<>();
    private volatile @Nullable Boolean seesRuntime;
    private volatile @Nullable Prefilter prefilter;
    private volatile @Nullable DomainWeaver weaver;

    Domain(
            Domains domains,
            ClassLoader loader,
            @Nullable Domain parent,
            Listing listing,
            Imports imports,
            Set<String> inSight,
            List<Aspect> aspects) {
        this.domains = domains;
        this.imports = imports;
        this.addedUrls = new AddedUrls(loader);
        this.inSight = new HashSet<>(inSight);
        this.loader = new WeakReference<>(loader);
        this.parent = parent;
        this.listing = listing;
        this.aspects = aspects;
        for (Aspect aspect : aspects) {
            aspectNames.add(aspect.name());
        }
    }

    /** Asked only while the loader or a child of it defines a class. */
    ClassLoader loader() {
        return Objects.requireNonNull(loader.get());
    }

    Listing listing() {
        return listing;
    }

    AddedUrls addedUrls() {
        return addedUrls;
    }

    /** The names of all descriptors that it may see, used or not. */
    Set<String> inSight() {
        return inSight;
    }

    List<Aspect> aspects() {
        return aspects;
    }

    Set<String> aspectNames() {
        return aspectNames;
    }

    /** Whether the loader shows the runtime's files. */
    boolean seesRuntime() {
        Boolean known = seesRuntime;
        if (known == null) {
            // The agent's jar is on the application's class path.
            known = loader().equals(ClassLoader.getSystemClassLoader())
                    || classFile("io/morphweave/runtime/Aspects") != null;
            seesRuntime = known;
        }
        return known;
    }

    Prefilter prefilter() {
        Prefilter known = prefilter;
        if (known == null) {
            known = new Prefilter(aspects, new Function<>() {
                @Override
                public byte @Nullable [] apply(String name) {
                    return bytes(name);
                }
            });
            prefilter = known;
        }
        return known;
    }

    DomainWeaver weaver(Globs globs) {
        DomainWeaver known = weaver;
        if (known == null) {
            known = new DomainWeaver(this, globs);
            weaver = known;
        }
        return known;
    }

    /** Keeps a class that has no file, for the sake of later classes that refer to it. */
    void noteDefined(String name, byte[] bytes) {
        if (!listing.jarred().contains(name) && loader().getResource(name + ".class") == null) {
            generated.put(name, bytes.clone());
        }
    }

    byte @Nullable [] classFile(String name) {
        byte[] bytes = listing.jarred().contains(name) ? ClassPathFiles.read(loader(), name) : null;
        bytes = bytes != null ? bytes : Resources.read(loader(), name + ".class");
        Module provider = bytes == null ? providerOf(name) : null;
        if (provider != null) {
            // A layer's loader shows no file of the modules that it reads.
            bytes = Resources.read(provider.getClassLoader(), name + ".class");
        }
        if (bytes == null && name.startsWith("java/")) {
            // A loader that hides its parents' resources still links to these.
            return Resources.read(ClassLoader.getPlatformClassLoader(), name + ".class");
        }
        return bytes != null ? bytes : domains.appended(name);
    }

    /** The class file, or else the bytes from which the class was defined. */
    byte @Nullable [] bytes(String name) {
        byte[] defined = generatedClass(name);
        return defined != null ? defined : classFile(name);
    }

    /** The bytes from which a class without a file was defined. */
    byte @Nullable [] generatedClass(String name) {
        Domain generator = generatorOf(name);
        return generator == null ? null : generator.generated.get(name);
    }

    /** The domain that defined this class without a file, if one has so far. */
    private @Nullable Domain generatorOf(String name) {
        if (generated.containsKey(name)) {
            return this;
        }
        return parent == null ? null : parent.generatorOf(name);
    }

    /** The domain that defines the class: the highest that finds the same file. Null for the JDK's or a missing class. */
    @Nullable
    Domain ownerOf(String name) {
        String file = name + ".class";
        String place = Resources.locate(loader(), file);
        Module provider = providerOf(name);
        String provided = provider == null ? null : Resources.locate(provider.getClassLoader(), file);
        if (provider != null && provided != null && (place == null || place.equals(provided))) {
            return domains.of(provider.getClassLoader(), provider.getLayer(), name)
                    .highestWith(provided, file);
        }
        if (place == null) {
            return generatorOf(name);
        }
        return highestWith(place, file);
    }

    /** The module from which the loader or an ancestor imports the class, if one does. */
    @Nullable
    Module providerOf(String name) {
        Module provider = imports.providerOf(name);
        return provider != null || parent == null ? provider : parent.providerOf(name);
    }

    private @Nullable Domain highestWith(String place, String file) {
        if (isInJdkModule(place) || place.equals(Resources.locate(ClassLoader.getPlatformClassLoader(), file))) {
            return null;
        }
        Domain owner = this;
        while (owner.parent != null && place.equals(Resources.locate(owner.parent.loader(), file))) {
            owner = owner.parent;
        }
        return owner;
    }

    private static boolean isInJdkModule(String place) {
        int end = place.startsWith(IMAGE) ? place.indexOf('/', IMAGE.length()) : -1;
        Module module = end < 0
                ? null
                : ModuleLayer.boot()
                        .findModule(place.substring(IMAGE.length(), end))
                        .orElse(null);
        return module != null && Exempt.isJdk(module);
    }
}
