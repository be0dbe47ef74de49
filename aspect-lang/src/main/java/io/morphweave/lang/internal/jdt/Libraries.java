package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.AccessRestriction;
import org.eclipse.jdt.internal.compiler.env.AccessRule;
import org.jspecify.annotations.Nullable;

/** Every class that sources can see, but for their own. Each is read once, however many runs ask for it. */
final class Libraries {
    private final Platform jdk;
    private final SignatureSources signatures;
    private final List<ClassRoot> roots = new ArrayList<>();
    private final List<Path> classPath;
    private final Map<String, Optional<ClassFileReader>> classes = new HashMap<>();
    private final Map<String, Optional<ModuleDescriptor>> modules = new HashMap<>();
    private final Map<String, Boolean> packages = new HashMap<>();

    Libraries(CompileOptions options) {
        signatures = new SignatureSources(options.signatureSources(), options.encoding());
        jdk = Platform.of(options.release(), options.enablePreview());
        classPath = options.classPath();
        roots.add(jdk);
        roots.add(new RuntimeRoot());
        for (Path entry : options.classPath()) {
            try {
                roots.add(Files.isDirectory(entry) ? new FolderRoot(entry) : new JarRoot(entry, options.release()));
            } catch (IOException e) {
                close();
                String fault = Files.exists(entry) ? " is not a readable jar: " + e.getMessage() : " does not exist";
                throw new DiagnosticException(Code.BAD_INPUT, "the class path entry " + entry + fault);
            }
        }
    }

    @Nullable
    ClassFileReader find(String className) {
        return classes.computeIfAbsent(className, this::load).orElse(null);
    }

    /** They come before the compiled classes, which may be those of an earlier build. */
    SignatureSources signatures() {
        return signatures;
    }

    boolean isInJdk(String className) {
        return jdk.holdsPackageOf(className);
    }

    boolean hasPackage(String name) {
        return packages.computeIfAbsent(
                name, key -> signatures.hasPackage(key) || roots.stream().anyMatch(root -> root.hasPackage(key)));
    }

    /** A module of the JDK, one that an entry of the class path declares, or a jar under its automatic name. */
    @Nullable
    ModuleDescriptor module(String name) {
        return modules.computeIfAbsent(
                        name,
                        key -> ModuleFinder.ofSystem()
                                .find(key)
                                .map(ModuleReference::descriptor)
                                .or(() -> roots.stream()
                                        .flatMap(root -> Stream.ofNullable(moduleIn(root)))
                                        .filter(declared -> declared.name().equals(key))
                                        .findFirst())
                                .or(() -> classPath.stream()
                                        .flatMap(entry -> automaticModule(entry, key).stream())
                                        .findFirst()))
                .orElse(null);
    }

    private static Optional<ModuleDescriptor> automaticModule(Path entry, String name) {
        try {
            return Files.isDirectory(entry)
                    ? Optional.empty()
                    : ModuleFinder.of(entry).find(name).map(ModuleReference::descriptor);
        } catch (FindException e) {
            // A jar that can't be a module still serves on a class path.
            return Optional.empty();
        }
    }

    private static @Nullable ModuleDescriptor moduleIn(ClassRoot root) {
        try {
            byte[] bytes = root.read("module-info");
            return bytes == null ? null : ModuleDescriptor.read(ByteBuffer.wrap(bytes));
        } catch (IOException | InvalidModuleDescriptorException e) {
            throw unreadable("module-info", root, String.valueOf(e.getMessage()));
        }
    }

    /** Why source may not name the class, or null if it may. */
    @Nullable
    AccessRestriction restrictionOn(String className) {
        String module = jdk.concealingModule(className);
        return module == null
                ? null
                : new AccessRestriction(
                        new AccessRule(className.toCharArray(), IProblem.ForbiddenReference),
                        AccessRestriction.COMMAND_LINE,
                        module);
    }

    void close() {
        roots.forEach(ClassRoot::close);
    }

    byte @Nullable [] bytesOf(String className) {
        return load(className, (bytes, root) -> bytes).orElse(null);
    }

    private Optional<ClassFileReader> load(String className) {
        return load(className, (bytes, root) -> parse(className, bytes, root));
    }

    private <T> Optional<T> load(String className, BiFunction<byte[], ClassRoot, T> reader) {
        for (ClassRoot root : roots) {
            try {
                byte[] bytes = root.read(className);
                if (bytes != null) {
                    return Optional.of(reader.apply(bytes, root));
                }
            } catch (IOException e) {
                throw unreadable(className, root, String.valueOf(e.getMessage()));
            }
        }
        return Optional.empty();
    }

    private static ClassFileReader parse(String className, byte[] bytes, ClassRoot root) {
        ClassFileReader reader;
        try {
            reader = new ClassFileReader(bytes, (className + ".class").toCharArray());
        } catch (ClassFormatException e) {
            throw unreadable(className, root, "it is not a valid class file");
        }
        String actual = new String(reader.getName());
        if (!actual.equals(className)) {
            throw unreadable(className, root, "it holds the class " + actual.replace('/', '.'));
        }
        return reader;
    }

    private static DiagnosticException unreadable(String className, ClassRoot root, String reason) {
        return new DiagnosticException(
                Code.BAD_INPUT, "cannot read " + className + ".class in " + root + ": " + reason);
    }
}
