package io.morphweave.weaver;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.runtime.internal.Context;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Builds inputs and aspects in a folder. Templates are plain Java, so no front end is needed. */
final class Workbench {
    static final Type INT = Primitive.INT;
    static final Type STRING = ClassType.STRING;

    private final Path root;
    private int count;

    Workbench(Path root) {
        this.root = root;
    }

    Path fresh(String suffix) {
        return root.resolve("n" + count++ + suffix);
    }

    /** Each source holds at most one public type. */
    Path compile(List<Path> classPath, String... sources) throws IOException, URISyntaxException {
        Path classes = Files.createDirectories(fresh("classes"));
        Path runtime = Path.of(Context.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String path = Stream.concat(Stream.of(runtime), classPath.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of("-g", "-proc:none", "-d", classes.toString(), "-cp", path));
        for (String source : sources) {
            String name = source.replaceFirst("(?s).*?public (?:\\w+ )?(?:class|interface) (\\w+).*", "$1");
            Path file =
                    Files.createDirectories(fresh("src")).resolve((name.equals(source) ? "Source" : name) + ".java");
            arguments.add(Files.writeString(file, source).toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        return classes;
    }

    Path compile(String... sources) throws IOException, URISyntaxException {
        return compile(List.of(), sources);
    }

    AspectBuilder aspect(String name, Path targets) {
        return new AspectBuilder(name, targets);
    }

    WeaveOptions.Builder options(Path input, Path... aspects) {
        return WeaveOptions.builder().inputs(List.of(input)).aspectPath(List.of(aspects));
    }

    /** Weaves into a new folder, and expects no diagnostic. */
    Path weave(Path input, Path... aspects) {
        Path output = fresh("woven");
        assertThat(Weaver.weave(options(input, aspects).output(output).build()).diagnostics())
                .isEmpty();
        return output;
    }

    /** Compiles the statements against the classes, as plain Java would be, and gives what they return. */
    Object run(String statements, Path... classes) throws Exception {
        Path main = compile(List.of(classes), """
                import java.io.*;
                import java.lang.reflect.*;
                import java.util.*;
                public class Main {
                    public static Object run() throws Throwable { %s }
                    public static Object access(Class<?> holder, Object self, String field, Object... value) throws Throwable {
                        for (Method method : holder.getDeclaredMethods()) {
                            if (method.getName().startsWith(field + "$") && method.getName().endsWith(value.length == 0 ? "$get" : "$set")) {
                                method.setAccessible(true);
                                try { return method.invoke(self, value); } catch (InvocationTargetException e) { throw e.getCause(); }
                            }
                        }
                        throw new AssertionError(field);
                    }
                    static Object copy(Object value) throws Exception {
                        var bytes = new ByteArrayOutputStream();
                        try (var out = new ObjectOutputStream(bytes)) { out.writeObject(value); }
                        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
                    }
                }""".formatted(statements));
        try (URLClassLoader loader =
                load(Stream.concat(Stream.of(main), Stream.of(classes)).toArray(Path[]::new))) {
            return loader.loadClass("Main").getMethod("run").invoke(null);
        }
    }

    static URLClassLoader load(Path... classes) throws IOException {
        URL[] urls = new URL[classes.length];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = classes[i].toUri().toURL();
        }
        return new URLClassLoader(urls, Workbench.class.getClassLoader());
    }

    /** A name that ends in {@code .jar} is stored, not compressed. */
    Path jar(Map<String, byte[]> entries) throws IOException {
        Path jar = fresh(".jar");
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                if (each.getKey().endsWith(".jar")) {
                    CRC32 checksum = new CRC32();
                    checksum.update(each.getValue());
                    entry.setMethod(ZipEntry.STORED);
                    entry.setSize(each.getValue().length);
                    entry.setCrc(checksum.getValue());
                }
                out.putNextEntry(entry);
                out.write(each.getValue());
            }
        }
        return jar;
    }

    /** The files of a folder or jar, in a jar's order. */
    static Map<String, byte[]> contents(Path path) throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    contents.put(path.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
                }
            }
        } else {
            try (ZipInputStream in = new ZipInputStream(Files.newInputStream(path))) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    contents.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return contents;
    }

    /** Declarations on {@code X extends target}, each with a body that uses no operation of the language. */
    final class AspectBuilder {
        private final String name;
        private final Path targets;
        private final List<Block> blocks = new ArrayList<>();
        private final StringBuilder source = new StringBuilder();

        private AspectBuilder(String name, Path targets) {
            this.name = name;
            this.targets = targets;
        }

        AspectBuilder member(String text) {
            source.append(text).append('\n');
            return this;
        }

        AspectBuilder field(String target, int flags, Type type, String field, String initialiser) {
            return declare(
                    Declaration.Kind.ADD_FIELD, target, flags, type, field, List.of(), "return " + initialiser + ";");
        }

        AspectBuilder method(String target, int flags, Type result, String method, String body, Type... parameters) {
            return declare(Declaration.Kind.ADD_METHOD, target, flags, result, method, List.of(parameters), body);
        }

        AspectBuilder exec(String target, int flags, Type result, String method, String body, Type... parameters) {
            return declare(Declaration.Kind.EXEC, target, flags, result, method, List.of(parameters), body);
        }

        Path build() throws IOException, URISyntaxException {
            Path classes =
                    compile(List.of(targets), "import java.util.*; public final class " + name + " {\n" + source + "}");
            Path descriptor = classes.resolve(AspectFormat.entryName(name));
            Files.createDirectories(descriptor.getParent());
            Files.write(descriptor, AspectFormat.write(new Aspect(name, name + ".mj", blocks, List.of())));
            return classes;
        }

        private AspectBuilder declare(
                Declaration.Kind kind,
                String target,
                int flags,
                Type result,
                String member,
                List<Type> parameters,
                String body) {
            int index = blocks.size();
            TypeVar self = new TypeVar(
                    name + index, "X", TypeVar.Kind.REFERENCE, List.of(), () -> List.of(ClassType.of(target)));
            int base = member.indexOf('#') + 1;
            Name written = new Name(member.substring(0, base), member.substring(base), false);
            Signature signature = new Signature(List.of(), parameters, result, List.of());
            List<String> names =
                    IntStream.range(0, parameters.size()).mapToObj(i -> "p" + i).toList();
            int isStatic = flags & Flags.STATIC;
            Pattern pattern =
                    new Pattern(Member.Kind.METHOD, isStatic, isStatic ^ Flags.STATIC, List.of(), written, signature);
            Position position = new Position(name + ".mj", index + 1, 1, "");
            Declaration declaration =
                    new Declaration(index, kind, flags, self, written, signature, names, "$body" + index, position);
            Range range = kind == Declaration.Kind.EXEC ? new Range(pattern, self) : null;
            blocks.add(new Block(List.of(self), range, List.of(), List.of(declaration)));

            StringJoiner header = new StringJoiner(", ", "public static " + result + " $body" + index + "(", ")");
            if (isStatic == 0) {
                header.add(target.replace('/', '.') + " $this");
            }
            for (int i = 0; i < names.size(); i++) {
                header.add(parameters.get(i) + " " + names.get(i));
            }
            header.add(Context.class.getName() + "<Void> $mj");
            return member(header + " throws Throwable { " + body + " }");
        }
    }
}
