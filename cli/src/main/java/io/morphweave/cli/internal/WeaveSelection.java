package io.morphweave.cli.internal;

import io.morphweave.weaver.WeaveOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which aspects meet which classes. */
final class WeaveSelection {
    @Mixin
    ClassPathOption classPath = new ClassPathOption();

    @Option(
            names = "--aspects",
            paramLabel = "PATH",
            required = true,
            converter = SearchPath.Parser.class,
            description = "Jars and class folders that hold the compiled aspects.")
    SearchPath aspects = SearchPath.EMPTY;

    @Option(
            names = "--include",
            paramLabel = "GLOB",
            description = "Weave only these classes: com.acme.* is one package, com.acme.** all below it.")
    List<String> includes = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "GLOB", description = "Do not weave these classes.")
    List<String> excludes = new ArrayList<>();

    @Option(names = "--only", paramLabel = "ASPECT", description = "Apply only this aspect.")
    List<String> only = new ArrayList<>();

    @Mixin
    ReleaseOptions target = new ReleaseOptions();

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A jar or class folder. Several are merged.")
    List<Path> inputs = new ArrayList<>();

    /** Until an output is set, it is the first input, which suits the commands that write no classes. */
    WeaveOptions.Builder builder() {
        return WeaveOptions.builder()
                .inputs(inputs)
                .aspectPath(aspects.entries())
                .classPath(classPath.entries())
                .output(inputs.get(0))
                .includes(includes)
                .excludes(excludes)
                .only(only)
                .release(Objects.requireNonNullElse(target.release, 0))
                .enablePreview(target.enablePreview);
    }
}
