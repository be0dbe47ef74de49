package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import org.jspecify.annotations.Nullable;

/** The API of one Java release. */
interface Platform extends ClassRoot {
    int OLDEST = 8;

    /** Fails for a release that the running JDK does not describe. */
    static Platform of(int release) {
        int running = Runtime.version().feature();
        if (release < OLDEST || release > running) {
            Diagnostic error = Diagnostic.error(
                    Code.UNSUPPORTED,
                    null,
                    "release " + release + " is not supported: this JDK compiles for " + OLDEST + " to " + running);
            throw new DiagnosticException(
                    release > running ? error.withFix("set JAVA_HOME to JDK " + release + " or later") : error);
        }
        return release == running ? new JdkRoot() : new EarlierJdkRoot(release);
    }

    boolean holdsPackageOf(String className);

    /** The module that keeps the class to itself, or null if programs may use it. */
    @Nullable
    String concealingModule(String className);
}
