package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.jdk.Releases;
import io.morphweave.typesystem.internal.plan.Precedence;
import io.morphweave.weaver.internal.io.Archive;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.io.Inputs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which aspects a weave uses. Every list is sorted by name. */
public final class AspectChoice {
    private AspectChoice() {}

    /** The aspects with these qualified or simple names, or all if there is no name. */
    public static List<Aspect> only(List<Aspect> found, List<String> names) {
        if (names.isEmpty()) {
            return found;
        }
        for (String name : names) {
            if (found.stream().noneMatch(aspect -> isNamed(aspect.name(), name))) {
                throw new DiagnosticException(Diagnostic.error(Code.BAD_INPUT, null, "there is no aspect " + name)
                        .withNote("the aspect path holds " + (found.isEmpty() ? "none" : found)));
            }
        }
        List<Aspect> chosen = found.stream()
                .filter(aspect -> names.stream().anyMatch(name -> isNamed(aspect.name(), name)))
                .toList();
        return Precedence.keeping(chosen, found);
    }

    /** The aspects on the path, and those packaged in a Spring Boot jar or war that is on it and is an input too. */
    public static List<Aspect> on(List<Path> aspectPath, Inputs inputs) {
        Map<String, Aspect> found = new TreeMap<>();
        AspectFormat.readAll(aspectPath).forEach(aspect -> found.put(aspect.name(), aspect));
        for (Path path : aspectPath) {
            inputs.packagedIn(path).forEach((name, entry) -> {
                if (AspectFormat.isDescriptor(name)) {
                    Aspect aspect = AspectFormat.read(entry.read(), entry.toString());
                    found.putIfAbsent(aspect.name(), aspect);
                }
            });
        }
        return List.copyOf(found.values());
    }

    /**
     * Leaves out, with a warning, each aspect of which a jar holds the descriptor while its class is nowhere. Shade
     * leaves such jars behind, and their users cannot mend them.
     *
     * @param named those that the user asked for, which stay and so fail
     */
    public static List<Aspect> withoutStale(
            List<Aspect> aspects,
            Inputs inputs,
            List<Archive> libraries,
            List<String> named,
            List<Diagnostic> warnings) {
        ClassPath classes = new ClassPath(inputs.classesFor(Releases.RUNNING), libraries);
        List<Aspect> kept = new ArrayList<>();
        for (Aspect aspect : aspects) {
            boolean mayGo = classes.find(aspect.name()) == null
                    && named.stream().noneMatch(name -> isNamed(aspect.name(), name));
            Entry descriptor = mayGo ? descriptorOf(aspect, libraries) : null;
            if (descriptor != null && Files.isRegularFile(Path.of(descriptor.origin()))) {
                String message = "aspect " + aspect + " is not used: " + descriptor.origin()
                        + " holds its descriptor, but not its class";
                warnings.add(Diagnostic.warning(Code.BAD_INPUT, null, message));
            } else {
                kept.add(aspect);
            }
        }
        return kept;
    }

    private static @Nullable Entry descriptorOf(Aspect aspect, List<Archive> libraries) {
        return libraries.stream()
                .flatMap(library -> Stream.ofNullable(library.find(AspectFormat.entryName(aspect.name()))))
                .findFirst()
                .orElse(null);
    }

    public static List<Aspect> in(Map<String, byte[]> entries) {
        List<Aspect> aspects = new ArrayList<>();
        new TreeMap<>(entries).forEach((name, bytes) -> {
            if (AspectFormat.isDescriptor(name)) {
                aspects.add(AspectFormat.read(bytes, name));
            }
        });
        return aspects;
    }

    /** An aspect that was just compiled takes the place of its older self on the class path. */
    public static List<Aspect> merge(List<Aspect> own, List<Aspect> library) {
        Map<String, Aspect> byName = new TreeMap<>();
        library.forEach(aspect -> byName.put(aspect.name(), aspect));
        own.forEach(aspect -> byName.put(aspect.name(), aspect));
        return List.copyOf(byName.values());
    }

    public static Diagnostic noneOn(List<Path> aspectPath) {
        String path = aspectPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        return Diagnostic.warning(Code.NO_MATCH, null, "there is no compiled aspect in " + path);
    }

    /** Whether the aspect with this internal name has this qualified or simple name. */
    public static boolean isNamed(String aspect, String name) {
        String qualified = aspect.replace('/', '.');
        return qualified.equals(name)
                || qualified.substring(qualified.lastIndexOf('.') + 1).equals(name);
    }
}
