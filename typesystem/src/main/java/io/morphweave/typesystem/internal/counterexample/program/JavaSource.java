package io.morphweave.typesystem.internal.counterexample.program;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a legal program as one compilation unit. */
public final class JavaSource {
    private static final int WIDTH = 80;

    private final World world;
    private final AnnotationUses annotations;
    private final Map<String, String> bySimpleName = new HashMap<>();
    private final Set<String> imports = new TreeSet<>();

    private JavaSource(World world) {
        this.world = world;
        this.annotations = new AnnotationUses(world);
    }

    public static List<String> linesOf(World world) {
        JavaSource source = new JavaSource(world);
        List<String> classes = world.program().classes().stream()
                .sorted(Comparator.comparingLong(source::depth))
                .flatMap(source::declare)
                .toList();
        String home = world.program().home().replace('/', '.');
        List<String> lines = new ArrayList<>();
        if (!home.isEmpty()) {
            lines.add("package " + home.substring(0, home.length() - 1) + ";");
        }
        source.imports.forEach(name -> lines.add("import " + name + ";"));
        lines.addAll(classes);
        return lines;
    }

    /** The simplest expression that can be assigned to the type. */
    static String zero(Type type) {
        if (type == Primitive.BOOLEAN) {
            return "false";
        }
        return type instanceof Primitive ? "0" : "null";
    }

    private long depth(Program.NewClass own) {
        return world.universe().supertypes(own.type()).stream()
                .filter(type -> world.program().find(type.name()) != null)
                .count();
    }

    private Stream<String> declare(Program.NewClass own) {
        ClassDef definition = world.definition(own.type().name());
        ClassType parent = Objects.requireNonNull(definition.superclass());
        Form form = Form.of(own);
        boolean isAbstract = form == Form.CLASS && new MethodRules(world, definition).leaveAbstract();
        String head = marks(own.annotations())
                + (isAbstract ? "abstract " : "")
                + form.keyword() + " "
                + definition.simpleName()
                + (definition.typeParameters().isEmpty() ? "" : "<" + names(definition.typeParameters()) + ">")
                + (form == Form.RECORD ? "()" : "")
                + clause(
                        " extends ",
                        form != Form.CLASS || parent.equals(ClassType.OBJECT) ? List.of() : List.of(parent))
                + clause(own.isInterface() ? " extends " : " implements ", definition.interfaces());
        List<String> body = Stream.concat(
                        form == Form.ENUM && !own.members().isEmpty()
                                ? Stream.of(";")
                                : constructor(definition).stream(),
                        own.members().stream().map(member -> declare(member, own.isInterface())))
                .toList();
        String line = head + (body.isEmpty() ? " {}" : " { " + String.join(" ", body) + " }");
        return line.length() <= WIDTH || body.isEmpty()
                ? Stream.of(line)
                : Stream.of(Stream.of(head + " {"), body.stream().map(member -> "  " + member), Stream.of("}"))
                        .flatMap(part -> part);
    }

    private Optional<String> constructor(ClassDef definition) {
        Signature called = Objects.requireNonNull(world.superConstructor(definition));
        List<Type> checked =
                called.exceptions().stream().filter(world.universe()::isChecked).toList();
        if (called.parameters().isEmpty() && checked.isEmpty()) {
            return Optional.empty();
        }
        String arguments = called.parameters().stream()
                .map(type -> (type == Primitive.INT || type == Primitive.BOOLEAN ? "" : "(" + name(type) + ") ")
                        + zero(type))
                .collect(Collectors.joining(", "));
        return Optional.of(
                definition.simpleName() + "()" + clause(" throws ", checked) + " { super(" + arguments + "); }");
    }

    private String declare(Program.NewMember member, boolean inInterface) {
        Signature signature = member.signature();
        Type result = signature.result();
        int flags = member.flags();
        boolean isField = member.kind() == Member.Kind.FIELD;
        int implied = Flags.PUBLIC | Flags.ABSTRACT | (isField ? Flags.STATIC | Flags.FINAL : 0);
        String modifiers = inInterface && flags == Flags.PUBLIC
                ? "default"
                : Modifier.toString(inInterface ? flags & ~implied : flags);
        String head = marks(member.annotations()) + (modifiers.isEmpty() ? "" : modifiers + " ") + name(result) + " "
                + member.name();
        if (isField) {
            return head + ((flags & Flags.FINAL) == 0 ? ";" : " = " + zero(result) + ";");
        }
        String parameters = IntStream.range(0, signature.parameters().size())
                .mapToObj(i ->
                        name(signature.parameters().get(i)) + " " + (i < 26 ? Character.toString('a' + i) : "a" + i))
                .collect(Collectors.joining(", ", "(", ")"));
        String body = result == Primitive.VOID ? " {}" : " { return " + zero(result) + "; }";
        return head
                + parameters
                + clause(" throws ", signature.exceptions())
                + ((flags & (Flags.ABSTRACT | Flags.NATIVE)) == 0 ? body : ";");
    }

    private String marks(List<String> names) {
        return names.stream()
                .map(name -> annotations.write(name, this::name) + " ")
                .collect(Collectors.joining());
    }

    private String clause(String keyword, List<? extends Type> types) {
        return types.isEmpty() ? "" : keyword + names(types);
    }

    private String names(List<? extends Type> types) {
        return types.stream().map(this::name).collect(Collectors.joining(", "));
    }

    private String name(Type type) {
        if (type instanceof ArrayType array) {
            return name(array.component()) + "[]";
        }
        if (type instanceof Wildcard wildcard && !wildcard.isUnbounded()) {
            return (wildcard.isUpper() ? "? extends " : "? super ") + name(wildcard.bound());
        }
        if (type instanceof ClassType named) {
            return className(named.name()) + (named.arguments().isEmpty() ? "" : "<" + names(named.arguments()) + ">");
        }
        return type.toString();
    }

    private String className(String name) {
        ClassDef definition = world.definition(name);
        String simple = definition.simpleName();
        String enclosing = World.enclosing(definition);
        if (enclosing != null) {
            return className(enclosing) + "." + simple;
        }
        String local = world.program().home() + simple;
        String meant =
                bySimpleName.computeIfAbsent(simple, key -> world.universe().find(local) == null ? name : local);
        if (!meant.equals(name) || isInheritedName(simple)) {
            return name.replace('/', '.');
        }
        if (!name.equals(local) && !name.equals("java/lang/" + simple)) {
            imports.add(name.replace('/', '.'));
        }
        return simple;
    }

    /** A supertype's member class shadows an import. */
    private boolean isInheritedName(String simple) {
        return world.program().classes().stream()
                .flatMap(own -> world.universe().supertypes(own.type()).stream())
                .anyMatch(type -> world.universe().find(type.name() + "$" + simple) != null);
    }
}
