package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.jdk.Releases;
import org.jspecify.annotations.Nullable;

/** The API of one Java release. */
interface Platform extends ClassRoot {
    /** Fails for a release that the running JDK does not describe. */
    static Platform of(int release, boolean enablePreview) {
        Releases.require(release, enablePreview);
        return release == Releases.RUNNING ? new JdkRoot() : new EarlierJdkRoot(release);
    }

    boolean holdsPackageOf(String className);

    /** The module that keeps the class to itself, or null if programs may use it. */
    @Nullable
    String concealingModule(String className);
}
