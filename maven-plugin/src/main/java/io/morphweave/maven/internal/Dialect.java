package io.morphweave.maven.internal;

import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How sources are read, and for which Java they are compiled and woven.
 *
 * @param encoding null leaves the choice to the compiler
 * @param release zero for that of the JDK
 * @param enablePreview whether previews are asked for
 */
public record Dialect(Jdk jdk, @Nullable Charset encoding, int release, boolean enablePreview) {
    private static final int OLDEST = 8;

    /** Takes what is not given from where maven-compiler-plugin takes it, so that both compilers agree. */
    public static Dialect toCompile(Javac javac, Jdk jdk, @Nullable String encoding, @Nullable String release) {
        return new Dialect(
                jdk,
                Configuration.given(encoding)
                        .or(javac::encoding)
                        .map(Dialect::charset)
                        .orElse(null),
                Configuration.given(release)
                        .or(javac::release)
                        .or(javac::target)
                        .map(Dialect::number)
                        .or(jdk::impliedRelease)
                        .orElse(0),
                javac.enablesPreview());
    }

    /**
     * A mere {@code target} is no release, as javac then compiles against its own JDK. Another compiler may have made
     * the classes, so the release is the nearest that the JDK describes.
     *
     * @param release the plugin's own parameter, which counts if the compiler plugin has none
     */
    public static Dialect toWeave(Javac javac, Jdk jdk, @Nullable String release) {
        int nearest = javac.release()
                .or(() -> Configuration.given(release))
                .map(Dialect::number)
                .or(jdk::impliedRelease)
                .map(wanted -> Math.max(OLDEST, Math.min(wanted, jdk.newestRelease())))
                .orElse(0);
        return new Dialect(jdk, null, nearest, javac.enablesPreview());
    }

    /** Whether previews are asked for, and can be had. */
    boolean hasPreviews() {
        return enablePreview && jdk.hasPreviewsOf(release);
    }

    CompileOptions applyTo(CompileOptions options) {
        return (encoding == null ? options : options.withEncoding(encoding))
                .withRelease(release == 0 ? jdk.feature() : release)
                .withEnablePreview(hasPreviews());
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new DiagnosticException(Code.BAD_INPUT, "the encoding '" + name + "' is not one that Java knows");
        }
    }

    private static int number(String release) {
        try {
            return Integer.parseInt(release.startsWith("1.") ? release.substring(2) : release);
        } catch (NumberFormatException notOne) {
            throw new DiagnosticException(
                    Code.BAD_INPUT, "the release '" + release + "' is not a Java version such as 17");
        }
    }
}
