package io.morphweave.weaver.internal.preview;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import org.jspecify.annotations.Nullable;

/** Where the lines of a class come from, by the first stratum of its JSR-45 source map. */
final class Origins {
    private static final Pattern FILE = Pattern.compile("(?:\\+ +)?(\\d{1,9}) (.*)");
    private static final Pattern LINES =
            Pattern.compile("(\\d{1,9})(?:#(\\d{1,9}))?(?:,(\\d{1,5}))?:(\\d{1,5})(?:,(\\d{1,4}))?");

    record Place(String file, int line) {}

    /** From {@code start} on, each {@code step} numbers stand for one of {@code count} lines from {@code first}. */
    record Stretch(String file, int first, int count, int start, int step) {}

    private final String ownFile;
    private final List<Stretch> stretches = new ArrayList<>();

    Origins(ClassFile type) {
        this.ownFile = Objects.requireNonNullElse(type.getSourceFile(), "line");
        AttributeInfo map = type.getAttribute("SourceDebugExtension");
        if (map != null) {
            read(new String(map.get(), StandardCharsets.UTF_8).lines().toList());
        }
    }

    Place of(int number) {
        for (Stretch stretch : stretches) {
            int offset = number - stretch.start();
            if (offset >= 0 && offset < stretch.count() * stretch.step()) {
                return new Place(stretch.file(), stretch.first() + offset / stretch.step());
            }
        }
        return new Place(ownFile, number);
    }

    /** The stretches that aspects gave. */
    List<Stretch> copied() {
        return stretches.stream()
                .filter(stretch -> stretch.file().endsWith(".mj") && stretch.first() != stretch.start())
                .toList();
    }

    private void read(List<String> rows) {
        Map<String, String> files = new HashMap<>();
        String file = "0";
        for (String row : rows) {
            Matcher named = FILE.matcher(row);
            Matcher lines = LINES.matcher(row);
            if (row.startsWith("*S") && !files.isEmpty()) {
                return;
            } else if (named.matches()) {
                files.put(named.group(1), named.group(2));
            } else if (lines.matches()) {
                file = Objects.requireNonNullElse(lines.group(2), file);
                stretches.add(new Stretch(
                        files.getOrDefault(file, ownFile),
                        Integer.parseInt(lines.group(1)),
                        countOf(lines.group(3)),
                        Integer.parseInt(lines.group(4)),
                        countOf(lines.group(5))));
            }
        }
    }

    private static int countOf(@Nullable String digits) {
        return digits == null ? 1 : Integer.parseInt(digits);
    }
}
