package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.weaver.internal.driver.DryRun;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the classes that a user means by a name, in which a nested class may follow a dot or a dollar sign. */
final class ClassLookup {
    private final List<DryRun.View> views;

    ClassLookup(List<DryRun.View> views) {
        this.views = views;
    }

    /** The class of this qualified name, or else the inputs whose names end in it. A morphing class means its instances. */
    List<Subject> named(String name) {
        String ending = dotted(name);
        Subject exact = exactly(name);
        List<Subject> found = exact != null
                ? List.of(exact)
                : inputs(input -> dotted(Names.shown(input)).endsWith(ending));
        if (found.isEmpty()) {
            return inputs(input -> dotted(InstanceNames.patternOf(input)).endsWith(ending));
        }
        return found.stream()
                .flatMap(subject -> instancesOrSelf(subject).stream())
                .toList();
    }

    private List<Subject> instancesOrSelf(Subject subject) {
        String name = subject.holder().name();
        List<Subject> instances = inputs(input ->
                !input.equals(name) && InstanceNames.patternOf(input).equals(name) && !InstanceNames.isOpen(input));
        return instances.isEmpty() ? List.of(subject) : instances;
    }

    private @Nullable Subject exactly(String name) {
        String internal = name.replace('.', '/');
        // These could name a file outside a folder of classes.
        if (internal.startsWith("/") || internal.endsWith("/") || internal.contains("//")) {
            return null;
        }
        // Any of the last dots may stand before a nested class.
        for (int end = internal.length(); end > 0; end = internal.lastIndexOf('/', end - 1)) {
            String candidate =
                    internal.substring(0, end) + internal.substring(end).replace('/', '$');
            for (DryRun.View view : views) {
                ClassDef definition = view.universe().find(candidate);
                if (definition != null) {
                    return new Subject(view, definition, null, false);
                }
            }
        }
        return null;
    }

    private List<Subject> inputs(Predicate<String> test) {
        Map<String, Subject> found = new TreeMap<>();
        for (DryRun.View view : views) {
            for (String input : view.inputs()) {
                ClassDef definition = test.test(input) ? view.universe().find(input) : null;
                if (definition != null) {
                    found.putIfAbsent(input, new Subject(view, definition, null, false));
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static String dotted(String name) {
        return "." + name.replace('/', '.').replace('$', '.');
    }
}
