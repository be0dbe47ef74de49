package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;

/** Finds what ecj's syntax tree does not hold: where a list of type arguments ends. */
public final class Brackets {
    private static final java.util.regex.Pattern PARTS =
            java.util.regex.Pattern.compile("(?s)/\\*.*?\\*/|//[^\\r\\n]*+|\"(?:\\\\.|[^\"\\\\])*+\"|[<>]");

    private Brackets() {}

    /** The offset of the partner of the first angle bracket after this one; the offset itself if it has none. */
    public static int closingAngle(SourceFile file, int offset) {
        java.util.regex.Matcher part =
                PARTS.matcher(file.text()).region(offset, file.text().length());
        int depth = 0;
        while (part.find()) {
            if (part.group().equals("<")) {
                depth++;
            } else if (part.group().equals(">") && --depth == 0) {
                return part.start();
            }
        }
        return offset;
    }
}
