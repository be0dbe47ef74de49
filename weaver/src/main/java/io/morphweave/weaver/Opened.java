package io.morphweave.weaver;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.weaver.internal.driver.AspectChoice;
import io.morphweave.weaver.internal.driver.Job;
import io.morphweave.weaver.internal.driver.Selections;
import io.morphweave.weaver.internal.driver.Target;
import io.morphweave.weaver.internal.io.Archive;
import io.morphweave.weaver.internal.io.Archives;
import io.morphweave.weaver.internal.io.Inputs;
import java.util.ArrayList;
import java.util.List;

/** What some options name, ready to be read for as long as the archives are open. */
record Opened(
        Inputs inputs,
        List<Archive> libraries,
        List<Aspect> aspects,
        Selections selections,
        Target target,
        List<Diagnostic> warnings) {
    static Opened of(WeaveOptions options, Archives archives) {
        Target target = new Target(options.release(), options.enablePreview(), archives);
        List<Archive> inputs = archives.open(options.inputs());
        List<Archive> libraries = new ArrayList<>(archives.open(options.aspectPath()));
        libraries.addAll(archives.open(options.classPath()));
        Inputs merged = new Inputs(inputs, options.output(), archives);
        Selections selections = Selections.of(options);
        List<Aspect> found = selections.aspectsAmong(AspectChoice.on(options.aspectPath(), merged));
        List<Diagnostic> warnings = new ArrayList<>();
        List<Aspect> aspects = AspectChoice.withoutStale(found, merged, libraries, selections.names(), warnings);
        return new Opened(merged, libraries, aspects, selections, target, warnings);
    }

    Job job(boolean dropsAspects) {
        return new Job(inputs, libraries, aspects, selections, dropsAspects, target);
    }
}
