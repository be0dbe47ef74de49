package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.morph.Samples;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;

/** Reads one add, written as in the language but without parameter names and body. */
public final class Notation {
    private static final java.util.regex.Pattern TOKEN = java.util.regex.Pattern.compile("[\\w#$]+|\\[]|!throws|\\S");
    private static final List<String> PACKAGES = List.of(
            Fixtures.class.getName() + "$",
            Samples.class.getName() + "$",
            "java.lang.",
            "java.util.",
            "java.io.",
            "java.util.function.");
    private static final Map<String, Integer> MODIFIERS = Map.of(
            "public",
            Flags.PUBLIC,
            "private",
            Flags.PRIVATE,
            "protected",
            Flags.PROTECTED,
            "static",
            Flags.STATIC,
            "final",
            Flags.FINAL,
            "volatile",
            Flags.VOLATILE,
            "transient",
            Flags.TRANSIENT);

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Map<String, TypeVar> variables = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final String text;
    private final int index;

    private Notation(String text, int index) {
        this.text = text;
        this.index = index;
        TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
    }

    /** An aspect with one declaration to a line. */
    public static Aspect aspect(String name, List<String> lines) {
        return new Aspect(
                name,
                name + ".mj",
                IntStream.range(0, lines.size())
                        .mapToObj(i -> new Notation(lines.get(i), i).block())
                        .toList(),
                List.of());
    }

    private Block block() {
        if (take("<")) {
            list(">", this::variable);
        }
        if (take("[")) {
            names.addAll(list("]", tokens::pop));
        }
        Range range = take("for") && take("(") ? range() : null;
        List<Type> implicit = variables.values().stream()
                .filter(variable -> variable.name().startsWith("$"))
                .map(Type.class::cast)
                .toList();
        List<Condition> conditions = new ArrayList<>();
        while (take(";")) {
            conditions.add(new Condition(tokens.pop().equals("some"), range()));
        }
        take(")");
        expect("add");
        Declaration declaration = declaration(implicit);
        return new Block(List.copyOf(variables.values()), range, conditions, List.of(declaration));
    }

    private TypeVar variable() {
        List<String> annotations = take("@") ? List.of(className(tokens.pop())) : List.of();
        TypeVar.Kind kind = take("ref") ? TypeVar.Kind.REFERENCE : TypeVar.Kind.ANY;
        String name = tokens.pop();
        if (take("*")) {
            kind = name.startsWith("E") ? TypeVar.Kind.EXCEPTIONS : TypeVar.Kind.PARAMETERS;
        }
        List<Type> bounds = new ArrayList<>();
        TypeVar variable = declare(name, "XYZ".contains(name) ? TypeVar.Kind.REFERENCE : kind, annotations, bounds);
        while (take("extends") || take("&")) {
            bounds.add(type());
        }
        return variable;
    }

    private TypeVar declare(String name, TypeVar.Kind kind, List<String> annotations, List<Type> bounds) {
        variables.put(name, new TypeVar("block" + index, name, kind, annotations, () -> bounds));
        return variables.get(name);
    }

    private Range range() {
        int required = 0;
        int forbidden = 0;
        List<Pattern.AnnotationTest> annotations = new ArrayList<>();
        while (MODIFIERS.containsKey(tokens.peek()) || "!@".contains(tokens.peek())) {
            boolean negated = take("!");
            if (take("@")) {
                annotations.add(new Pattern.AnnotationTest(className(tokens.pop()), negated, take("+"), null));
            } else if (negated) {
                forbidden |= MODIFIERS.get(tokens.pop());
            } else {
                required |= MODIFIERS.get(tokens.pop());
            }
        }
        Type result = type();
        Name name = name();
        boolean isMethod = take("(");
        Signature signature = isMethod
                ? new Signature(List.of(), list(")", this::type), result, patternExceptions())
                : Signature.ofField(result);
        expect(":");
        Type owner = type();
        expect(".");
        expect(isMethod ? "methods" : "fields");
        return new Range(
                new Pattern(
                        isMethod ? Member.Kind.METHOD : Member.Kind.FIELD,
                        required,
                        forbidden | (Flags.STATIC & ~required),
                        annotations,
                        name,
                        signature),
                owner);
    }

    private List<Type> patternExceptions() {
        if (take("throws")) {
            return list(null, this::type);
        }
        String name = "$E" + variables.size();
        return take("!throws") ? List.of() : List.of(declare(name, TypeVar.Kind.EXCEPTIONS, List.of(), List.of()));
    }

    private Declaration declaration(List<Type> implicitExceptions) {
        int flags = 0;
        while (MODIFIERS.containsKey(tokens.peek())) {
            flags |= MODIFIERS.get(tokens.pop());
        }
        Type result = type();
        if (take("implements")) {
            return new Declaration(
                    index,
                    Declaration.Kind.ADD_INTERFACE,
                    0,
                    result,
                    Declaration.IMPLEMENTS,
                    Signature.ofField(type()),
                    List.of(),
                    null,
                    new Position("Test.mj", index + 1, 1, text));
        }
        Type target = type();
        expect(".");
        Name name = name();
        boolean isMethod = take("(");
        Signature signature = isMethod
                ? new Signature(
                        List.of(),
                        list(")", this::type),
                        result,
                        take("throws") ? list(null, this::type) : implicitExceptions)
                : Signature.ofField(result);
        return new Declaration(
                index,
                isMethod ? Declaration.Kind.ADD_METHOD : Declaration.Kind.ADD_FIELD,
                flags,
                target,
                name,
                signature,
                List.of(),
                "$body" + index,
                new Position("Test.mj", index + 1, 1, text));
    }

    private Name name() {
        String written = tokens.pop();
        String base = written.substring(written.lastIndexOf('#') + 1);
        return new Name(written.substring(0, written.length() - base.length()), base, names.contains(base));
    }

    private Type type() {
        String word = tokens.pop();
        if (word.equals("?")) {
            return take("extends")
                    ? new Wildcard(true, type())
                    : take("super") ? new Wildcard(false, type()) : Wildcard.ANY;
        }
        Type type = variables.get(word);
        for (Primitive primitive : Primitive.values()) {
            type = primitive.toString().equals(word) ? primitive : type;
        }
        if (type == null) {
            type = new ClassType(className(word), take("<") ? list(">", this::type) : List.of(), null);
        }
        while (take("[]")) {
            type = new ArrayType(type);
        }
        return type;
    }

    private static String className(String simpleName) {
        return PACKAGES.stream()
                .map(prefix -> ReflectedClasses.load(prefix + simpleName))
                .filter(Objects::nonNull)
                .map(ReflectedClasses::nameOf)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no class " + simpleName));
    }

    private <T> List<T> list(String end, Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        if (end == null || !end.equals(tokens.peek())) {
            do {
                elements.add(element.get());
            } while (take(","));
        }
        if (end != null) {
            expect(end);
        }
        return elements;
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private void expect(String token) {
        if (!take(token)) {
            throw new IllegalArgumentException("expected " + token + " before " + tokens + " in " + text);
        }
    }
}
