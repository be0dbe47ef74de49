package io.morphweave.weaver.internal.prefilter;

import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.weaver.internal.read.ClassFiles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The signs that each class shows together with its supertypes. Thread-safe, and it holds no lock while it reads. */
final class Lineages {
    private static final byte[] VISIBLE = PoolScan.encode("RuntimeVisibleAnnotations");
    private static final byte[] INVISIBLE = PoolScan.encode("RuntimeInvisibleAnnotations");

    private final Signs signs;
    private final Function<String, byte @Nullable []> classBytes;
    private final long throughAnnotations;
    private final boolean readsJdk;
    private final Map<String, Long> lineages = new ConcurrentHashMap<>();
    private final Map<String, Long> annotations = new ConcurrentHashMap<>();

    Lineages(Signs signs, List<Needs> rules, Function<String, byte @Nullable []> classBytes) {
        long through = 0;
        boolean concernsJdk = false;
        for (Needs needs : rules) {
            through |= needs.throughAnnotations();
            concernsJdk |= needs.concernsJdk();
        }
        this.signs = signs;
        this.classBytes = classBytes;
        this.throughAnnotations = through;
        this.readsJdk = concernsJdk;
    }

    long of(String name) {
        if (name.startsWith("[") || isPassedOver(name)) {
            return 0;
        }
        // Until the answer is known, and if there is none, the class may show anything. That also ends a circle.
        Long known = lineages.putIfAbsent(name, Signs.ALL);
        if (known != null) {
            return known;
        }
        byte[] bytes = classBytes.apply(name);
        long shown = bytes == null ? Signs.ALL : of(name, bytes, new PoolScan(bytes));
        lineages.put(name, shown);
        return shown;
    }

    /** For bytes that may differ from the class's file, so the answer is not kept. */
    long of(String name, byte[] bytes, PoolScan pool) {
        long shown = signs.shownBy(name, pool);
        for (String supertype : pool.supertypes()) {
            shown |= of(supertype);
        }
        if ((throughAnnotations & ~shown) != 0 && (pool.holds(VISIBLE) || pool.holds(INVISIBLE))) {
            shown |= ofMemberAnnotations(name, bytes) & throughAnnotations;
        }
        return shown;
    }

    private long ofMemberAnnotations(String name, byte[] bytes) {
        ClassDef definition = new ClassFiles(wanted -> wanted.equals(name) ? bytes : null).find(name);
        if (definition == null) {
            return Signs.ALL;
        }
        long shown = 0;
        for (Member member : definition.members()) {
            for (Annotation annotation : member.annotations()) {
                shown |= ofAnnotation(annotation.name());
            }
        }
        return shown;
    }

    private long ofAnnotation(String name) {
        Long known = isPassedOver(name) ? Long.valueOf(0) : annotations.get(name);
        if (known == null) {
            byte[] bytes = classBytes.apply(name);
            known = bytes == null ? Signs.ALL : signs.shownBy(name, new PoolScan(bytes));
            annotations.put(name, known);
        }
        return known;
    }

    private boolean isPassedOver(String name) {
        return !readsJdk && name.startsWith("java/");
    }
}
