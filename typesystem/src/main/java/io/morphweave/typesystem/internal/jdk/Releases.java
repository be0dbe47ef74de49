package io.morphweave.typesystem.internal.jdk;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.nio.ByteBuffer;

/** The Java releases that the running JDK can compile and weave for, and how class files name them. */
public final class Releases {
    public static final int OLDEST = 8;
    public static final int RUNNING = Runtime.version().feature();

    /** The annotation on the JDK's preview APIs. */
    public static final String PREVIEW_API = "jdk/internal/javac/PreviewFeature";

    private static final int MINOR_AT = 4;
    private static final int MAJOR_AT = 6;
    private static final int MAJOR_OF_RELEASE_0 = 44;
    private static final char PREVIEW_MINOR = 0xFFFF;

    private Releases() {}

    /** Fails for a release that the running JDK does not describe, and for previews of another than its own. */
    public static void require(int release, boolean enablePreview) {
        if (release < OLDEST || release > RUNNING) {
            Diagnostic error = Diagnostic.error(
                    Code.UNSUPPORTED,
                    null,
                    "release " + release + " is not supported: this JDK compiles for " + OLDEST + " to " + RUNNING);
            throw new DiagnosticException(
                    release > RUNNING ? error.withFix("set JAVA_HOME to JDK " + release + " or later") : error);
        }
        if (enablePreview && release != RUNNING) {
            String message = "this JDK enables the previews of release " + RUNNING + ", and not those of " + release;
            throw new DiagnosticException(
                    Diagnostic.error(Code.UNSUPPORTED, null, message).withFix("set JAVA_HOME to JDK " + release));
        }
    }

    /** The release that a class file is for, or zero if it is too short to tell. */
    public static int of(byte[] classFile) {
        return classFile.length < MAJOR_AT + 2 ? 0 : ByteBuffer.wrap(classFile).getChar(MAJOR_AT) - MAJOR_OF_RELEASE_0;
    }

    /** Whether the class runs only on its own release, and with {@code --enable-preview}. */
    public static boolean needsPreviews(byte[] classFile) {
        return of(classFile) > 0 && ByteBuffer.wrap(classFile).getChar(MINOR_AT) == PREVIEW_MINOR;
    }

    /** A copy that is marked as depending on the previews of this release. */
    public static byte[] withPreviews(byte[] classFile, int release) {
        byte[] marked = classFile.clone();
        ByteBuffer.wrap(marked).putChar(MINOR_AT, PREVIEW_MINOR).putChar(MAJOR_AT, (char)
                (MAJOR_OF_RELEASE_0 + release));
        return marked;
    }
}
