package io.morphweave.weaver.internal.preview;

import io.morphweave.weaver.internal.preview.Origins.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ByteArray;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.LineNumberAttribute;
import javassist.bytecode.MethodInfo;

/**
 * Labels decompiled lines with their file and line. A decompiler shows each number once, but one line of advice is in
 * many places, so every row of the line tables first gets a number of its own.
 */
final class LineLabels {
    private static final Pattern NUMBERS = Pattern.compile("// (\\d{1,5}(?: \\d{1,5})*)$");
    private static final int MOST = 0xFFFF;

    private final List<Place> places = new ArrayList<>();

    void renumber(ClassFile type) {
        Origins origins = new Origins(type);
        for (MethodInfo method : type.getMethods()) {
            CodeAttribute code = method.getCodeAttribute();
            for (AttributeInfo attribute :
                    code == null ? List.<AttributeInfo>of() : List.copyOf(code.getAttributes())) {
                if (attribute instanceof LineNumberAttribute table && !renumber(table, origins)) {
                    code.getAttributes().remove(table);
                }
            }
        }
    }

    private boolean renumber(LineNumberAttribute table, Origins origins) {
        if (places.size() + table.tableLength() > MOST) {
            return false;
        }
        for (int row = 0; row < table.tableLength(); row++) {
            places.add(origins.of(table.lineNumber(row)));
            ByteArray.write16bit(places.size(), table.get(), 4 + 4 * row);
        }
        return true;
    }

    /** A line that only closes a block has nothing to look up. */
    String label(String line) {
        Matcher numbers = NUMBERS.matcher(line);
        if (!numbers.find()
                || numbers.start() == line.length() - line.stripLeading().length()) {
            return line;
        }
        String code = line.substring(0, numbers.start()).stripTrailing();
        Map<String, Set<Integer>> lines = new LinkedHashMap<>();
        Arrays.stream(numbers.group(1).split(" "))
                .mapToInt(Integer::parseInt)
                .filter(number -> number > 0 && number <= places.size())
                .mapToObj(number -> places.get(number - 1))
                .forEach(place -> lines.computeIfAbsent(place.file(), file -> new TreeSet<>())
                        .add(place.line()));
        if (lines.isEmpty() || code.strip().equals("}")) {
            return code;
        }
        return lines.entrySet().stream()
                .map(file -> file.getKey() + ":"
                        + file.getValue().stream().map(String::valueOf).collect(Collectors.joining(",")))
                .collect(Collectors.joining(" ", code + " // ", ""));
    }
}
