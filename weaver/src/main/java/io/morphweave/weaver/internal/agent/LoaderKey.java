package io.morphweave.weaver.internal.agent;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A map's key that neither keeps its loader alive nor runs any of its code. */
final class LoaderKey extends WeakReference<ClassLoader> {
    private final int hash;

    LoaderKey(ClassLoader loader, @Nullable ReferenceQueue<ClassLoader> queue) {
        super(loader, queue);
        this.hash = System.identityHashCode(loader);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        ClassLoader loader = get();
        return this == other || (loader != null && other instanceof LoaderKey that && that.refersTo(loader));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
