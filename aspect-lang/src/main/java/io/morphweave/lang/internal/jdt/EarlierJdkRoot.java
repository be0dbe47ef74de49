package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * The API of an earlier release, from the running JDK's {@code ct.sym}. An entry there is named
 * {@code RELEASES/MODULE/CLASS.sig}, with one digit of base 36 for each release that it holds for.
 */
final class EarlierJdkRoot implements Platform {
    private static final String SUFFIX = ".sig";

    private final Path path = Path.of(System.getProperty("java.home"), "lib", "ct.sym");
    private final JdkRoot running = new JdkRoot();
    private final ReopeningJar symbols;
    private final Map<String, String> entries = new HashMap<>();
    private final Set<String> holders = new HashSet<>();
    private final Set<String> packages = new HashSet<>();

    EarlierJdkRoot(int release) {
        symbols = new ReopeningJar(path, release);
        char digit = Character.toUpperCase(Character.forDigit(release, Character.MAX_RADIX));
        try {
            symbols.open().stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(SUFFIX))
                    .forEach(name -> add(name, digit));
        } catch (IOException e) {
            throw undescribed(release, "is absent or unreadable");
        }
        if (entries.isEmpty()) {
            close();
            throw undescribed(release, "does not describe it");
        }
        holders.forEach(name -> ClassRoot.addPackage(name, packages));
    }

    private void add(String entry, char digit) {
        int module = entry.indexOf('/') + 1;
        if (entry.lastIndexOf(digit, module - 1) >= 0) {
            String className = entry.substring(entry.indexOf('/', module) + 1, entry.length() - SUFFIX.length());
            if (className.contains("/")) {
                entries.put(className, entry);
                holders.add(ClassRoot.packageOf(className));
            }
        }
    }

    private DiagnosticException undescribed(int release, String fault) {
        return new DiagnosticException(Diagnostic.error(
                        Code.UNSUPPORTED, null, "cannot compile for release " + release + ": " + path + " " + fault)
                .withFix("set JAVA_HOME to a full JDK whose javac takes --release " + release));
    }

    @Override
    public byte @Nullable [] read(String className) throws IOException {
        String entry = entries.get(className);
        return entry == null ? null : symbols.read(entry);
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
        return path.toString();
    }
}
