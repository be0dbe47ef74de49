package io.morphweave.weaver.internal.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of a JSR-45 source map, to whose first stratum files and lines can be added. */
final class Smap {
    private static final String FILES = "*F";
    private static final String LINES = "*L";

    private final List<String> rows;
    private final Map<String, Integer> addedFiles = new HashMap<>();
    private int lastFile;
    private int lastLine;

    /** Compiled only for the few classes that come with a map. */
    private static final class Syntax {
        static final Pattern FILE = Pattern.compile("(?:\\+ +)?(\\d{1,9}) .*");
        static final Pattern LINE = Pattern.compile("\\d+(?:#\\d+)?(?:,(\\d{1,5}))?:(\\d{1,5})(?:,(\\d{1,4}))?");
    }

    private Smap(List<String> rows) {
        this.rows = new ArrayList<>(rows);
    }

    /** A map in which a class's own lines stand for themselves. */
    static Smap create(String stratum, String name, String path, int lines) {
        Smap map = new Smap(List.of("SMAP", name, stratum, "*S " + stratum, FILES, LINES, "*E"));
        map.addLines(name, path, 1, lines, 1);
        return map;
    }

    /** Null if the text is not a source map. */
    static @Nullable Smap parse(String text) {
        Smap map = new Smap(text.lines().toList());
        if (!text.startsWith("SMAP") || !map.rows.contains(FILES) || !map.rows.contains(LINES)) {
            return null;
        }
        for (String row : map.rows) {
            var file = Syntax.FILE.matcher(row);
            var line = Syntax.LINE.matcher(row);
            if (file.matches()) {
                map.lastFile = Math.max(map.lastFile, Integer.parseInt(file.group(1)));
            } else if (line.matches()) {
                int covered = countOf(line.group(1)) * countOf(line.group(3));
                map.lastLine = Math.max(map.lastLine, Integer.parseInt(line.group(2)) + covered - 1);
            }
        }
        return map;
    }

    /** The highest line of the class that the parsed text maps. */
    int lastLine() {
        return lastLine;
    }

    /** Maps {@code count} lines of the class, from {@code start}, to those of a file from {@code first}. */
    void addLines(String name, String path, int first, int count, int start) {
        Integer file = addedFiles.get(path);
        if (file == null) {
            file = ++lastFile;
            addedFiles.put(path, file);
            rows.addAll(endOf(FILES), List.of("+ " + file + " " + name, path));
        }
        rows.add(endOf(LINES), first + "#" + file + "," + count + ":" + start);
    }

    String text() {
        return String.join("\n", rows) + "\n";
    }

    private int endOf(String section) {
        int end = rows.indexOf(section) + 1;
        while (end < rows.size() && !rows.get(end).startsWith("*")) {
            end++;
        }
        return end;
    }

    private static int countOf(@Nullable String digits) {
        return digits == null ? 1 : Integer.parseInt(digits);
    }
}
