package io.morphweave.lang;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * What to compile.
 *
 * @param sources {@code .mj} and {@code .java} files, or folders of them
 * @param classPath jars and class folders; compiled aspects among them are in sight too
 * @param signatureSources {@code .java} files, or folders of them, that are read only for their
 *     declarations, and only when needed. They hide classes of the same name on the class path. Their
 *     errors are not reported, no class is written for them, and an absent path is passed over
 * @param encoding that of the sources which do not mark their own
 * @param release as for javac: the language level, the class file version and the JDK's API
 * @param enablePreview as for javac: whether sources may use the previews of the running JDK
 */
public record CompileOptions(
        List<Path> sources,
        List<Path> classPath,
        List<Path> signatureSources,
        Charset encoding,
        int release,
        boolean enablePreview) {
    public CompileOptions {
        sources = List.copyOf(sources);
        classPath = List.copyOf(classPath);
        signatureSources = List.copyOf(signatureSources);
    }

    /** Options without previews. */
    public CompileOptions(
            List<Path> sources, List<Path> classPath, List<Path> signatureSources, Charset encoding, int release) {
        this(sources, classPath, signatureSources, encoding, release, false);
    }

    /** Options for sources in UTF-8, and the release of the running JDK. */
    public CompileOptions(List<Path> sources, List<Path> classPath) {
        this(
                sources,
                classPath,
                List.of(),
                StandardCharsets.UTF_8,
                Runtime.version().feature());
    }

    /** Options for sources that need only the JDK. */
    public static CompileOptions of(List<Path> sources) {
        return new CompileOptions(sources, List.of());
    }

    public CompileOptions withClassPath(List<Path> entries) {
        return new CompileOptions(sources, entries, signatureSources, encoding, release, enablePreview);
    }

    public CompileOptions withSignatureSources(List<Path> paths) {
        return new CompileOptions(sources, classPath, paths, encoding, release, enablePreview);
    }

    public CompileOptions withEncoding(Charset charset) {
        return new CompileOptions(sources, classPath, signatureSources, charset, release, enablePreview);
    }

    /** A release before 8, or after that of the running JDK, makes the compilation end with an error. */
    public CompileOptions withRelease(int feature) {
        return new CompileOptions(sources, classPath, signatureSources, encoding, feature, enablePreview);
    }

    public CompileOptions withEnablePreview(boolean value) {
        return new CompileOptions(sources, classPath, signatureSources, encoding, release, value);
    }
}
