package io.morphweave.maven.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.apache.maven.artifact.Artifact;

/** Finds the dependencies that a module wants woven. */
public final class Dependencies {
    private Dependencies() {}

    /**
     * Their jars or folders, in class path order.
     *
     * @param names each {@code groupId:artifactId}, perhaps followed by {@code :classifier}
     */
    public static List<Path> named(List<String> names, Collection<Artifact> artifacts) {
        List<String> wanted = Selection.given(names);
        List<Artifact> libraries = artifacts.stream()
                .filter(artifact -> artifact.getFile() != null
                        && artifact.getArtifactHandler().isAddedToClasspath())
                .filter(artifact -> !Artifact.SCOPE_TEST.equals(artifact.getScope()))
                .toList();
        List<String> known = libraries.stream().map(Dependencies::name).toList();
        for (String name : wanted) {
            if (!known.contains(name)) {
                throw new DiagnosticException(Diagnostic.error(
                                Code.BAD_INPUT,
                                null,
                                "weaveDependencies names " + name + ", which is not a dependency of the main classes")
                        .withNote("the dependencies are " + (known.isEmpty() ? "none" : String.join(", ", known)))
                        .withFix("write groupId:artifactId, and declare it under <dependencies>"));
            }
        }
        return libraries.stream()
                .filter(artifact -> wanted.contains(name(artifact)))
                .map(artifact -> artifact.getFile().toPath())
                .filter(Files::exists)
                .toList();
    }

    private static String name(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId()
                + (artifact.hasClassifier() ? ":" + artifact.getClassifier() : "");
    }
}
