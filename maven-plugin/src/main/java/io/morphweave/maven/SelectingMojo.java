package io.morphweave.maven;

import io.morphweave.maven.internal.Selection;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that chooses classes and aspects. */
abstract class SelectingMojo extends MorphweaveMojo {
    /** The classes to weave: {@code com.acme.*} is one package, {@code com.acme.**} all below it. By default all. */
    @Parameter(property = "morphweave.includes")
    List<String> includes = new ArrayList<>();

    /** The classes not to weave, as globs like those of {@code includes}. */
    @Parameter(property = "morphweave.excludes")
    List<String> excludes = new ArrayList<>();

    /** The aspects to apply, by qualified or simple name. By default all in the module and its dependencies. */
    @Parameter(property = "morphweave.only")
    List<String> only = new ArrayList<>();

    Selection selection() {
        return Selection.of(includes, excludes, only);
    }
}
