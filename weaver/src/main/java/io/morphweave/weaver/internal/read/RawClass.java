package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is kept of a class file: no code, and signatures and annotations still encoded. */
record RawClass(
        String name,
        int flags,
        @Nullable String superclass,
        List<String> interfaces,
        List<RawMember> members,
        Attributes attributes,
        @Nullable Language language) {

    List<RawMember> methods(String methodName) {
        return members.stream()
                .filter(member ->
                        member.kind() == Member.Kind.METHOD && member.name().equals(methodName))
                .toList();
    }

    @Nullable
    RawMember method(String methodName, String descriptor) {
        for (RawMember member : members) {
            if (member.name().equals(methodName) && member.descriptor().equals(descriptor)) {
                return member;
            }
        }
        return null;
    }
}
