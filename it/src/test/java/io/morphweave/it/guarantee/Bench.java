package io.morphweave.it.guarantee;

import io.morphweave.lang.AspectCompiler;
import io.morphweave.lang.Compilation;
import io.morphweave.lang.CompileOptions;
import io.morphweave.lang.internal.Driver;
import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.Obligation;
import io.morphweave.weaver.Sealer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Compiles aspects from text, as {@code compile --no-weave} does, against a fixed library. */
public final class Bench implements AutoCloseable {
    private final Path work;
    private final Path library;

    /** @param classes what the aspects may refer to, by internal name */
    public Bench(Map<String, byte[]> classes) {
        try {
            work = Files.createTempDirectory("morphweave-bench");
            library = Files.createDirectory(work.resolve("library"));
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                Path file = library.resolve(entry.getKey() + ".class");
                Files.createDirectories(file.getParent());
                Files.write(file, entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Compiled compile(String source) {
        return compile(source, EnumSet.allOf(Obligation.class));
    }

    /** Proves only the given obligations. */
    public Compiled compile(String source, Set<Obligation> obligations) {
        Compilation compilation = Driver.compile(
                CompileOptions.of(List.of(write("Aspects.mj", source))).withClassPath(List.of(library)), obligations);
        Translation translation = compilation.translation();
        return new Compiled(
                source, compilation.diagnostics(), translation == null ? Map.of() : Sealer.seal(translation));
    }

    /** The checker's view of some Java sources, given by internal name, and of the library; empty if it refuses them. */
    Optional<Universe> model(Map<String, String> sources) {
        List<Path> files = sources.entrySet().stream()
                .map(unit -> write(unit.getKey() + ".java", unit.getValue()))
                .toList();
        Compilation compilation =
                AspectCompiler.compile(CompileOptions.of(files).withClassPath(List.of(library)));
        return Optional.ofNullable(compilation.translation()).map(translation -> new Universe(translation.source()));
    }

    private Path write(String name, String source) {
        try {
            Files.createDirectories(work.resolve(name).getParent());
            return Files.writeString(work.resolve(name), source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try (Stream<Path> paths = Files.walk(work)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
