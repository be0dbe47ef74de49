package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads files through a class loader, which loads no class for it. */
final class Resources {
    private Resources() {}

    static byte @Nullable [] read(ClassLoader loader, String name) {
        try (InputStream in = loader.getResourceAsStream(name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new DiagnosticException(
                    Code.BAD_INPUT, "cannot read " + locate(loader, name) + ": " + e.getMessage());
        }
    }

    static boolean mentions(byte[] file, String text) {
        return new String(file, StandardCharsets.ISO_8859_1).contains(text);
    }

    /** The URL as text, for a URL's handler may keep the loader alive. */
    static @Nullable String locate(ClassLoader loader, String name) {
        URL url = loader.getResource(name);
        return url == null ? null : url.toString();
    }
}
