package io.morphweave.weaver.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The shell script in front of a jar that can be run as a command. */
final class LaunchScript {
    private static final int MAX_LENGTH = 1 << 20;
    private static final String FIRST_ENTRY = "PK\3\4";

    private LaunchScript() {}

    /** Empty if there is none. */
    static byte[] of(Path jar) {
        try (InputStream in = Files.newInputStream(jar)) {
            if (in.read() != '#' || in.read() != '!') {
                return new byte[0];
            }
            String start = "#!" + new String(in.readNBytes(MAX_LENGTH), StandardCharsets.ISO_8859_1);
            int end = start.indexOf(FIRST_ENTRY);
            if (end < 0) {
                throw Failures.unreadable(jar, "no entry follows its launch script within 1 MB");
            }
            return start.substring(0, end).getBytes(StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw Failures.unreadable(jar, e);
        }
    }
}
