package io.morphweave.runtime.internal.dynamic;

import io.morphweave.runtime.internal.Lifetimes;
import java.lang.invoke.MethodHandle;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The targets of one site, by the classes of its operands. A target refers to these classes and to the caller, so it
 * is kept by the one among them that dies first. Then it keeps no class loader alive.
 */
final class Links {
    private final Class<?> caller;
    private final Map<List<Class<?>>, MethodHandle> ofCaller = new ConcurrentHashMap<>();
    private final PerClass ofOperands = new PerClass();
    /** For classes of unrelated loaders. These targets last until a garbage collection. */
    private volatile Reference<Map<List<Class<?>>, MethodHandle>> ofNobody = new WeakReference<>(null);

    Links(Class<?> caller) {
        this.caller = caller;
    }

    @Nullable
    MethodHandle get(List<Class<?>> classes) {
        MethodHandle target = ofCaller.get(classes);
        for (int i = 0; target == null && i < classes.size(); i++) {
            // An entry in a class of the JDK would stay until that class's table is next cleaned.
            if (classes.get(i).getClassLoader() != null || classes.get(i).isHidden()) {
                target = ofOperands.get(classes.get(i)).get(classes);
            }
        }
        Map<List<Class<?>>, MethodHandle> unowned = target == null ? ofNobody.get() : null;
        return unowned == null ? target : unowned.get(classes);
    }

    /** False if another thread came first. */
    boolean add(@Nullable Class<?> owner, List<Class<?>> classes, MethodHandle target) {
        Map<List<Class<?>>, MethodHandle> targets =
                owner == null ? ofNobody.get() : owner == caller ? ofCaller : ofOperands.get(owner);
        if (targets == null) {
            targets = new ConcurrentHashMap<>();
            ofNobody = new WeakReference<>(targets);
        }
        return targets.putIfAbsent(classes, target) == null;
    }

    /** The caller or the class that all the others outlive, if there is one. */
    @Nullable
    Class<?> ownerOf(List<Class<?>> classes) {
        List<Class<?>> all = new ArrayList<>(classes);
        all.add(0, caller);
        for (Class<?> owner : all) {
            if (all.stream().allMatch(each -> Lifetimes.outlives(each, owner))) {
                return owner;
            }
        }
        return null;
    }

    private static final class PerClass extends ClassValue<Map<List<Class<?>>, MethodHandle>> {
        @Override
        protected Map<List<Class<?>>, MethodHandle> computeValue(Class<?> owner) {
            return new ConcurrentHashMap<>();
        }
    }
}
