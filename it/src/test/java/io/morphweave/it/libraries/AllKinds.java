package io.morphweave.it.libraries;

import io.morphweave.it.Tools;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.weaver.WeaveOptions;
import io.morphweave.weaver.WeaveResult;
import io.morphweave.weaver.Weaver;
import java.nio.file.Path;
import java.util.List;

/** The compiled aspects that have every kind of declaration between them. */
record AllKinds(Path classes, Path runtime) {
    static final Path RESOURCES = Tools.PROJECT.resolve("it/src/test/resources/popular-jars");

    static AllKinds compile(Path classes) {
        Tools.morphweave("compile", "--no-weave", "-d", classes, RESOURCES.resolve("aspects"))
                .succeeded();
        return new AllKinds(classes, Path.of(Tools.withRuntime()));
    }

    /**
     * @param only the aspects to use; none means all
     * @throws IllegalStateException if the weave is refused or advises nothing
     */
    WeaveResult weave(Path jar, List<Path> classPath, Path output, String... only) {
        WeaveResult result = Weaver.weave(WeaveOptions.builder()
                .inputs(List.of(jar))
                .aspectPath(List.of(classes))
                .only(List.of(only))
                .classPath(classPath)
                .output(output)
                .build());
        if (result.hasErrors()) {
            List<String> errors = result.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::message)
                    .toList();
            throw new IllegalStateException("the weave has " + errors.size() + " errors, first: " + errors.get(0));
        }
        if (result.methodsAdvised() == 0 || result.sitesAdvised() == 0) {
            throw new IllegalStateException("the weave advised no method or no site");
        }
        return result;
    }

    /** What stands for the jar on a class path once it is woven. */
    List<Path> around(Path woven) {
        return List.of(woven, classes, runtime);
    }
}
