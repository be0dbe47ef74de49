package io.morphweave.lang.internal.source;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Generated code that may quote ranges of the source. A quotation keeps its positions, and the edits inside it. */
public final class Snippet {
    /**
     * A quoted range of the source.
     *
     * @param prefixes the text to put before the words at these offsets
     */
    public record Quotation(int start, int end, Map<Integer, String> prefixes) {}

    /** Text, and what is quoted after it. */
    record Part(String text, @Nullable Quotation quotation) {}

    public static final Snippet EMPTY = new Snippet(List.of());

    private final List<Part> parts;

    private Snippet(List<Part> parts) {
        this.parts = parts;
    }

    public static Snippet of(String text) {
        return new Snippet(List.of(new Part(text, null)));
    }

    public static Snippet quoting(int start, int end) {
        return quoting(start, end, Map.of());
    }

    /** Also puts text before the words at some offsets. The range must hold no text block. */
    public static Snippet quoting(int start, int end, Map<Integer, String> prefixes) {
        return new Snippet(List.of(new Part("", new Quotation(start, end, Map.copyOf(prefixes)))));
    }

    public Snippet plus(String text) {
        return plus(of(text));
    }

    public Snippet plus(Snippet more) {
        return new Snippet(Stream.concat(parts.stream(), more.parts.stream()).toList());
    }

    List<Fragment> fragments(int origin) {
        return parts.stream()
                .map(part -> new Fragment(part.text(), origin, part.quotation()))
                .toList();
    }
}
