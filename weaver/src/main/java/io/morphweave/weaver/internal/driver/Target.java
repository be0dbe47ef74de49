package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.internal.jdk.Releases;
import io.morphweave.weaver.internal.io.Archives;

/**
 * The Java that woven classes are to run on.
 *
 * @param release zero if none was given, for which the running JDK stands in
 * @param archives opens the JDK's classes, and closes them
 */
public record Target(int release, boolean enablePreview, Archives archives) {
    public Target {
        Releases.require(release == 0 ? Releases.RUNNING : release, enablePreview);
    }

    /** The release in which the inputs of this version of a multi-release jar are woven. */
    int releaseFor(int version) {
        return release == 0 ? Releases.RUNNING : Math.max(release, version);
    }
}
