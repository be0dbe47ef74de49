package io.morphweave.weaver.internal.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is kept of a class file: no code, and signatures and annotations still encoded. */
record RawClass(
        String name,
        int flags,
        @Nullable String superclass,
        List<String> interfaces,
        List<RawMember> members,
        Attributes attributes) {}
