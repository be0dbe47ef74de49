package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.jdk.ReleaseSymbols;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The API of an earlier release, as the running JDK describes it. */
final class EarlierJdkRoot implements Platform {
    private final JdkRoot running = new JdkRoot();
    private final ReleaseSymbols symbols;
    private final Set<String> holders = new HashSet<>();
    private final Set<String> packages = new HashSet<>();

    EarlierJdkRoot(int release) {
        symbols = new ReleaseSymbols(release);
        symbols.classes().forEach(name -> holders.add(ClassRoot.packageOf(name)));
        holders.forEach(name -> ClassRoot.addPackage(name, packages));
    }

    @Override
    public byte @Nullable [] read(String className) throws IOException {
        return symbols.read(className);
    }

    @Override
    public boolean hasPackage(String name) {
        return packages.contains(name);
    }

    @Override
    public boolean holdsPackageOf(String className) {
        return holders.contains(ClassRoot.packageOf(className));
    }

    @Override
    public @Nullable String concealingModule(String className) {
        return running.concealingModule(className);
    }

    @Override
    public void close() {
        symbols.close();
    }

    @Override
    public String toString() {
        return symbols.toString();
    }
}
