package io.morphweave.weaver;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.proof.Proofs;
import io.morphweave.weaver.internal.driver.AspectChoice;
import io.morphweave.weaver.internal.driver.Job;
import io.morphweave.weaver.internal.driver.Pipeline;
import io.morphweave.weaver.internal.driver.Selections;
import io.morphweave.weaver.internal.driver.Target;
import io.morphweave.weaver.internal.io.Archive;
import io.morphweave.weaver.internal.io.Archives;
import io.morphweave.weaver.internal.io.Destination;
import io.morphweave.weaver.internal.io.Inputs;
import io.morphweave.weaver.internal.io.MemoryArchive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Weaves compiled aspects into jars and class folders. Bad input is reported as diagnostics. */
public final class Weaver {
    private Weaver() {}

    /** Weaves the inputs into the output, which is written whole or not at all and may be an input. */
    public static WeaveResult weave(WeaveOptions options) {
        try (Archives archives = new Archives()) {
            Opened opened = Opened.of(options, archives);
            List<Aspect> aspects = opened.aspects();
            List<Diagnostic> diagnostics = new ArrayList<>(opened.warnings());
            diagnostics.addAll(Proofs.checkTogether(aspects));
            if (aspects.isEmpty() && !options.dropsAspects()) {
                diagnostics.add(AspectChoice.noneOn(options.aspectPath()));
            }
            Job job = opened.job(options.dropsAspects());
            try (Destination output = Destination.at(options.output(), opened.inputs())) {
                List<Aspect> expected = options.expectedPath().equals(options.aspectPath())
                        ? aspects
                        : AspectFormat.readAll(options.expectedPath());
                WeaveResult result = new Pipeline(job, output, options.progress()).run(diagnostics, expected);
                archives.release();
                return commit(result, output);
            }
        } catch (DiagnosticException e) {
            return new WeaveResult(List.of(e.diagnostic()), 0, 0, 0, 0, 0);
        }
    }

    /**
     * Adds a compilation's entries to a folder, whose other files stay.
     *
     * @param weave whether to weave them first, with their own aspects and those on the class path
     */
    public static WeaveResult weaveCompiled(
            Map<String, byte[]> entries, List<Path> classPath, Path dir, boolean weave) {
        return weaveCompiled(entries, classPath, dir, weave, 0, false);
    }

    /** The same, with the {@link WeaveOptions#release} and {@link WeaveOptions#enablePreview} of the compilation. */
    public static WeaveResult weaveCompiled(
            Map<String, byte[]> entries,
            List<Path> classPath,
            Path dir,
            boolean weave,
            int release,
            boolean enablePreview) {
        try (Archives archives = new Archives();
                Destination output = Destination.folder(dir)) {
            Inputs inputs = new Inputs(List.of(new MemoryArchive(entries)), dir, archives);
            if (!weave) {
                return commit(Pipeline.copy(inputs, output), output);
            }
            List<Aspect> own = AspectChoice.in(entries);
            List<Archive> libraries = archives.open(classPath);
            List<Diagnostic> diagnostics = new ArrayList<>();
            List<Aspect> aspects = AspectChoice.withoutStale(
                    AspectChoice.merge(own, AspectFormat.readAll(classPath)),
                    inputs,
                    libraries,
                    List.of(),
                    diagnostics);
            diagnostics.addAll(Proofs.checkTogether(aspects));
            Job job = new Job(
                    inputs, libraries, aspects, Selections.all(), false, new Target(release, enablePreview, archives));
            Pipeline pipeline = new Pipeline(job, output, (done, total) -> {});
            return commit(pipeline.run(diagnostics, own), output);
        } catch (DiagnosticException e) {
            return new WeaveResult(List.of(e.diagnostic()), 0, 0, 0, 0, 0);
        }
    }

    private static WeaveResult commit(WeaveResult result, Destination output) {
        if (!result.hasErrors()) {
            output.commit();
        }
        return result;
    }
}
