package io.morphweave.weaver.internal.template;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.runtime.internal.Context;
import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.AdvisedMethod;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.read.ClassFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeIterator;
import javassist.bytecode.InstructionPrinter;
import javassist.bytecode.MethodInfo;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Applies one piece of advice, written in Java in the shape that sealing gives, to each method of
 * {@code app.Target} whose name starts with {@code on}.
 */
final class Workbench {
    static final TypeVar X = variable("X", TypeVar.Kind.REFERENCE);
    static final TypeVar R = variable("R", TypeVar.Kind.ANY);
    static final TypeVar U = variable("U", TypeVar.Kind.PARAMETERS);
    static final TypeVar E = variable("E", TypeVar.Kind.EXCEPTIONS);
    static final Name M = new Name("", "m", true);

    private static final Position POSITION = new Position("Advice.mj", 1, 1, "");
    private static final String TARGET = "app/Target";

    private final Path folder;
    private final Map<String, String> sources = new LinkedHashMap<>();
    private final List<Site> sites = new ArrayList<>();
    private final StringBuilder markers = new StringBuilder();
    private List<Type> parameters = List.of(U);
    private List<Pattern.AnnotationTest> annotations = List.of();
    private int staticFlag;

    Workbench(Path folder) {
        this.folder = folder;
    }

    Workbench source(String name, String text) {
        sources.put(
                name,
                "package " + name.substring(0, name.indexOf('/'))
                        + "; import java.util.*; import java.util.function.*; "
                        + "import io.morphweave.runtime.internal.*; " + text);
        return this;
    }

    Workbench parameters(Type... written) {
        parameters = List.of(written);
        return this;
    }

    Workbench onStaticMethods() {
        staticFlag = Flags.STATIC;
        return this;
    }

    Workbench binding(String annotation) {
        annotations = List.of(new Pattern.AnnotationTest(annotation, false, false, "a"));
        return this;
    }

    /** Declares the next marker, {@code $site0} first. */
    Workbench site(Operation operation, String result, String... operands) {
        sites.add(new Site(sites.size(), 0, operation, POSITION));
        return marker(Markers.Access.CALL, result, operands);
    }

    /** Declares another marker for the latest site. */
    Workbench marker(Markers.Access access, String result, String... operands) {
        int id = sites.size() - 1;
        StringBuilder declared = new StringBuilder();
        StringJoiner passed = new StringJoiner(", ");
        for (int i = 0; i < operands.length; i++) {
            declared.append(", ").append(operands[i]).append(" p").append(i);
            passed.add("p" + i);
        }
        markers.append("public static %s %s(Bound b%s) { %s b.apply(%d, Context.%s, new Object[] {%s}); }"
                .formatted(
                        result,
                        Markers.markerName(id, access),
                        declared,
                        result.equals("void") ? "" : "return (" + result + ")",
                        id,
                        access,
                        passed));
        return this;
    }

    /** Compiles everything, with these members in the aspect, and weaves the target. */
    Workbench weave(String members) throws IOException {
        source(
                "lib/Advice",
                "public class Advice { public static final List<Object> LOG = new ArrayList<>();\n" + members + markers
                        + "}");
        compile();
        Universe universe = new Universe(new ClassFiles(this::bytes));
        Planner planner = new Planner(universe, List.of(aspect()), TARGET::equals);
        ClassDef target = universe.find(TARGET);
        ClassFile file = target();
        Specialiser specialiser = new Specialiser(file, target, new Templates(this::bytes), planner, universe);
        for (AdvisedMethod advised : planner.plan(target).advised()) {
            if (advised.method().name().startsWith("on")) {
                advise(
                        file,
                        file.getMethod(advised.method().name()),
                        advised.advice().get(0),
                        specialiser);
            }
        }
        specialiser.finish();
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(folder.resolve(TARGET + ".class")))) {
            file.write(out);
        }
        return this;
    }

    /** Runs {@code app.Main.run()}, and gives what the advice logged, then the result. */
    List<String> run() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Object result = loader.loadClass("app.Main").getMethod("run").invoke(null);
            List<Object> log = new ArrayList<>(
                    (List<?>) loader.loadClass("lib.Advice").getField("LOG").get(null));
            log.add(result);
            return log.stream().map(String::valueOf).toList();
        }
    }

    Workbench main(String statements) {
        return source(
                "app/Main", "public class Main { public static Object run() throws Exception { " + statements + " } }");
    }

    ClassFile target() throws IOException {
        return new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes(TARGET))));
    }

    List<String> opcodes(String method) throws Exception {
        ClassFile file = target();
        List<String> opcodes = new ArrayList<>();
        for (CodeIterator code = file.getMethod(method).getCodeAttribute().iterator(); code.hasNext(); ) {
            opcodes.add(InstructionPrinter.instructionString(code, code.next(), file.getConstPool())
                    .split(" ", 2)[0]);
        }
        return opcodes;
    }

    private static void advise(ClassFile file, MethodInfo method, Match match, Specialiser specialiser) {
        int isStatic = method.getAccessFlags() & Flags.STATIC;
        MethodInfo moved =
                new MethodInfo(file.getConstPool(), Originals.movedName(method.getName()), method.getDescriptor());
        moved.setAccessFlags(Flags.PRIVATE | Flags.SYNTHETIC | isStatic);
        moved.setCodeAttribute(method.getCodeAttribute());
        file.addMethod2(moved);
        method.setCodeAttribute(specialiser.body(match, method.getDescriptor(), isStatic != 0, moved));
    }

    private Aspect aspect() {
        Signature signature = new Signature(List.of(), parameters, R, List.of(E));
        Pattern pattern =
                new Pattern(Member.Kind.METHOD, staticFlag, Flags.STATIC - staticFlag, annotations, M, signature);
        List<String> names = Collections.nCopies(parameters.size(), "p");
        Declaration advice =
                new Declaration(0, Declaration.Kind.EXEC, staticFlag, X, M, signature, names, "$body0", POSITION);
        return new Aspect(
                "lib/Advice",
                "Advice.mj",
                List.of(new Block(List.of(X, R, U, E), new Range(pattern, X), List.of(), List.of(advice))),
                sites);
    }

    private void compile() throws IOException {
        String runtime = new File(Context.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .getPath();
        List<String> arguments = new ArrayList<>(List.of("-g", "-proc:none", "-cp", runtime, "-d", folder.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey() + ".java");
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()).toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    private byte @Nullable [] bytes(String name) {
        Path file = folder.resolve(name + ".class");
        try (InputStream in = Files.exists(file)
                ? Files.newInputStream(file)
                : ClassLoader.getSystemResourceAsStream(name + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TypeVar variable(String name, TypeVar.Kind kind) {
        return new TypeVar("lib/Advice", name, kind, List.of(), List::of);
    }
}
