package io.morphweave.cli.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;

/** Jars and class folders, written as Java writes a class path. */
record SearchPath(List<String> written) {
    static final SearchPath EMPTY = new SearchPath(List.of());

    /** With wildcards and manifests followed. */
    List<Path> entries() {
        return ClassPathExpansion.of(written);
    }

    @Override
    public String toString() {
        return String.join(File.pathSeparator, written);
    }

    /** Reads an option's value. Empty entries, which scripts produce by accident, are dropped. */
    static final class Parser implements ITypeConverter<SearchPath> {
        @Override
        public SearchPath convert(String text) {
            return new SearchPath(Stream.of(text.split(Pattern.quote(File.pathSeparator)))
                    .filter(entry -> !entry.isEmpty())
                    .toList());
        }
    }
}
