package io.morphweave.weaver.internal.read;

import io.morphweave.runtime.internal.EnhancedFields;
import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;

/** A field, method or constructor as its class file has it. */
record RawMember(Member.Kind kind, String name, String descriptor, int flags, Attributes attributes) {
    /** Whether any of the flags is set. */
    boolean is(int anyFlag) {
        return (flags & anyFlag) != 0;
    }

    /** Whether the class's author declared it, as opposed to a compiler, an enhancer or an aspect. */
    boolean isWritten() {
        int generated = kind == Member.Kind.METHOD ? Flags.SYNTHETIC | Flags.BRIDGE : Flags.SYNTHETIC;
        return (flags & generated) == 0
                && !attributes.synthetic
                && !name.startsWith("<")
                && !name.startsWith(EnhancedFields.PREFIX)
                && !Member.checksContract(name)
                && !Originals.isOverload(descriptor)
                && !attributes.isAdded();
    }
}
