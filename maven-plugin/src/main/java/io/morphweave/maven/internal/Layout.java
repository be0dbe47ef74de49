package io.morphweave.maven.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.project.MavenProject;

/**
 * Where one scope of a module has its files.
 *
 * @param javaRoots the folders that javac compiles
 * @param aspectRoot the folder that only morphweave compiles
 * @param compilePath the libraries of the sources. It never holds {@code classes}, where an earlier build has left
 *     woven and perhaps stale classes.
 * @param weavePath those libraries, and the ones that are there only at run time
 */
public record Layout(
        Scope scope,
        List<Path> javaRoots,
        Path aspectRoot,
        Path target,
        Path classes,
        List<Path> compilePath,
        List<Path> weavePath) {

    public static Layout of(MavenProject project, Scope scope) throws DependencyResolutionRequiredException {
        boolean isMain = scope == Scope.MAIN;
        Path base = project.getBasedir().toPath();
        Path classes = base.resolve(
                isMain
                        ? project.getBuild().getOutputDirectory()
                        : project.getBuild().getTestOutputDirectory());
        List<String> roots = isMain ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots();
        List<String> compilePath = isMain ? project.getCompileClasspathElements() : project.getTestClasspathElements();
        List<String> weavePath = new ArrayList<>(compilePath);
        weavePath.addAll(project.getRuntimeClasspathElements());
        return new Layout(
                scope,
                existing(base, roots, classes),
                base.resolve("src").resolve(scope.folder()).resolve("morphweave"),
                base.resolve(project.getBuild().getDirectory()),
                classes,
                existing(base, compilePath, classes),
                existing(base, weavePath, classes));
    }

    /** The plugin's own folder, on the file system of the classes but never packaged. */
    Path work() {
        return target.resolve("morphweave").resolve(scope.folder());
    }

    BuildRecord compileRecord() {
        return new BuildRecord(work().resolve("compile.txt"), classes);
    }

    BuildRecord weaveRecord() {
        return new BuildRecord(work().resolve("weave.txt"), classes);
    }

    /** Maven lists folders that no build has made, such as the classes of a module without sources. */
    private static List<Path> existing(Path base, List<String> names, Path except) {
        return names.stream()
                .map(base::resolve)
                .filter(path -> !path.equals(except) && Files.exists(path))
                .distinct()
                .toList();
    }
}
