package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.internal.aspect.Declaration;
import java.util.List;

/** Parses the declarations that name no member: {@code after X.new()} and {@code add X implements I}. */
final class WholeClassParser {
    private final Cursor in;
    private final TypeParser types;
    private final DeclarationParser declarations;

    WholeClassParser(Cursor in, DeclarationParser declarations) {
        this.in = in;
        this.types = new TypeParser(in);
        this.declarations = declarations;
    }

    DeclarationSyntax after(int start) {
        Modifiers.combine(in, declarations.modifiers(), 0, "'after'");
        Token first = in.peek();
        TypeSyntax target = first.is("void") ? null : types.qualifier();
        if (target == null || !in.accept(".") || !in.at("new")) {
            throw in.error(
                    first,
                    "'after' applies only to the creation of objects, as in after X.new()",
                    "write after X.new(), with no result type; to run code after a method, write exec and call proceed() first");
        }
        Token name = in.next();
        in.expect("(");
        if (!in.accept(")")) {
            throw in.error(
                    in.peek(),
                    "'after' takes no parameters: it runs whichever constructor was called",
                    "read the object's state through 'this'");
        }
        if (in.at("throws") || in.at("!")) {
            throw in.error(
                    in.peek(),
                    "'after' has no throws clause: a constructor may declare no exception",
                    "catch checked exceptions in the body");
        }
        List<Token> body = declarations.body();
        TypeSyntax nothing = new TypeSyntax(List.of(new Token(Token.Kind.WORD, "void", name.start(), name.start())));
        return onClass(start, Declaration.Kind.AFTER, target, name, nothing, body);
    }

    DeclarationSyntax addedInterface(int start, TypeSyntax target) {
        if (in.at("extends")) {
            throw in.error(
                    in.peek(),
                    "an aspect can add an interface, but no superclass",
                    "write add " + target + " implements I, also where " + target + " is an interface");
        }
        Token word = in.next();
        TypeSyntax added = types.type();
        if (in.at(",")) {
            throw in.error(in.peek(), "a declaration adds one interface", "write a declaration for each");
        }
        if (in.at("{")) {
            throw in.error(
                    in.peek(), "an added interface has no body", "add each of its methods by a declaration of its own");
        }
        in.expect(";");
        return onClass(start, Declaration.Kind.ADD_INTERFACE, target, word, added, List.of());
    }

    private DeclarationSyntax onClass(
            int start, Declaration.Kind kind, TypeSyntax target, Token name, TypeSyntax type, List<Token> body) {
        return new DeclarationSyntax(
                declarations.nextOrdinal(),
                in.spanSince(start),
                kind,
                0,
                target,
                name,
                SignatureSyntax.ofField(type),
                List.of(),
                body,
                AnnotationsSyntax.NONE);
    }
}
