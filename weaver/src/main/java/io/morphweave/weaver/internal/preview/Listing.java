package io.morphweave.weaver.internal.preview;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.weaver.internal.seal.OpenClass;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import javassist.bytecode.ClassFile;
import org.jspecify.annotations.Nullable;

/** The text of a preview: a heading, the class, and then the code that it leaves to the aspects' own classes. */
public final class Listing {
    private final WovenView view;
    private final List<String> aspects;
    private final String name;
    private final Map<String, byte[]> classes;

    /** Weaves the class. */
    public Listing(WovenView view, List<Aspect> aspects, String className) {
        this.view = view;
        this.aspects = aspects.stream().map(Aspect::name).toList();
        this.name = view.resolve(className, this.aspects);
        this.classes = view.withNested(name);
    }

    public String text(BiFunction<Map<String, byte[]>, Function<String, byte @Nullable []>, String> decompiler) {
        StringBuilder text = new StringBuilder(Heading.of(name, classes, view.instancesOf(name)));
        text.append(source(classes, decompiler));
        Set<String> used = AspectPart.usedBy(classes.values());
        for (String aspect : aspects) {
            Map<String, byte[]> part = classes.containsKey(aspect) ? Map.of() : AspectPart.of(aspect, used, view);
            if (!part.isEmpty()) {
                text.append("\n// What this calls in the class of aspect " + aspect.replace('/', '.')
                        + ", without the rest of it.\n");
                text.append(source(part, decompiler));
            }
        }
        return text.toString();
    }

    private String source(
            Map<String, byte[]> shown,
            BiFunction<Map<String, byte[]>, Function<String, byte @Nullable []>, String> decompiler) {
        LineLabels labels = new LineLabels();
        Map<String, byte[]> prepared = new LinkedHashMap<>();
        shown.forEach((each, bytes) -> {
            ClassFile type = OpenClass.parse(bytes);
            labels.renumber(type);
            Hints.addTo(type);
            prepared.put(each, OpenClass.write(type));
        });
        StringBuilder text = new StringBuilder();
        decompiler.apply(prepared, view::asGiven).lines().forEach(line -> text.append(labels.label(line) + "\n"));
        return text.toString();
    }
}
