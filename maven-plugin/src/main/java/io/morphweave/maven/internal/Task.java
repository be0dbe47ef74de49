package io.morphweave.maven.internal;

import java.io.IOException;

/**
 * Work for the compiler or the weaver that can be done in another JVM. It is a record, it and its result hold only
 * what {@link Wire} can carry, and it names no class of Maven.
 */
interface Task<R> {
    R run() throws IOException;
}
