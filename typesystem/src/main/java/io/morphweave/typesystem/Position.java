package io.morphweave.typesystem;

/**
 * A place in a source file.
 *
 * @param line counts from 1; 0 if a class file does not tell
 * @param column counts characters from 1; 0 for a place that is known from a class file
 * @param sourceLine the text of that line, or empty where the source is not at hand
 */
public record Position(String file, int line, int column, String sourceLine) {
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}
