package io.morphweave.maven.internal;

import io.morphweave.weaver.WeaveResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;

/**
 * Weaves one scope's classes where they lie. The weaver first undoes any earlier weave, so it does not matter which of
 * them a compiler has replaced, or which aspects are gone.
 */
public record WeaveStep(JointWeave weave, Reporter reporter) {
    private static final String GENERATED = "$$Defaults.class";

    /**
     * Weaves, unless nothing has changed.
     *
     * @param tool names this build of morphweave, since another may weave differently
     */
    public void run(String tool) throws IOException, MojoFailureException {
        Layout layout = weave.layout();
        Library own = Library.read(layout.classes());
        if (own.checksums().isEmpty() && weave.dependencies().isEmpty()) {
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
        if (!Files.isDirectory(layout.classes())) {
            Files.createDirectories(layout.classes());
        }
        WeaveResult result = weave.dialect().jdk().run(weave.into(draft));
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

    /** A class that is right already keeps its date, so that javac sees no change in it. */
    private void install(Path draft, BuildRecord record) throws IOException {
        Layout layout = weave.layout();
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
        return weave.addTo(new Fingerprint())
                .text(tool)
                .libraries(List.of(own))
                .libraries(libraries)
                .finish();
    }
}
