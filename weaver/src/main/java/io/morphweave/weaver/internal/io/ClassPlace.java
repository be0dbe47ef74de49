package io.morphweave.weaver.internal.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The class that an entry's name stands for.
 *
 * @param release the least Java release that sees it in a multi-release jar, else {@link #BASE}
 */
public record ClassPlace(String className, int release) {
    static final int BASE = 0;

    private static final String EXTENSION = ".class";
    private static final Pattern ROOT =
            Pattern.compile("META-INF/versions/([0-9]{1,9})/|BOOT-INF/classes/|WEB-INF/classes/");

    /** Null unless the entry is a class. */
    public static @Nullable ClassPlace of(String entryName) {
        if (!entryName.endsWith(EXTENSION) || entryName.endsWith("module-info.class")) {
            return null;
        }
        String path = entryName.substring(0, entryName.length() - EXTENSION.length());
        Matcher root = path.contains("-INF/") ? ROOT.matcher(path) : null;
        if (root == null || !root.lookingAt()) {
            return new ClassPlace(path, BASE);
        }
        String release = root.group(1);
        return new ClassPlace(path.substring(root.end()), release == null ? BASE : Integer.parseInt(release));
    }
}
