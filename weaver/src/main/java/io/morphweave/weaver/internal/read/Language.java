package io.morphweave.weaver.internal.read;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The languages whose compilers write forwarders that are neither bridges nor synthetic. */
enum Language {
    KOTLIN("Kotlin"),
    SCALA("Scala"),
    GROOVY("Groovy");

    private static final byte[] KOTLIN_MARK = asConstant("Lkotlin/Metadata;");
    private static final byte[] TRAIT_MARK = asConstant("Lgroovy/transform/Trait;");

    final String label;

    Language(String label) {
        this.label = label;
    }

    /** Null for Java and all others. It decodes nothing, since every class is asked. */
    static @Nullable Language of(PoolView pool, List<RawMember> members, Attributes attributes) {
        if (attributes.isScala) {
            return SCALA;
        }
        if (attributes.hasVisibleAnnotations() && pool.holdsText(KOTLIN_MARK)) {
            return KOTLIN;
        }
        for (RawMember member : members) {
            if (member.name().equals("$getStaticMetaClass")) {
                return GROOVY;
            }
        }
        return attributes.hasVisibleAnnotations() && pool.holdsText(TRAIT_MARK) ? GROOVY : null;
    }

    private static byte[] asConstant(String ascii) {
        return ByteBuffer.allocate(2 + ascii.length())
                .putChar((char) ascii.length())
                .put(ascii.getBytes(StandardCharsets.US_ASCII))
                .array();
    }
}
