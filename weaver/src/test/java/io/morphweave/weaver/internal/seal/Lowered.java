package io.morphweave.weaver.internal.seal;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.runtime.internal.Context;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.weaver.Sealer;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.CodeWriter;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.template.Markers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javax.tools.ToolProvider;

/** Compiles and seals Java that is written as the front end lowers an aspect {@code p.A} with one template. */
final class Lowered {
    private static final Position HERE = new Position("A.mj", 7, 1, "");
    private static final String SOURCE = """
        package p;
        import $morphweave.*;
        import io.morphweave.runtime.internal.Context;
        import java.io.*;
        import java.util.*;
        import java.util.function.*;
        final class A {
          static Object $body0(final Object $this, final Context<Void> $mj) throws Throwable { %s }
          private static long total;
          private static String secret(int n) { return "s" + n; }
          public static class Open { private int hidden = 4; private Open() {} public Open(int n) {} }
        }
        class Tally { int calls; final Object held; Tally(Object held) { this.held = held; } public String toString() { return "T" + held; } }
        enum Colour { RED, GREEN }
        interface Ordinary { static long use(boolean b) { return Site2.at("x").field += b ? 1 : 2; } }
        """;
    private static final Map<String, String> STUBS = Map.of(
            "Site0",
            "{ public static native Site0 at(Object r, io.morphweave.runtime.internal.Context<?> c);"
                    + " public long field; public native String call(double a, Object b) throws Thrown0; }",
            "Site1",
            "{ public static native Site1 at(Object r, io.morphweave.runtime.internal.Context<?> c);"
                    + " public native void filter(Throwable e); }",
            "Site2",
            "{ public static native Site2 at(Object r); public long field; }",
            "Thrown0",
            "extends Exception {}");

    final SortedMap<String, byte[]> entries;

    Lowered(Path folder, int release, String body) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("-g", "-proc:none", "-nowarn", "--release", "" + release, "-d", folder.toString()));
        arguments.add(write(folder, "p/A", SOURCE.formatted(body)));
        // A compiler for an old release may not read the runtime's own class file.
        arguments.add(write(
                folder, Markers.CONTEXT, "package io.morphweave.runtime.internal; public interface Context<V> {}"));
        for (Map.Entry<String, String> stub : STUBS.entrySet()) {
            arguments.add(write(
                    folder,
                    "$morphweave/" + stub.getKey(),
                    "package $morphweave; public class " + stub.getKey() + " " + stub.getValue()));
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        Map<String, byte[]> classes = new HashMap<>();
        try (Stream<Path> files = Files.list(folder.resolve("p"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                classes.put("p/" + file.getFileName().toString().replace(".class", ""), Files.readAllBytes(file));
            }
        }
        entries = Sealer.seal(translation(classes));
    }

    private static Translation translation(Map<String, byte[]> classes) {
        Operation use = new Operation.MemberName(Name.fixed("m"));
        TypeVar pack = new TypeVar("p/A", "E", TypeVar.Kind.EXCEPTIONS, List.of(), List::of);
        Site call = new Site(0, 0, use, HERE);
        Site filter = new Site(1, 0, new Operation.CatchFilter(pack), HERE);
        Declaration declaration = new Declaration(
                0,
                Declaration.Kind.ADD_METHOD,
                0,
                ClassType.of("q/Host"),
                new Name("a#", "m", false),
                Signature.ofField(ClassType.OBJECT),
                List.of(),
                "$body0",
                HERE);
        Block block = new Block(List.of(pack), null, List.of(), List.of(declaration));
        return new Translation(
                classes,
                List.of(new Aspect("p/A", "A.mj", List.of(block), List.of(call, filter))),
                List.of(),
                Map.of(
                        "$morphweave/Site0",
                        call,
                        "$morphweave/Site1",
                        filter,
                        "$morphweave/Site2",
                        new Site(2, Site.ORDINARY_CODE, use, HERE)),
                Map.of("$morphweave/Thrown0", "java/lang/Exception"),
                new ClassFiles(Lowered::classBytes));
    }

    /** Runs a plain copy of the template in a Java 8 class of another package. */
    Object runElsewhere(Context<?> context) throws ReflectiveOperationException {
        ClassFile aspect = OpenClass.parse(entries.get("p/A.class"));
        MethodInfo template = aspect.getMethod("$body0");
        ClassFile host = new ClassFile(false, "q.Host", null);
        host.setAccessFlags(Flags.PUBLIC);
        host.setMajorVersion(ClassFile.JAVA_8);
        CodeWriter writer = new CodeWriter(host);
        host.addMethod2(writer.method(
                Flags.PUBLIC | Flags.STATIC, "run", template.getDescriptor(), new CodeReader(aspect).read(template)));
        entries.put("q/Host.class", OpenClass.write(host));
        return load("q.Host").getMethod("run", Object.class, Context.class).invoke(null, "self", context);
    }

    Class<?> load(String className) throws ClassNotFoundException {
        ClassLoader loader = new ClassLoader(Lowered.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = entries.get(name.replace('.', '/') + ".class");
                return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
            }
        };
        loader.setDefaultAssertionStatus(true);
        return loader.loadClass(className);
    }

    private static String write(Path folder, String name, String text) throws IOException {
        Path file = folder.resolve(name + ".java");
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toString();
    }

    private static byte[] classBytes(String name) {
        try (InputStream in = Lowered.class.getResourceAsStream("/" + name + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
