package io.morphweave.typesystem;

/**
 * A place in a source file.
 *
 * @param line counts from 1
 * @param column counts characters from 1
 * @param sourceLine the text of that line, or empty where the source is not at hand
 */
public record Position(String file, int line, int column, String sourceLine) {
    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
