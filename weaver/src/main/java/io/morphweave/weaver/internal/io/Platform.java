package io.morphweave.weaver.internal.io;

import io.morphweave.typesystem.internal.jdk.ReleaseSymbols;
import io.morphweave.typesystem.internal.jdk.Releases;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The JDK's classes as one Java release has them. Thread-safe. */
public final class Platform {
    static final Platform RUNNING = new Platform(Releases.RUNNING, null);

    private final int release;
    private final @Nullable ReleaseSymbols symbols;

    /** @param symbols null for the running JDK's own release */
    Platform(int release, @Nullable ReleaseSymbols symbols) {
        this.release = release;
        this.symbols = symbols;
    }

    int release() {
        return release;
    }

    /** An earlier release has only its API. */
    byte @Nullable [] read(String className) {
        try {
            return symbols == null ? JdkClasses.read(className) : symbols.read(className);
        } catch (IOException e) {
            throw Failures.unreadable(className + " of release " + release, e);
        }
    }

    void close() {
        if (symbols != null) {
            symbols.close();
        }
    }
}
