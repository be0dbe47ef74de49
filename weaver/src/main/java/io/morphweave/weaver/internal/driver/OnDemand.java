package io.morphweave.weaver.internal.driver;

import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.rewrite.DefaultsInterface;
import io.morphweave.weaver.internal.rewrite.Woven;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Weaves single classes of a job, in the versions that its release would load. Thread-safe. */
public final class OnDemand {
    private final Job job;
    private final Map<String, Entry> classes;

    public OnDemand(Job job) {
        this.job = job;
        this.classes = job.inputs().classesFor(job.release());
    }

    /** The inputs by internal name. */
    public Map<String, Entry> classes() {
        return classes;
    }

    /** Null unless an input holds the class of this internal name, or the weave generates it. */
    public @Nullable Woven weave(String name) {
        String owner = DefaultsInterface.ownerOf(name);
        Woven holder = owner == null ? null : weave(owner);
        if (holder != null && holder.defaults() != null) {
            return Woven.unchanged(holder.defaults(), List.of());
        }
        Entry entry = classes.get(name);
        return entry == null ? null : job.weave(entry);
    }
}
