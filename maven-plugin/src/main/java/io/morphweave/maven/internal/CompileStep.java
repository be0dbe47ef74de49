package io.morphweave.maven.internal;

import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;

/** Compiles one scope's {@code .mj} files, unwoven, to where javac and then the weaver find them. */
public record CompileStep(Layout layout, Dialect dialect, Reporter reporter) {
    /** The Eclipse compiler drops the language previews of earlier releases. */
    private static final int FIRST_WITH_LANGUAGE_PREVIEWS = 25;

    /** Reports what compiling would, and writes nothing. */
    public void check() throws IOException, MojoFailureException {
        Sources sources = Sources.in(layout);
        if (!sources.own().isEmpty()) {
            compile(sources, "Checking");
        }
    }

    /**
     * Compiles, unless nothing has changed.
     *
     * @param tool names this build of morphweave, since another may compile differently
     */
    public void run(String tool) throws IOException, MojoFailureException {
        Sources sources = Sources.in(layout);
        BuildRecord record = layout.compileRecord();
        boolean hasOwnClasses = !sources.own().isEmpty() || !record.outputs().isEmpty();
        if (sources.isEmpty() && !hasOwnClasses) {
            return;
        }
        List<Library> libraries = Library.readAll(layout.compilePath());
        String fingerprint = new Fingerprint()
                .text(tool)
                .text(dialect.toString())
                .files(sources.own())
                .files(sources.java())
                .libraries(libraries)
                .finish();
        if (record.isCurrent(fingerprint)) {
            if (hasOwnClasses) {
                reporter.log().info("Nothing to compile - all .mj files are up to date");
            }
            return;
        }
        Map<String, byte[]> entries = Map.of();
        if (!sources.own().isEmpty()) {
            Library.requireRuntime(libraries);
            entries = compile(sources, "Compiling");
        }
        // Woven copies of dependencies would hide the real ones from javac.
        layout.weaveRecord().begin(List.of());
        if (hasOwnClasses) {
            JavacState javac = new JavacState(layout);
            javac.forceRecompilation();
            javac.disown(entries.keySet());
        }
        record.begin(entries.keySet());
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            Files.write(Folders.withParents(layout.classes().resolve(entry.getKey())), entry.getValue());
        }
        record.finish(fingerprint);
    }

    private Map<String, byte[]> compile(Sources sources, String verb) throws IOException, MojoFailureException {
        reporter.log().info(verb + " " + Reporter.count(sources.own().size(), "source file", "source files"));
        CompileOptions options = dialect.applyTo(CompileOptions.of(sources.own())
                .withClassPath(layout.compilePath())
                .withSignatureSources(layout.javaRoots()));
        if (dialect.enablePreview() && !options.enablePreview()) {
            reporter.log()
                    .warn("Previews are off for .mj files: they are compiled for release " + options.release()
                            + ", and only a JDK of that very release, 17 or later, has its previews");
        }
        CompileTask.Result result = dialect.jdk().run(new CompileTask(options));
        if (options.enablePreview()
                && options.release() < FIRST_WITH_LANGUAGE_PREVIEWS
                && result.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            reporter.log()
                    .warn("In .mj files, enablePreview gives the preview APIs of Java " + options.release()
                            + ", but not its preview language features");
        }
        reporter.report(result.diagnostics());
        return result.entries();
    }
}
