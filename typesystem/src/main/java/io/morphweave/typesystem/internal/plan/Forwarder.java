package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A method that passes its arguments on, casting where the descriptors differ: a bridge, the plain
 * name of a suffixed method, or the choice among inherited defaults.
 *
 * @param via the direct supertype to call as {@code super}; null for a virtual call on this class
 * @param guard where a method with {@code dyn} is bridged, the position that a failed cast names
 */
public record Forwarder(
        String name,
        Signature signature,
        int flags,
        @Nullable ClassDef via,
        String targetName,
        String targetDescriptor,
        @Nullable String guard) {
    public Forwarder(
            String name,
            Signature signature,
            int flags,
            @Nullable ClassDef via,
            String targetName,
            String targetDescriptor) {
        this(name, signature, flags, via, targetName, targetDescriptor, null);
    }

    public Forwarder through(@Nullable ClassDef supertype) {
        return new Forwarder(name, signature, flags, supertype, targetName, targetDescriptor, guard);
    }
}
