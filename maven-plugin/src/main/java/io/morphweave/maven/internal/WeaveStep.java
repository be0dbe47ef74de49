package io.morphweave.maven.internal;

import io.morphweave.weaver.WeaveOptions;
import io.morphweave.weaver.WeaveResult;
import io.morphweave.weaver.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/**
 * Weaves one scope's classes where they lie. The weaver first undoes any earlier weave, so it does not matter which of
 * them a compiler has replaced, or which aspects are gone.
 *
 * @param dependencies jars and folders whose woven classes are put among the module's own
 * @param release zero for none
 * @param warnsOfUnmatched whether an aspect of this scope should match something. Those of libraries never need to.
 */
public record WeaveStep(
        Layout layout,
        Selection selection,
        List<Path> dependencies,
        int release,
        boolean warnsOfUnmatched,
        Reporter reporter) {
    private static final String GENERATED = "$$Defaults.class";

    /**
     * Weaves, unless nothing has changed.
     *
     * @param tool names this build of morphweave, since another may weave differently
     */
    public void run(String tool) throws IOException, MojoFailureException {
        Library own = Library.read(layout.classes());
        if (own.checksums().isEmpty() && dependencies.isEmpty()) {
            return;
        }
        List<Library> libraries = Library.readAll(layout.weavePath());
        boolean hasAspects = own.hasAspects() || libraries.stream().anyMatch(Library::hasAspects);
        BuildRecord record = layout.weaveRecord();
        if (record.isCurrent(fingerprint(tool, own, libraries))) {
            if (hasAspects) {
                reporter.log().info("Nothing to weave - all classes are up to date");
            }
            return;
        }
        if (hasAspects) {
            Library.requireRuntime(libraries);
        }
        record.begin(List.of());
        Path draft = layout.work().resolve("draft");
        Folders.deleteTree(draft);
        WeaveResult result = Weaver.weave(options(draft));
        reporter.report(result.diagnostics());
        install(draft, record);
        Folders.deleteTree(draft);
        record.finish(fingerprint(tool, Library.read(layout.classes()), libraries));
        if (hasAspects || result.classesChanged() > 0) {
            reporter.log()
                    .info("Weaving changed " + result.classesChanged() + " of "
                            + Reporter.count(result.classesRead(), "class", "classes"));
        }
    }

    private WeaveOptions options(Path draft) throws IOException {
        Path classes =
                Files.isDirectory(layout.classes()) ? layout.classes() : Files.createDirectories(layout.classes());
        return optionsFor(layout, selection, dependencies)
                .expectedPath(warnsOfUnmatched ? List.of(classes) : List.of())
                .release(release)
                .output(draft)
                .build();
    }

    /** What is woven with what. The goal {@code explain} starts from the same. */
    static WeaveOptions.Builder optionsFor(Layout layout, Selection selection, List<Path> dependencies) {
        return WeaveOptions.builder()
                .inputs(Stream.concat(Stream.of(layout.classes()), dependencies.stream())
                        .toList())
                .aspectPath(Stream.concat(Stream.of(layout.classes()), layout.weavePath().stream())
                        .toList())
                .includes(selection.includes())
                .excludes(selection.excludes())
                .only(selection.only())
                .dropsAspects(true);
    }

    /** A class that is right already keeps its date, so that javac sees no change in it. */
    private void install(Path draft, BuildRecord record) throws IOException {
        Map<String, Path> woven = Folders.files(draft);
        Set<String> own = Folders.files(layout.classes()).keySet();
        woven.keySet().removeIf(name -> !name.endsWith(".class") || (!own.contains(name) && isModuleDeclaration(name)));
        // What the weaver generates for an interface lasts as long as that does, since javac reads the two together.
        record.begin(woven.keySet().stream()
                .filter(name -> !own.contains(name) && !own.contains(name.replace(GENERATED, ".class")))
                .toList());
        Folders.delete(
                layout.classes(),
                own.stream()
                        .filter(name -> name.endsWith(GENERATED) && !woven.containsKey(name))
                        .toList());
        for (Map.Entry<String, Path> entry : woven.entrySet()) {
            Path file = layout.classes().resolve(entry.getKey());
            if (!own.contains(entry.getKey()) || Files.mismatch(entry.getValue(), file) >= 0) {
                Folders.replace(entry.getValue(), file);
            }
        }
    }

    private static boolean isModuleDeclaration(String name) {
        return name.endsWith("module-info.class");
    }

    private String fingerprint(String tool, Library own, List<Library> libraries) throws IOException {
        return new Fingerprint()
                .text(tool)
                .text(selection.toString())
                .text(Integer.toString(release))
                .libraries(List.of(own))
                .libraries(libraries)
                .libraries(Library.readAll(dependencies))
                .finish();
    }
}
