package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class after weaving. Unless it changed, the bytes are the array that was given.
 *
 * @param defaults the class file of its {@link DefaultsInterface}, if it needs one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a copy of every class would be waste.
public record Woven(
        byte[] bytes,
        byte @Nullable [] defaults,
        boolean changed,
        int membersAdded,
        int methodsAdvised,
        int sitesAdvised,
        List<Diagnostic> diagnostics) {
    public static Woven unchanged(byte[] bytes, List<Diagnostic> diagnostics) {
        return new Woven(bytes, null, false, 0, 0, 0, diagnostics);
    }

    public Woven withDefaults(byte @Nullable [] file, boolean isNew) {
        return new Woven(bytes, file, changed || isNew, membersAdded, methodsAdvised, sitesAdvised, diagnostics);
    }
}
