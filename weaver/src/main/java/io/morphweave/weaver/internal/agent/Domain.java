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
    private final WeakReference<ClassLoader> loader;
    private final @Nullable Domain parent;
    private final Listing listing;
    private final List<Aspect> aspects;
    private final Set<String> aspectNames = new HashSet<>();
    private final Map<String, byte[]> generated = new ConcurrentHashMap<>();
    private final Map<String, byte[]> appended;
    private volatile @Nullable Prefilter prefilter;
    private volatile @Nullable DomainWeaver weaver;

    Domain(
            ClassLoader loader,
            @Nullable Domain parent,
            Listing listing,
            List<Aspect> aspects,
            Map<String, byte[]> appended) {
        this.appended = appended;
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

    List<Aspect> aspects() {
        return aspects;
    }

    Set<String> aspectNames() {
        return aspectNames;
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
        if (bytes == null && name.startsWith("java/")) {
            // A loader that hides its parents' resources still links to these.
            return Resources.read(ClassLoader.getPlatformClassLoader(), name + ".class");
        }
        return bytes != null ? bytes : appended.get(name);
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
        if (place == null) {
            return generatorOf(name);
        }
        boolean isJdkModule = place.startsWith("jrt:/") && Exempt.isJdkModule(place.substring("jrt:/".length()));
        if (isJdkModule || place.equals(Resources.locate(ClassLoader.getPlatformClassLoader(), file))) {
            return null;
        }
        Domain owner = this;
        while (owner.parent != null && place.equals(Resources.locate(owner.parent.loader(), file))) {
            owner = owner.parent;
        }
        return owner;
    }
}
