package io.morphweave.maven.internal;

import java.nio.file.Path;
import java.util.List;

/**
 * What one execution of a goal wants woven.
 *
 * @param dependencies jars and folders whose woven classes are put among the module's own
 * @param warnsOfUnmatched whether an aspect of this scope should match something. Those of libraries never need to.
 */
public record Execution(Selection selection, List<Path> dependencies, boolean warnsOfUnmatched) {}
