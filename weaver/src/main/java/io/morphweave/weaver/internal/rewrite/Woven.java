package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Diagnostic;
import java.util.List;

/** A class after weaving. Unless it changed, the bytes are the array that was given. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a copy of every class would be waste.
public record Woven(
        byte[] bytes,
        boolean changed,
        int membersAdded,
        int methodsAdvised,
        int sitesAdvised,
        List<Diagnostic> diagnostics) {
    static Woven unchanged(byte[] bytes, List<Diagnostic> diagnostics) {
        return new Woven(bytes, false, 0, 0, 0, diagnostics);
    }
}
