package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.weaver.WeaveOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Says which classes are woven, and with which aspects: each with those of every selection that has it. Thread-safe. */
public final class Selections {
    private final List<Part> parts;
    private final Map<String, List<Part>> byClass = new ConcurrentHashMap<>();

    private Selections(List<Part> parts) {
        this.parts = parts;
    }

    /** Every class with every aspect. */
    public static Selections all() {
        return new Selections(List.of(new Part(new Globs(List.of(), List.of()), List.of())));
    }

    public static Selections of(WeaveOptions options) {
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(new Globs(options.includes(), options.excludes()), options.only()));
        for (WeaveOptions.Selection further : options.furtherSelections()) {
            parts.add(new Part(new Globs(further.includes(), further.excludes()), further.only()));
        }
        return new Selections(parts);
    }

    /** The aspects that some selection wants. Fails for a name that none of them has. */
    public List<Aspect> aspectsAmong(List<Aspect> found) {
        List<Aspect> named = AspectChoice.only(found, names());
        return parts.stream().anyMatch(part -> part.only().isEmpty()) ? found : named;
    }

    /** The names of the aspects that are asked for. */
    public List<String> names() {
        return parts.stream().flatMap(part -> part.only().stream()).toList();
    }

    boolean selects(String className) {
        return !partsWith(className).isEmpty();
    }

    /** Whether the class is woven, but not with this aspect. */
    boolean withholds(String aspect, String className) {
        return parts.size() > 1
                && selects(className)
                && partsWith(className).stream().noneMatch(part -> part.wants(aspect));
    }

    private List<Part> partsWith(String className) {
        return byClass.computeIfAbsent(
                className,
                name -> parts.stream()
                        .filter(part -> part.globs().selects(name))
                        .toList());
    }

    private record Part(Globs globs, List<String> only) {
        boolean wants(String aspect) {
            return only.isEmpty() || only.stream().anyMatch(name -> AspectChoice.isNamed(aspect, name));
        }
    }
}
