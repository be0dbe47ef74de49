package io.morphweave.maven.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A digest of all that a goal's result depends on. It goes by content, since a checkout or a copy changes dates. */
final class Fingerprint {
    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    Fingerprint text(String text) {
        update(text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    Fingerprint files(List<Path> files) throws IOException {
        for (Path file : files) {
            text(file.toString()).update(Files.readAllBytes(file));
        }
        return this;
    }

    Fingerprint libraries(List<Library> libraries) {
        text(libraries.size() + " libraries");
        libraries.forEach(library -> text(library.checksums().toString()));
        return this;
    }

    String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private void update(byte[] bytes) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        digest.update(bytes);
    }
}
