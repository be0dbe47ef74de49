package io.morphweave.weaver.internal.preview;

import io.morphweave.weaver.internal.rewrite.Undo;
import io.morphweave.weaver.internal.seal.OpenClass;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The comment above a preview: the aspects in the class, and the key to its lines in a stack trace. */
final class Heading {
    private static final int PAGE = 1000;

    private Heading() {}

    static String of(String name, Map<String, byte[]> classes, List<String> instances) {
        Set<String> aspects = new TreeSet<>();
        Map<Integer, Map<String, Set<String>>> meanings = new TreeMap<>();
        classes.forEach((each, bytes) -> {
            Undo undo = Undo.read(each, bytes);
            if (undo != null) {
                undo.aspects().keySet().forEach(aspect -> aspects.add(dotted(aspect)));
            }
            for (Origins.Stretch stretch : new Origins(OpenClass.parse(bytes)).copied()) {
                String meaning = stretch.file() + ":" + (stretch.first() < PAGE ? "" : stretch.first() / PAGE) + "NNN";
                meanings.computeIfAbsent(stretch.start() / PAGE, page -> new TreeMap<>())
                        .computeIfAbsent(meaning, key -> new TreeSet<>())
                        .add(dotted(each));
            }
        });
        StringBuilder text = new StringBuilder("// " + dotted(name));
        text.append(aspects.isEmpty() ? ", in which no aspect matches" : ", woven with " + String.join(", ", aspects));
        meanings.forEach((page, each) -> each.forEach((meaning, holders) -> {
            String where = each.size() == 1 ? "" : " of " + String.join(", ", holders);
            text.append("\n// In a stack trace, line " + page + "NNN" + where + " is " + meaning);
        }));
        instances.forEach(instance -> text.append("\n// It is generated as " + dotted(instance)));
        return text.append("\n").toString();
    }

    private static String dotted(String className) {
        return className.replace('/', '.');
    }
}
