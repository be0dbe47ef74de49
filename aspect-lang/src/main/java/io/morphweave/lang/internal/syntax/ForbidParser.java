package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.List;

/** Parses what follows {@code forbid}: the header of advice at sites, and a reason in place of the body. */
final class ForbidParser {
    private static final String TEXT_BLOCK = "\"\"\"";

    private final Cursor in;
    private final TypeParser types;
    private final DeclarationParser declarations;

    ForbidParser(Cursor in, DeclarationParser declarations) {
        this.in = in;
        this.types = new TypeParser(in);
        this.declarations = declarations;
    }

    DeclarationSyntax forbid(int start) {
        if (!in.at("call") && !in.at("get") && !in.at("set")) {
            throw in.expected("'call', 'get' or 'set' after 'forbid'");
        }
        Declaration.Kind kind = declarations.keyword();
        int flags = Modifiers.combine(in, declarations.modifiers(), Flags.STATIC, "the header of 'forbid'");
        TypeSyntax result = declarations.result();
        TypeSyntax target = declarations.target();
        Token name = in.name();
        List<DeclarationParser.Parameter> parameters = in.parenthesized(this::unusedParameter);
        SignatureSyntax signature = new SignatureSyntax(
                result,
                parameters.stream().map(DeclarationParser.Parameter::type).toList(),
                types.throwsClause());
        String reason = reason();
        in.expect(";");
        return new DeclarationSyntax(
                declarations.nextOrdinal(),
                in.spanSince(start),
                kind,
                flags | (signature.parameters().stream().anyMatch(TypeSyntax::isVarargs) ? Flags.VARARGS : 0),
                target,
                name,
                signature,
                parameters.stream().map(DeclarationParser.Parameter::name).toList(),
                List.of(),
                List.of(),
                reason,
                AnnotationsSyntax.NONE);
    }

    /** Without a body, a parameter needs no name. */
    private DeclarationParser.Parameter unusedParameter() {
        in.accept("final");
        TypeSyntax type = types.parameter();
        int at = in.peek().start();
        return new DeclarationParser.Parameter(
                type, in.peek().isIdentifier() ? in.next() : new Token(Token.Kind.WORD, "value", at, at), List.of());
    }

    /** String literals or text blocks, joined by {@code +}. */
    private String reason() {
        Token first = in.peek();
        if (first.is("{")) {
            throw in.error(first, "'forbid' has a reason in place of a body", "write \"the reason\"; here");
        }
        String reason = String.join("", in.separated("+", this::literal)).strip();
        if (reason.isEmpty()) {
            throw in.error(first, "the reason is empty", "say what to do instead: each forbidden site shows this text");
        }
        return reason;
    }

    private String literal() {
        Token token = in.peek();
        String text = token.text();
        if (!text.startsWith("\"")) {
            throw in.expected("the reason, as a string literal,");
        }
        in.next();
        String content = text.startsWith(TEXT_BLOCK)
                ? text.substring(TEXT_BLOCK.length(), text.length() - TEXT_BLOCK.length())
                        .stripIndent()
                : text.substring(1, text.length() - 1);
        try {
            return content.translateEscapes();
        } catch (IllegalArgumentException e) {
            throw in.error(token, "the reason has an invalid escape sequence");
        }
    }
}
