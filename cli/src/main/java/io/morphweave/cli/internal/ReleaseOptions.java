package io.morphweave.cli.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which Java the result is for. */
final class ReleaseOptions {
    @Option(
            names = "--release",
            paramLabel = "N",
            description = "The Java release to compile and weave for, from 8 on. By default, that of the running JDK.")
    @Nullable
    Integer release;

    @Option(names = "--enable-preview", description = "Allow the previews of the running JDK.")
    boolean enablePreview;
}
