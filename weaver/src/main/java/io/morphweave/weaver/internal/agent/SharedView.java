package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.read.ClassFiles;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One view of a loader's class files for all the classes that are just what their files say, so that each supertype is
 * planned once, as in a build. It is dropped when memory runs short. Thread-safe, and it holds no lock.
 */
final class SharedView {
    private final Domain domain;
    private final Reach reach;
    private final Planner prototype;
    private final Set<String> withoutFile = ConcurrentHashMap.newKeySet();
    private volatile SoftReference<@Nullable View> kept = new SoftReference<>(null);

    SharedView(Domain domain, Reach reach, Planner prototype) {
        this.domain = domain;
        this.reach = reach;
        this.prototype = prototype;
    }

    /** Plain {@code exec} advice needs too little of other classes to repay the reading of the class's own file. */
    static boolean paysFor(List<Aspect> aspects) {
        for (Aspect aspect : aspects) {
            for (Rule rule : aspect.rules()) {
                if (rule.declaration().kind() != Declaration.Kind.EXEC
                        || !rule.block().conditions().isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Null if the view would not show this target as it is being defined. */
    @Nullable
    View showing(String name, byte[] bytes) {
        if (!isCurrent() || !Arrays.equals(bytes, domain.classFile(name))) {
            return null;
        }
        View view = kept.get();
        if (view == null) {
            Universe universe = new Universe(new ClassFiles(this::classFile));
            view = new View(universe, prototype.in(universe, wanted -> reach.isWoven(wanted, universe)));
            kept = new SoftReference<>(view);
        }
        return reach.isWoven(name, view.universe()) ? view : null;
    }

    /** False once the view has asked for a class that was generated, before or since. */
    boolean isCurrent() {
        for (String name : withoutFile) {
            if (domain.generatedClass(name) != null) {
                return false;
            }
        }
        return true;
    }

    private byte @Nullable [] classFile(String name) {
        byte[] bytes = domain.classFile(name);
        if (bytes == null || domain.generatedClass(name) != null) {
            withoutFile.add(name);
        }
        return bytes;
    }
}
