package io.morphweave.lang.internal.source;

import io.morphweave.typesystem.Position;
import java.io.File;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The text of one source file. Offsets count its chars from 0. */
public final class SourceFile {
    private static final Pattern LITERAL_OR_LAYOUT =
            Pattern.compile("(?s)([\"'])(?:\\\\.|(?!\\1)[^\\\\\\n])*+\\1|/\\*.*?\\*/|//[^\\r\\n]*+|[\\r\\n]");

    private final String path;
    private final String text;
    private final int[] lineStarts;

    public SourceFile(String path, String text) {
        this.path = path;
        this.text = text;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(at -> startsLine(text, at))
                .toArray();
    }

    /** The path as the user gave it. */
    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    public String fileName() {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
    }

    /** The file's name without its extension. */
    public String baseName() {
        String name = fileName();
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** Whether this is a {@code .mj} file, as opposed to plain Java. */
    public boolean isMorphweave() {
        return path.endsWith(".mj");
    }

    /** An offset outside the text means its nearest end. */
    public Position position(int offset) {
        int at = Math.max(0, Math.min(offset, text.length()));
        int found = Arrays.binarySearch(lineStarts, at);
        int line = found >= 0 ? found : -found - 2;
        int start = lineStarts[line];
        int end = start;
        while (end < text.length() && !isLineBreak(text.charAt(end))) {
            end++;
        }
        return new Position(path, line + 1, at - start + 1, text.substring(start, end));
    }

    /** A range of whole tokens, with blanks for its comments and line breaks. */
    public String oneLine(int start, int end) {
        return LITERAL_OR_LAYOUT
                .matcher(text.substring(start, end))
                .replaceAll(found ->
                        found.group(1) != null ? "$0" : " ".repeat(found.group().length()));
    }

    @Override
    public String toString() {
        return path;
    }

    static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean startsLine(String text, int at) {
        return at == 0 || (isLineBreak(text.charAt(at - 1)) && !text.startsWith("\r\n", at - 1));
    }
}
