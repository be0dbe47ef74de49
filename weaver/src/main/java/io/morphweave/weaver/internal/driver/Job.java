package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.weaver.internal.io.Archive;
import io.morphweave.weaver.internal.io.ClassPlace;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.io.Inputs;
import io.morphweave.weaver.internal.io.MemoryArchive;
import io.morphweave.weaver.internal.rewrite.DefaultsInterface;
import io.morphweave.weaver.internal.rewrite.Woven;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Weaves the classes of some inputs, each in the program that its Java release sees. Thread-safe. */
public final class Job {
    private static final String MAY_MATCH_NOTHING = "io/morphweave/runtime/MayMatchNothing";

    private final Inputs inputs;
    private final Modules modules;
    private final Target target;
    private final List<Aspect> aspects;
    private final Map<Integer, Program> programs = new TreeMap<>();
    private final Set<String> misplaced = ConcurrentHashMap.newKeySet();

    /** @param libraries what is read but not written */
    public Job(
            Inputs inputs,
            List<Archive> libraries,
            List<Aspect> aspects,
            Selections selections,
            boolean dropsAspects,
            Target target) {
        this.target = target;
        this.inputs = inputs;
        this.modules = new Modules(inputs, libraries);
        this.aspects = aspects;
        for (int release : inputs.releases()) {
            programs.put(release, new Program(inputs, release, libraries, aspects, selections, dropsAspects, target));
        }
    }

    Inputs inputs() {
        return inputs;
    }

    /** The release that is to run the program. */
    int release() {
        return target.releaseFor(0);
    }

    Modules modules() {
        return modules;
    }

    Program program(int release) {
        return Objects.requireNonNull(programs.get(release));
    }

    /** Null unless the entry is a class. */
    @Nullable
    Woven weave(Entry entry) {
        ClassPlace place = inputs.place(entry);
        if (place == null) {
            return null;
        }
        Program program = program(place.release());
        byte[] bytes = entry.read();
        if (!program.holds(place.className(), entry)) {
            if (!program.hides(place.className(), entry)) {
                misplaced.add(entry.toString());
            }
            return Woven.unchanged(bytes, List.of());
        }
        Woven woven = program.weave(place.className(), bytes);
        if (woven.diagnostics().stream().noneMatch(Diagnostic::isError)) {
            modules.note(place.className(), woven.bytes());
            if (woven.defaults() != null) {
                modules.note(DefaultsInterface.nameFor(place.className()), woven.defaults());
            }
        }
        return woven;
    }

    /** Whether an earlier weave made the entry for an interface, with which it is written again or dropped. */
    boolean isGenerated(Entry entry) {
        ClassPlace place = inputs.place(entry);
        return place != null
                && DefaultsInterface.ownerOf(place.className()) != null
                && DefaultsInterface.is(place.className(), entry.read())
                && program(place.release()).holds(place.className(), entry);
    }

    /** The entry to write beside that of a woven class, or null. */
    static @Nullable Entry generatedFor(Entry entry, @Nullable Woven woven) {
        if (woven == null || woven.defaults() == null) {
            return null;
        }
        String path = entry.name().substring(0, entry.name().lastIndexOf('.'));
        return MemoryArchive.entry(entry.origin(), DefaultsInterface.nameFor(path) + ".class", woven.defaults());
    }

    /** What the weave breaks in the classes that it leaves alone, once every class is woven. */
    List<Diagnostic> checkOutside() {
        return programs.values().stream()
                .flatMap(program -> program.checkOutside(aspects).stream())
                .toList();
    }

    /** Warnings of what could not be found, here or in the release that a class is for, once every class is woven. */
    public List<Diagnostic> gaps() {
        List<Diagnostic> warnings = new ArrayList<>();
        if (!misplaced.isEmpty()) {
            String others = misplaced.size() == 1 ? "" : ", nor are " + (misplaced.size() - 1) + " more such files";
            String message = Collections.min(misplaced)
                    + " is not where a class loader would look for its class, so it is not woven" + others;
            warnings.add(Diagnostic.warning(Code.BAD_INPUT, null, message));
        }
        Set<String> missing = new TreeSet<>();
        SortedSet<String> stripped = new TreeSet<>();
        for (Program program : programs.values()) {
            missing.addAll(program.missing());
            stripped.addAll(program.stripped());
            warnings.addAll(program.releaseWarnings());
        }
        if (!stripped.isEmpty()) {
            String others = stripped.size() == 1 ? "" : ", as do " + (stripped.size() - 1) + " more classes";
            String message = stripped.first().replace('/', '.')
                    + " was woven before and is not selected now, so it loses its aspects" + others;
            warnings.add(Diagnostic.warning(Code.ALREADY_WOVEN, null, message)
                    .withFix("let the includes and excludes select it, or weave the unwoven classes"));
        }
        for (String name : missing) {
            String message =
                    "class " + name.replace('/', '.') + " is missing, so matches that depend on it are not made";
            warnings.add(Diagnostic.warning(Code.MISSING_CLASS, null, message).withFix("put it on the class path"));
        }
        return warnings;
    }

    /** Warnings of those among the expected aspects that matched nothing, once every class is woven. */
    List<Diagnostic> unmatched(List<Aspect> expected) {
        Set<String> idle = names(expected);
        for (Program program : programs.values()) {
            idle.retainAll(names(program.unmatched()));
            idle.removeIf(name -> mayMatchNothing(program.universe().find(name)));
        }
        List<Diagnostic> warnings = new ArrayList<>();
        for (Aspect aspect : aspects) {
            if (idle.contains(aspect.name())) {
                warnings.add(Diagnostic.warning(Code.NO_MATCH, null, "aspect " + aspect + " matched nothing"));
            }
        }
        return warnings;
    }

    private static boolean mayMatchNothing(@Nullable ClassDef aspect) {
        return aspect != null
                && aspect.annotations().stream().anyMatch(mark -> mark.name().equals(MAY_MATCH_NOTHING));
    }

    private static Set<String> names(List<Aspect> aspects) {
        Set<String> names = new HashSet<>();
        for (Aspect aspect : aspects) {
            names.add(aspect.name());
        }
        return names;
    }
}
