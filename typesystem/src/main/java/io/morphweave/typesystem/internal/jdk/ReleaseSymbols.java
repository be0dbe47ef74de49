package io.morphweave.typesystem.internal.jdk;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The API of an earlier release, from the running JDK's {@code ct.sym}. An entry there is named
 * {@code RELEASES/MODULE/CLASS.sig}, with one digit of base 36 for each release that it holds for. Thread-safe.
 */
public final class ReleaseSymbols {
    private static final String SUFFIX = ".sig";
    private static final String PREVIEW_API_HERE = constant("Ljdk/internal/PreviewFeature+Annotation;");
    private static final String PREVIEW_API = constant("L" + Releases.PREVIEW_API + ";");

    private final Path path = Path.of(System.getProperty("java.home"), "lib", "ct.sym");
    private final Map<String, String> entries = new HashMap<>();
    private @Nullable ZipFile symbols;

    /** Fails if the JDK does not describe the release. */
    public ReleaseSymbols(int release) {
        char digit = Character.toUpperCase(Character.forDigit(release, Character.MAX_RADIX));
        try {
            open().stream()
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
    }

    /** By internal name. */
    public Set<String> classes() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** A class file without code, whose previews have the same annotation as in a JDK. Null if there is none. */
    public synchronized byte @Nullable [] read(String className) throws IOException {
        String entry = entries.get(className);
        if (entry == null) {
            return null;
        }
        ZipFile file = open();
        try (InputStream in = file.getInputStream(file.getEntry(entry))) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .replace(PREVIEW_API_HERE, PREVIEW_API)
                    .getBytes(StandardCharsets.ISO_8859_1);
        }
    }

    /** A later read opens the file again. */
    public synchronized void close() {
        try {
            if (symbols != null) {
                symbols.close();
                symbols = null;
            }
        } catch (IOException e) {
            throw new DiagnosticException(Code.BAD_INPUT, "cannot close " + path + ": " + e.getMessage());
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }

    private synchronized ZipFile open() throws IOException {
        if (symbols == null) {
            symbols = new ZipFile(path.toFile());
        }
        return symbols;
    }

    private void add(String entry, char digit) {
        int module = entry.indexOf('/') + 1;
        if (entry.lastIndexOf(digit, module - 1) >= 0) {
            String className = entry.substring(entry.indexOf('/', module) + 1, entry.length() - SUFFIX.length());
            if (className.contains("/")) {
                entries.put(className, entry);
            }
        }
    }

    private DiagnosticException undescribed(int release, String fault) {
        return new DiagnosticException(Diagnostic.error(
                        Code.UNSUPPORTED, null, "cannot compile for release " + release + ": " + path + " " + fault)
                .withFix("set JAVA_HOME to a full JDK whose javac takes --release " + release));
    }

    /** A short text as a constant pool spells it, with its tag and length. */
    private static String constant(String text) {
        return "\1\0" + (char) text.length() + text;
    }
}
