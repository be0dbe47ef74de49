package io.morphweave.it.guarantee.programs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs javac in memory. Sources and classes go by their internal names. */
public final class Javac {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    private static final ThreadLocal<Jdk> JDK = ThreadLocal.withInitial(Jdk::new);
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-g", "-nowarn", "-Xmaxerrs", "1000", "-XDstringConcat=inline");

    private Javac() {}

    /** An error, whose code is javac's key for its message. */
    public record Refusal(String unit, int line, String code, String message) {}

    /** The classes are complete only if there is no error. */
    public record Result(Map<String, byte[]> classes, List<Refusal> errors) {
        public Map<String, byte[]> classesOrFail() {
            if (!errors.isEmpty()) {
                throw new AssertionError("javac refuses: " + errors);
            }
            return classes;
        }
    }

    public static Result compile(Map<String, String> sources, Map<String, byte[]> classPath) {
        Map<String, byte[]> classes = new TreeMap<>();
        DiagnosticCollector<JavaFileObject> reported = new DiagnosticCollector<>();
        List<Source> units = sources.entrySet().stream()
                .map(unit -> new Source(unit.getKey(), unit.getValue()))
                .toList();
        COMPILER.getTask(null, new Memory(classPath, classes), reported, OPTIONS, null, units)
                .call();
        List<Refusal> errors = reported.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> new Refusal(
                        error.getSource() instanceof Source source ? source.unit : "",
                        (int) error.getLineNumber(),
                        error.getCode(),
                        error.getMessage(Locale.ROOT)))
                .toList();
        return new Result(Collections.unmodifiableMap(classes), errors);
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String unit;
        private final String text;

        Source(String unit, String text) {
            super(URI.create("memory:/" + unit + ".java"), Kind.SOURCE);
            this.unit = unit;
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** Lets a unit hold any number of public classes. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind wanted) {
            return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }

    private static final class Binary extends SimpleJavaFileObject {
        private final String internalName;
        private final Map<String, byte[]> store;

        Binary(String internalName, Map<String, byte[]> store) {
            super(URI.create("memory:/" + internalName + ".class"), Kind.CLASS);
            this.internalName = internalName;
            this.store = store;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(store.get(internalName));
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    store.put(internalName, toByteArray());
                }
            };
        }
    }

    /** Kept from one compilation to the next, which would otherwise list the same packages again. */
    private static final class Jdk extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<List<?>, Iterable<JavaFileObject>> listings = new HashMap<>();
        private final Map<JavaFileObject, String> names = new IdentityHashMap<>();

        Jdk() {
            super(COMPILER.getStandardFileManager(null, Locale.ROOT, null));
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            List<?> key = List.of(location.getName(), packageName, Set.copyOf(kinds), recurse);
            if (!listings.containsKey(key)) {
                listings.put(key, super.list(location, packageName, kinds, recurse));
            }
            return listings.get(key);
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            return names.computeIfAbsent(file, unknown -> super.inferBinaryName(location, file));
        }
    }

    private static final class Memory extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, byte[]> classPath;
        private final Map<String, byte[]> output;

        Memory(Map<String, byte[]> classPath, Map<String, byte[]> output) {
            super(JDK.get());
            this.classPath = classPath;
            this.output = output;
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            if (location != StandardLocation.CLASS_PATH) {
                return super.list(location, packageName, kinds, recurse);
            }
            String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
            return classPath.keySet().stream()
                    .filter(name -> name.startsWith(folder) && name.indexOf('/', folder.length()) < 0)
                    .<JavaFileObject>map(name -> new Binary(name, classPath))
                    .toList();
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            return file instanceof Binary binary
                    ? binary.internalName.replace('/', '.')
                    : super.inferBinaryName(location, file);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new Binary(name.replace('.', '/'), output);
        }
    }
}
