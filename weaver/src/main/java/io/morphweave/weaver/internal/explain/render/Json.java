package io.morphweave.weaver.internal.explain.render;

import java.io.IOException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, iterables, strings, numbers and booleans as JSON. The text is ASCII, so it means the same in any
 * encoding.
 */
final class Json {
    private final Appendable out;
    private final int brokenLevels;

    private Json(Appendable out, int brokenLevels) {
        this.out = out;
        this.brokenLevels = brokenLevels;
    }

    /** Down to this depth, each element has a line of its own. */
    static Json indented(Appendable out, int levels) {
        return new Json(out, levels);
    }

    /** Without white space and without {@code <}, so that nothing in it can end a {@code script} element. */
    static Json embedded(Appendable out) {
        return new Json(out, 0);
    }

    /** An object from names and values in turn. A null value leaves its name out. */
    static Map<String, Object> object(@Nullable Object... pairs) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            Object value = pairs[i + 1];
            if (value != null) {
                fields.put(String.valueOf(pairs[i]), value);
            }
        }
        return fields;
    }

    /** An array whose elements are made as they are written, so that a large report is never in memory twice. */
    static <T> Iterable<Object> array(List<T> elements, Function<T, Object> form) {
        return () -> elements.stream().map(form).iterator();
    }

    void write(Object value) throws IOException {
        write(value, 0);
    }

    private void write(Object value, int depth) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            sequence("{", fields.entrySet(), "}", depth);
        } else if (value instanceof Map.Entry<?, ?> field) {
            out.append(quoted(field.getKey().toString())).append(brokenLevels > 0 ? ": " : ":");
            write(field.getValue(), depth);
        } else if (value instanceof Iterable<?> elements) {
            sequence("[", elements, "]", depth);
        } else {
            out.append(value instanceof String text ? quoted(text) : value.toString());
        }
    }

    private void sequence(String open, Iterable<?> elements, String close, int depth) throws IOException {
        boolean isBroken = depth < brokenLevels;
        boolean isFirst = true;
        out.append(open);
        for (Object element : elements) {
            out.append(isFirst ? "" : isBroken || brokenLevels == 0 ? "," : ", ");
            out.append(isBroken ? "\n" + "  ".repeat(depth + 1) : "");
            write(element, depth + 1);
            isFirst = false;
        }
        out.append(isBroken && !isFirst ? "\n" + "  ".repeat(depth) : "").append(close);
    }

    private String quoted(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (unit == '"' || unit == '\\') {
                quoted.append('\\').append(unit);
            } else if (unit < ' ' || unit > '~' || (unit == '<' && brokenLevels == 0)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(unit));
            } else {
                quoted.append(unit);
            }
        }
        return quoted.append('"').toString();
    }
}
