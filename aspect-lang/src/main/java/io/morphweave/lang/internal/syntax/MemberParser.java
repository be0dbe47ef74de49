package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Parses what stands under a {@code for} in one morphing class, as an add whose target is that class. */
final class MemberParser {
    private static final int METHOD_FLAGS =
            Flags.ACCESS | Flags.STATIC | Flags.FINAL | Flags.SYNCHRONIZED | Flags.ABSTRACT;
    private static final int FIELD_FLAGS = Flags.ACCESS | Flags.STATIC | Flags.FINAL | Flags.VOLATILE | Flags.TRANSIENT;
    private static final int NEEDS_BODY = Flags.PRIVATE | Flags.STATIC | Flags.FINAL | Flags.SYNCHRONIZED;

    private final Cursor in;
    private final TypeParser types;
    private final DeclarationParser declarations;
    private final Token className;
    private final List<BlockSyntax.Variable> classParameters;
    private final boolean inInterface;
    private int count;

    MemberParser(Cursor in, Token className, List<BlockSyntax.Variable> classParameters, boolean inInterface) {
        this.in = in;
        this.types = new TypeParser(in);
        this.declarations = new DeclarationParser(in);
        this.className = className;
        this.classParameters = classParameters;
        this.inInterface = inInterface;
    }

    DeclarationSyntax member() {
        int start = in.index();
        List<List<Token>> annotations = new ArrayList<>();
        List<Token> modifiers = modifiers(annotations);
        boolean isDefault = inInterface && modifiers.removeIf(modifier -> modifier.is("default"));
        TypeSyntax result = types.result();
        if (in.at("(") && result.is(className.text())) {
            throw in.error(result.first(), "a constructor cannot stand under a 'for'");
        }
        if (DeclarationParser.isKeyword(result.first())
                && !Set.of("(", "=", ";").contains(in.peek(1).text())) {
            throw in.error(
                    result.first(),
                    "'" + result + "' belongs in an aspect; a class writes just the member under its 'for'");
        }
        Token name = in.name();
        if (!in.at("(")) {
            if (inInterface) {
                throw in.error(name, "an interface cannot generate fields");
            }
            int flags = flags(modifiers, FIELD_FLAGS, "a field");
            List<Token> initializer = declarations.initializer(result);
            return new DeclarationSyntax(
                    count++,
                    in.spanSince(start),
                    Declaration.Kind.ADD_FIELD,
                    flags,
                    selfAt(name),
                    name,
                    SignatureSyntax.ofField(result),
                    List.of(),
                    initializer,
                    DeclarationParser.annotationsOf(annotations, List.of()));
        }
        int flags = inInterface
                ? interfaceFlags(modifiers, isDefault)
                : flags(modifiers, METHOD_FLAGS, "a generated method");
        List<DeclarationParser.Parameter> parameters = in.parenthesized(() -> declarations.parameter(true));
        if (in.at("!")) {
            throw in.error(in.peek(), "'!throws' belongs in the pattern");
        }
        SignatureSyntax signature = new SignatureSyntax(
                result,
                parameters.stream().map(DeclarationParser.Parameter::type).toList(),
                types.throwsClause());
        List<Token> body = (flags & Flags.ABSTRACT) == 0 ? declarations.body() : noBody();
        int varargs = signature.parameters().stream().anyMatch(TypeSyntax::isVarargs) ? Flags.VARARGS : 0;
        return new DeclarationSyntax(
                count++,
                in.spanSince(start),
                Declaration.Kind.ADD_METHOD,
                flags | varargs,
                selfAt(name),
                name,
                signature,
                parameters.stream().map(DeclarationParser.Parameter::name).toList(),
                body,
                DeclarationParser.annotationsOf(annotations, parameters));
    }

    private List<Token> modifiers(List<List<Token>> annotations) {
        List<Token> modifiers = new ArrayList<>();
        Modifiers.annotations(in, annotations);
        while (Modifiers.flagOf(in.peek()) != 0 || in.at("default")) {
            modifiers.add(in.next());
            Modifiers.annotations(in, annotations);
        }
        // What a generated method overrides depends on the type arguments.
        annotations.removeIf(annotation -> annotation.get(1).is("Override"));
        if (in.at("<")) {
            throw in.error(
                    in.peek(),
                    "a generated member has no type parameters of its own; its variables stand before the 'for'");
        }
        return modifiers;
    }

    private int flags(List<Token> modifiers, int allowed, String subject) {
        int flags = Modifiers.combine(in, modifiers, allowed, subject);
        for (Token later : modifiers) {
            for (Token earlier : modifiers.subList(0, modifiers.indexOf(later))) {
                int both = Modifiers.flagOf(earlier) | Modifiers.flagOf(later);
                if ((both & ~Flags.ACCESS) == 0
                        || both == (Flags.FINAL | Flags.VOLATILE)
                        || ((both & Flags.ABSTRACT) != 0 && (both & NEEDS_BODY) != 0)) {
                    throw in.error(later, subject + " cannot be both " + earlier.text() + " and " + later.text());
                }
            }
        }
        return flags;
    }

    private int interfaceFlags(List<Token> modifiers, boolean isDefault) {
        int allowed = Flags.PUBLIC | (isDefault ? 0 : Flags.PRIVATE | Flags.STATIC | Flags.ABSTRACT);
        int flags = flags(modifiers, allowed, isDefault ? "a default method" : "an interface's method");
        return flags
                | ((flags & Flags.PRIVATE) == 0 ? Flags.PUBLIC : 0)
                | (isDefault || (flags & NEEDS_BODY) != 0 ? 0 : Flags.ABSTRACT);
    }

    private List<Token> noBody() {
        if (in.at("{")) {
            throw in.error(in.peek(), "an abstract method cannot have a body");
        }
        in.expect(";");
        return List.of();
    }

    /** The type of {@code this}. Nobody wrote it, so it takes up no room, just before the member's name. */
    private TypeSyntax selfAt(Token name) {
        List<Token> tokens = new ArrayList<>();
        BiConsumer<Token.Kind, String> add =
                (kind, text) -> tokens.add(new Token(kind, text, name.start(), name.start()));
        add.accept(Token.Kind.WORD, className.text());
        for (BlockSyntax.Variable parameter : classParameters) {
            add.accept(Token.Kind.SIGN, tokens.size() == 1 ? "<" : ",");
            add.accept(Token.Kind.WORD, parameter.name().text());
        }
        if (!classParameters.isEmpty()) {
            add.accept(Token.Kind.SIGN, ">");
        }
        return new TypeSyntax(tokens);
    }
}
