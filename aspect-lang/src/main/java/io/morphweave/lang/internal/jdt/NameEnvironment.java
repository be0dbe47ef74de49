package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.jspecify.annotations.Nullable;

/** Where one run of ecj looks classes up: the libraries, and that run's stubs. */
final class NameEnvironment implements INameEnvironment {
    private final Libraries libraries;
    private final Function<String, byte @Nullable []> stubs;
    private final @Nullable Grafts grafts;

    /** The files that the run has already. Ecj takes a second helping of one for duplicate classes. */
    private final Set<Path> given = new HashSet<>();

    NameEnvironment(
            Libraries libraries,
            List<LoweredText> texts,
            Function<String, byte @Nullable []> stubs,
            @Nullable Grafts grafts) {
        this.grafts = grafts;
        texts.forEach(text -> give(text.file()));
        this.libraries = libraries;
        this.stubs = stubs;
    }

    @Override
    public @Nullable NameEnvironmentAnswer findType(char[][] compoundName) {
        return find(new String(CharOperation.concatWith(compoundName, '/')));
    }

    @Override
    public @Nullable NameEnvironmentAnswer findType(char[] simpleName, char[][] packageName) {
        return find(new String(CharOperation.concatWith(packageName, simpleName, '/')));
    }

    @Override
    public boolean isPackage(char[][] parent, char[] simpleName) {
        String name = new String(CharOperation.concatWith(parent, simpleName, '/'));
        return name.equals(Ecj.STUB_PACKAGE) || libraries.hasPackage(name);
    }

    @Override
    public void cleanup() {
        // The libraries outlive the run.
    }

    @Nullable
    ModuleDescriptor module(String name) {
        return libraries.module(name);
    }

    private @Nullable NameEnvironmentAnswer find(String name) {
        if (name.startsWith(Ecj.STUB_PACKAGE + "/") || stubs.apply(name) != null) {
            return stub(name);
        }
        String topLevel = libraries.signatures().topLevelOf(name);
        if (topLevel != null) {
            SourceFile file = libraries.signatures().fileOf(topLevel);
            return give(file) ? new NameEnvironmentAnswer(new SourceUnit(file, file.text()), null) : null;
        }
        ClassFileReader reader = libraries.find(name);
        return reader == null
                ? null
                : new NameEnvironmentAnswer(
                        grafted(reader, () -> libraries.bytesOf(name)), libraries.restrictionOn(name));
    }

    private ClassFileReader grafted(ClassFileReader plain, Supplier<byte @Nullable []> bytes) {
        try {
            return grafts == null ? plain : grafts.addTo(plain, bytes);
        } catch (ClassFormatException e) {
            throw new IllegalStateException("a class file that was read before is malformed", e);
        }
    }

    private boolean give(SourceFile file) {
        return given.add(Path.of(file.path()).toAbsolutePath().normalize());
    }

    private @Nullable NameEnvironmentAnswer stub(String name) {
        byte[] bytes = stubs.apply(name);
        try {
            return bytes == null
                    ? null
                    : new NameEnvironmentAnswer(
                            grafted(new ClassFileReader(bytes, name.toCharArray()), () -> bytes), null);
        } catch (ClassFormatException e) {
            throw new IllegalStateException("malformed stub " + name, e);
        }
    }
}
