package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the declarations of one aspect. Bodies are passed over. */
final class DeclarationParser {
    static final String EXPECTED = "'add', 'exec', 'call', 'get', 'set', 'after' or 'forbid'";

    private static final Set<String> KEYWORDS = Set.of("add", "exec", "call", "get", "set", "after", "forbid");
    private static final int ADD_FLAGS = Flags.PUBLIC | Flags.PRIVATE | Flags.STATIC | Flags.FINAL;

    record Parameter(TypeSyntax type, Token name, List<Span> annotations) {}

    private final Cursor in;
    private final TypeParser types;
    private int count;

    DeclarationParser(Cursor in) {
        this.in = in;
        this.types = new TypeParser(in);
    }

    static boolean isKeyword(Token token) {
        return KEYWORDS.contains(token.text());
    }

    DeclarationSyntax declaration() {
        int start = in.index();
        if (in.accept("after")) {
            return new WholeClassParser(in, this).after(start);
        }
        if (in.accept("forbid")) {
            return new ForbidParser(in, this).forbid(start);
        }
        Declaration.Kind kind = keyword();
        boolean isAdd = kind == Declaration.Kind.ADD_METHOD;
        List<List<Token>> annotations = new ArrayList<>();
        List<Token> modifiers = isAdd ? modifiersOfAdd(annotations) : modifiers();
        int unchecked = Modifiers.unchecked(annotations);
        TypeSyntax result = result();
        if (isAdd && (in.at("implements") || in.at("extends"))) {
            Modifiers.combine(in, modifiers, 0, "an added interface");
            if (annotations.size() > (unchecked == 0 ? 0 : 1)) {
                throw in.error(annotations.get(0).get(0), "an added interface cannot have annotations");
            }
            return new WholeClassParser(in, this).addedInterface(start, result);
        }
        TypeSyntax target = target();
        Token name = in.name();
        if (isAdd && !in.at("(")) {
            int flags = flags(modifiers, ADD_FLAGS | Flags.VOLATILE, "an added field");
            List<Token> initializer = initializer(result);
            return new DeclarationSyntax(
                    count++,
                    in.spanSince(start),
                    Declaration.Kind.ADD_FIELD,
                    flags,
                    target,
                    name,
                    SignatureSyntax.ofField(result),
                    List.of(),
                    initializer,
                    annotationsOf(annotations, List.of()));
        }
        int flags = isAdd
                ? flags(modifiers, ADD_FLAGS | Flags.SYNCHRONIZED, "an added method")
                : flags(modifiers, Flags.STATIC, "the header of advice");
        List<Parameter> parameters = in.parenthesized(() -> parameter(isAdd));
        if (isAdd && in.at("!")) {
            throw in.error(in.peek(), "'!throws' belongs in the pattern");
        }
        SignatureSyntax signature = new SignatureSyntax(
                result, parameters.stream().map(Parameter::type).toList(), types.throwsClause());
        boolean mayBeAbstract =
                isAdd && (flags & (Flags.PRIVATE | Flags.STATIC | Flags.FINAL | Flags.SYNCHRONIZED)) == 0;
        List<Token> body = mayBeAbstract && in.accept(";") ? List.of() : body();
        int varargs = signature.parameters().stream().anyMatch(TypeSyntax::isVarargs) ? Flags.VARARGS : 0;
        return new DeclarationSyntax(
                count++,
                in.spanSince(start),
                kind,
                flags | varargs | unchecked,
                target,
                name,
                signature,
                parameters.stream().map(Parameter::name).toList(),
                body,
                annotationsOf(annotations, parameters));
    }

    static AnnotationsSyntax annotationsOf(List<List<Token>> own, List<Parameter> parameters) {
        return new AnnotationsSyntax(
                own.stream().map(Span::of).toList(),
                parameters.stream().map(Parameter::annotations).toList());
    }

    int nextOrdinal() {
        return count++;
    }

    TypeSyntax result() {
        for (int i = 1; in.peek(i - 1).isName() && in.peek(i).is("."); i += 2) {
            rejectConstructor(in.peek(i + 1));
        }
        return types.result();
    }

    /** Parses up to the member's name. */
    TypeSyntax target() {
        if (in.peek().isName() && Set.of("(", "=", ";").contains(in.peek(1).text())) {
            throw in.error(
                    in.peek(),
                    "the name needs its target before it, as in X." + in.peek().text());
        }
        TypeSyntax target = types.qualifier();
        in.expect(".");
        rejectConstructor(in.peek());
        return target;
    }

    private void rejectConstructor(Token name) {
        if (name.is("new")) {
            throw in.error(
                    name,
                    "a constructor cannot be added, wrapped or forbidden",
                    "to run code on each new object, write after X.new()");
        }
    }

    /** An add counts as one of a method until the rest of its header shows a field. */
    Declaration.Kind keyword() {
        for (Declaration.Kind kind : Declaration.Kind.values()) {
            if (!kind.isOnClass() && in.accept(kind.keyword())) {
                return kind;
            }
        }
        throw in.expected(EXPECTED);
    }

    /** As in Java, annotations may stand among them. */
    private List<Token> modifiersOfAdd(List<List<Token>> annotations) {
        List<Token> modifiers = new ArrayList<>();
        Modifiers.annotations(in, annotations);
        while (Modifiers.flagOf(in.peek()) != 0) {
            modifiers.add(in.next());
            Modifiers.annotations(in, annotations);
        }
        for (List<Token> annotation : annotations) {
            if (annotation.get(1).is("Override")) {
                throw in.error(
                        annotation.get(0), "an add cannot have @Override: what it overrides depends on its target");
            }
        }
        modifiers.addAll(modifiers());
        return modifiers;
    }

    List<Token> modifiers() {
        List<Token> modifiers = new ArrayList<>();
        while (Modifiers.flagOf(in.peek()) != 0) {
            modifiers.add(in.next());
        }
        if (in.at("@")) {
            throw in.error(
                    in.peek(),
                    "only an added member can have annotations; to match one, write it in the pattern of a 'for'");
        }
        if (in.at("<")) {
            throw in.error(in.peek(), "a declaration has no type parameters of its own; its variables stand before it");
        }
        return modifiers;
    }

    private int flags(List<Token> modifiers, int allowed, String subject) {
        int flags = Modifiers.combine(in, modifiers, allowed, subject);
        if (Integer.bitCount(flags & Flags.ACCESS) > 1) {
            throw in.error(modifiers.get(0), subject + " cannot be both public and private");
        }
        if (Integer.bitCount(flags & (Flags.FINAL | Flags.VOLATILE)) > 1) {
            throw in.error(modifiers.get(0), subject + " cannot be both final and volatile");
        }
        return flags & ~Flags.PUBLIC;
    }

    Parameter parameter(boolean mayHaveAnnotations) {
        List<List<Token>> annotations = new ArrayList<>();
        Modifiers.annotations(in, annotations);
        in.accept("final");
        Modifiers.annotations(in, annotations);
        if (!mayHaveAnnotations && !annotations.isEmpty()) {
            throw in.error(annotations.get(0).get(0), "the parameters of advice cannot have annotations");
        }
        return new Parameter(
                types.parameter(),
                in.identifier("the parameter's name"),
                annotations.stream().map(Span::of).toList());
    }

    List<Token> body() {
        if (!in.at("{")) {
            throw in.expected("a body");
        }
        int start = in.index();
        in.skip();
        return in.since(start);
    }

    List<Token> initializer(TypeSyntax type) {
        if (type.is("void")) {
            throw in.error(type.first(), "a field cannot be void");
        }
        if (in.accept(";")) {
            return List.of();
        }
        if (!in.accept("=")) {
            throw in.expected("'(', '=' or ';'");
        }
        int start = in.index();
        while (!in.at(";") && !in.at("for") && !in.atEnd()) {
            in.skip();
        }
        List<Token> expression = in.since(start);
        if (expression.isEmpty()) {
            throw in.expected("an expression");
        }
        in.expect(";");
        return expression;
    }

    /** The first {@code for} that follows a list of variables or names, as none does in Java. */
    static @Nullable Token patternForIn(List<Token> code) {
        for (int i = 1; i < code.size(); i++) {
            if (code.get(i).is("for")
                    && (code.get(i - 1).is("]") || code.get(i - 1).is(">"))) {
                return code.get(i);
            }
        }
        return null;
    }
}
