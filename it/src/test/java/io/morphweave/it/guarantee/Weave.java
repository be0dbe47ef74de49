package io.morphweave.it.guarantee;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.typesystem.internal.proof.Proofs;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.rewrite.ClassWeaver;
import io.morphweave.weaver.internal.rewrite.DefaultsInterface;
import io.morphweave.weaver.internal.rewrite.Woven;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The outcome of a weave in memory.
 *
 * @param universe the classes as they were before
 * @param classes every class afterwards, by internal name
 */
public record Weave(
        Universe universe,
        Map<String, byte[]> classes,
        List<Diagnostic> diagnostics,
        int membersAdded,
        int methodsAdvised) {
    private static final ClassPath JDK = new ClassPath(Map.of(), List.of());
    private static final Map<String, byte[]> JDK_BYTES = new ConcurrentHashMap<>();
    private static final ClassFiles JDK_CLASSES = new ClassFiles(Weave::fromJdk);

    /** @param excluded the inputs that are no targets */
    static Weave of(List<Aspect> aspects, Map<String, byte[]> inputs, Set<String> excluded) {
        Function<String, byte[]> bytes = name -> inputs.containsKey(name) ? inputs.get(name) : fromJdk(name);
        Universe universe = universeOf(inputs);
        ClassWeaver weaver = new ClassWeaver(
                universe,
                new Planner(universe, aspects, name -> inputs.containsKey(name) && !excluded.contains(name)),
                aspects,
                bytes);
        List<Diagnostic> diagnostics = new ArrayList<>(Proofs.checkTogether(aspects));
        Map<String, byte[]> classes = new TreeMap<>();
        int added = 0;
        int advised = 0;
        for (Map.Entry<String, byte[]> input : inputs.entrySet()) {
            Woven woven = weaver.weave(input.getKey(), input.getValue(), !excluded.contains(input.getKey()));
            classes.put(input.getKey(), woven.bytes());
            if (woven.defaults() != null) {
                classes.put(DefaultsInterface.nameFor(input.getKey()), woven.defaults());
            }
            diagnostics.addAll(woven.diagnostics());
            added += woven.membersAdded();
            advised += woven.methodsAdvised();
        }
        return new Weave(universe, classes, diagnostics, added, advised);
    }

    /** The model of these classes and the JDK's. */
    public static Universe universeOf(Map<String, byte[]> classes) {
        ClassFiles files = new ClassFiles(name -> classes.containsKey(name) ? classes.get(name) : fromJdk(name));
        return new Universe(name -> (classes.containsKey(name) ? files : JDK_CLASSES).find(name));
    }

    public List<String> errors() {
        return diagnostics.stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::headline)
                .toList();
    }

    /** Such a warning voids the guarantee's point about casts. */
    public boolean warnsOfUncheckedUse() {
        return diagnostics.stream().anyMatch(warning -> warning.message().contains("unchecked"));
    }

    /** The class, and the generated superinterface that holds its added methods if it has one. */
    public List<String> holdersOf(String name) {
        return Stream.of(name, name + "$$Defaults").filter(classes::containsKey).toList();
    }

    /** A new loader, which verifies the classes and gives them static state of their own. */
    public ClassLoader load() {
        return new MemoryLoader(classes);
    }

    private static byte[] fromJdk(String name) {
        return JDK_BYTES.computeIfAbsent(name, JDK::bytes);
    }
}
