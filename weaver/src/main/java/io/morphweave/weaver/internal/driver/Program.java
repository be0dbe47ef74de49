package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.io.Archive;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.io.Inputs;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.rewrite.AddedInterfaces;
import io.morphweave.weaver.internal.rewrite.ClassWeaver;
import io.morphweave.weaver.internal.rewrite.DefaultsInterface;
import io.morphweave.weaver.internal.rewrite.Undo;
import io.morphweave.weaver.internal.rewrite.Woven;
import io.morphweave.weaver.internal.template.SiteOperands;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One view of all classes, with the planner and weaver that work in it. Thread-safe. */
final class Program {
    static final String RUNTIME = "io/morphweave/runtime/";

    private final ClassPath classPath;
    private final LibraryModules modules;
    private final Selections selections;
    private final boolean dropsAspects;
    private final ClassFiles files;
    private final Universe universe;
    private final Planner planner;
    private final Planner libraryPlanner;
    private final ClassWeaver weaver;
    private final Previews previews;
    private final ReleaseCheck releaseCheck;
    private final Set<String> givers = ConcurrentHashMap.newKeySet();
    private final Set<String> stripped = ConcurrentHashMap.newKeySet();
    private final Map<String, Boolean> woven = new ConcurrentHashMap<>();

    /** @param version the classes of a multi-release jar up to this one are the inputs */
    Program(
            Inputs inputs,
            int version,
            List<Archive> libraries,
            List<Aspect> aspects,
            Selections selections,
            boolean dropsAspects,
            Target target) {
        Map<String, Entry> classes = inputs.classesFor(version);
        this.classPath = new ClassPath(classes, libraries, target.archives().platform(target.releaseFor(version)));
        Map<String, byte[]> aspectFiles = new HashMap<>();
        for (Aspect aspect : aspects) {
            aspectFiles.computeIfAbsent(aspect.name(), classPath::bytes);
        }
        this.previews = new Previews(target, classes.values(), aspectFiles);
        this.modules = new LibraryModules(libraries);
        this.selections = selections;
        this.dropsAspects = dropsAspects;
        this.files = new ClassFiles(classPath::bytes, null, previews::areShown);
        this.releaseCheck = new ReleaseCheck(classPath, files, target, version, aspectFiles.values());
        this.universe = new Universe(this::describe);
        List<Aspect> planned = SiteOperands.addTo(aspects, classPath::bytes);
        this.planner = Planner.selective(universe, planned, this::isWoven, this::applies);
        this.libraryPlanner = new Planner(universe, planned, name -> undoOf(name) != null);
        this.weaver = new ClassWeaver(universe, planner, aspects, classPath::bytes, this::isConcealed, dropsAspects);
    }

    Universe universe() {
        return universe;
    }

    Planner planner() {
        return planner;
    }

    /** Whether the entry is the class that this name stands for. */
    boolean holds(String name, Entry entry) {
        Entry first = classPath.input(name);
        return first != null
                && (first.equals(entry) || Arrays.equals(first.read(), entry.read()))
                && universe.find(name) != null;
    }

    /** Whether a class loader would find the class in an earlier jar, and never read this entry. */
    boolean hides(String name, Entry entry) {
        Entry first = classPath.input(name);
        return first != null
                && !first.origin().equals(entry.origin())
                && first.name().endsWith(entry.name());
    }

    Woven weave(String name, byte[] bytes) {
        Woven result = previews.mark(name, bytes, weaver.weave(name, bytes, isTarget(name)), files);
        if (!name.startsWith(RUNTIME) && (isTarget(name) || result.changed())) {
            releaseCheck.note(name, bytes, result);
        }
        Undo earlier = dropsAspects || isTarget(name) ? null : Undo.read(name, bytes);
        if (earlier != null && !earlier.aspects().isEmpty() && result.changed()) {
            stripped.add(name);
        }
        if (planner.mayChangeLambdas() && isTarget(name) && givesToSubtypes(name, result.bytes())) {
            givers.add(name);
        }
        ClassDef definition = universe.find(name);
        if (definition == null || !definition.isInterface() || !DefaultsInterface.isExtendedBy(name, result.bytes())) {
            return result;
        }
        // An interface that stays as another tool left it keeps the defaults that it came with.
        byte[] given = classPath.bytes(DefaultsInterface.nameFor(name));
        byte[] defaults = result.defaults() != null ? result.defaults() : given;
        return result.withDefaults(defaults, !Arrays.equals(defaults, given));
    }

    /** The inputs that have lost their aspects for not being selected, though nobody asked for that. */
    Set<String> stripped() {
        return stripped;
    }

    List<Diagnostic> releaseWarnings() {
        return releaseCheck.warnings();
    }

    private boolean givesToSubtypes(String name, byte[] woven) {
        ClassDef definition = universe.find(name);
        return definition != null
                && (definition.isInterface() ? Undo.read(name, woven) != null : AddedInterfaces.areIn(name, woven));
    }

    /** What the weave does to the classes that it leaves alone, once every class is woven. */
    List<Diagnostic> checkOutside(List<Aspect> aspects) {
        return new Outsiders(this, classPath).check(aspects, givers);
    }

    List<Aspect> unmatched() {
        return planner.unmatched();
    }

    Set<String> missing() {
        Set<String> missing = new TreeSet<>(universe.missing());
        missing.removeIf(name -> classPath.input(name) != null || name.startsWith(RUNTIME));
        return missing;
    }

    private @Nullable ClassDef describe(String name) {
        Entry entry = classPath.find(name);
        if (entry != null) {
            // A damaged jar names itself; a damaged class needs to be told where it came from.
            entry.read();
        }
        try {
            return files.find(name);
        } catch (DiagnosticException e) {
            Diagnostic cause = e.diagnostic();
            throw entry == null ? e : new DiagnosticException(cause.code(), entry.origin() + ": " + cause.message());
        }
    }

    /** An application's jar may hold the runtime, which advice would make call itself. */
    boolean isTarget(String name) {
        return !name.startsWith(RUNTIME) && selections.selects(name);
    }

    private boolean applies(String aspect, String name) {
        return !selections.withholds(aspect, name) || classPath.input(name) == null;
    }

    boolean isWoven(String name) {
        Boolean known = woven.get(name);
        if (known == null) {
            known = classPath.input(name) != null ? isTarget(name) : hasAddedMembers(name);
            woven.put(name, known);
        }
        return known;
    }

    /** A library's class counts as woven only if it has been through every aspect that adds to it. */
    private boolean hasAddedMembers(String name) {
        Undo undo = undoOf(name);
        ClassDef definition = undo == null ? null : universe.find(name);
        if (undo == null || definition == null) {
            return false;
        }
        return undo.aspects()
                .keySet()
                .containsAll(libraryPlanner.plan(definition).adders());
    }

    /** The inputs become one module, which conceals nothing from itself. */
    private boolean isConcealed(String name) {
        Entry entry = classPath.input(name) == null ? classPath.find(name) : null;
        return entry != null && modules.conceals(entry, name);
    }

    private @Nullable Undo undoOf(String name) {
        Entry entry = classPath.find(name);
        return entry == null ? null : Undo.read(name, entry.read());
    }
}
