package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.Flags;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * The names of generated members in class files. Woven classes refer to each other by them, so they
 * must never change.
 */
public final class Mangling {
    private Mangling() {}

    /** {@code pre$m}; a private member's name also tells its aspect. */
    public static String plainName(Match match) {
        String name =
                match.bindings().apply(match.declaration().name()).toString().replace('#', '$');
        return match.declaration().is(Flags.PRIVATE)
                ? suffixed(name, match.rule().aspect().name())
                : name;
    }

    public static String suffixed(String name, String discriminator) {
        CRC32 checksum = new CRC32();
        checksum.update(discriminator.getBytes(StandardCharsets.UTF_8));
        return name + "$" + Long.toString(checksum.getValue(), Character.MAX_RADIX);
    }
}
