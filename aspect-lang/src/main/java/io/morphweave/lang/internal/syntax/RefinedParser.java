package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.DiagnosticException;
import java.util.ArrayList;
import java.util.List;

/** Finds the refined types and the aliases of a file. No Java has a type, a name and a bar after a brace. */
public final class RefinedParser {
    /** The types are those outside the aliases. */
    public record Result(List<RefinedSyntax> types, List<AliasSyntax> aliases) {}

    private final Cursor in;
    private final List<RefinedSyntax> types = new ArrayList<>();
    private final List<AliasSyntax> aliases = new ArrayList<>();

    private RefinedParser(SourceFile file, List<Token> tokens) {
        this.in = new Cursor(file, tokens);
    }

    /** Throws a {@link DiagnosticException} for one that is malformed. */
    public static Result parse(SourceFile file, List<Token> tokens) {
        RefinedParser parser = new RefinedParser(file, tokens);
        parser.scan();
        return new Result(parser.types, parser.aliases);
    }

    private void scan() {
        boolean isQualified = false;
        boolean isStatic = false;
        int depth = 0;
        while (in.peek().kind() != Token.Kind.END) {
            if (isAtRefined()) {
                types.add(refined());
            } else if (isQualified || !in.at("type") || !alias(depth > 0 && !isStatic)) {
                Token token = in.next();
                isQualified = token.is(".");
                isStatic = token.is("static") || (isStatic && Modifiers.flagOf(token) != 0);
                depth += token.nesting();
            } else {
                isStatic = false;
            }
        }
    }

    private boolean isAtRefined() {
        if (!in.at("{")) {
            return false;
        }
        int ahead = 1;
        while (in.peek(ahead).kind() == Token.Kind.WORD
                || "<>[].,?".contains(in.peek(ahead).text())) {
            if (in.peek(++ahead).kind() == Token.Kind.END) {
                return false;
            }
        }
        if (ahead < 3 || !in.peek(ahead).is("|")) {
            return false;
        }
        int start = in.index();
        in.next();
        boolean found = isType() && in.next().isIdentifier() && in.at("|");
        in.moveTo(start);
        return found;
    }

    private boolean isType() {
        try {
            return !new TypeParser(in).type().is("yield");
        } catch (DiagnosticException noType) {
            return false;
        }
    }

    private RefinedSyntax refined() {
        int start = in.index();
        in.next();
        TypeSyntax base = new TypeParser(in).type();
        Token binder = in.next();
        in.next();
        int first = in.index();
        while (!in.atEnd() && !in.at(";")) {
            in.skip();
        }
        List<Token> predicate = in.since(first);
        if (predicate.isEmpty()) {
            throw in.expected("a predicate");
        }
        in.expect("}");
        for (Token token : predicate) {
            if (token.text().startsWith("\"\"\"")) {
                throw in.unsupported(token, "a text block in a predicate");
            }
        }
        return new RefinedSyntax(
                in.spanSince(start), base, binder, predicate, textOf(predicate), in.at(",") || in.at(">"));
    }

    private static String textOf(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        int done = tokens.get(0).start();
        for (Token token : tokens) {
            text.append(token.start() > done ? " " : "").append(token.text());
            done = token.end();
        }
        return text.toString();
    }

    /** Passes over an alias, if one is next. */
    private boolean alias(boolean needsStatic) {
        if (!in.peek(1).isIdentifier() || !in.peek(2).is("=")) {
            return false;
        }
        int start = in.index();
        Token keyword = in.next();
        Token name = in.next();
        in.next();
        RefinedSyntax refined = isAtRefined() ? refined() : null;
        if (refined == null && !(isType() && in.at(";"))) {
            in.moveTo(start);
            return false;
        }
        Span base = refined == null ? in.spanSince(start + 3) : refined.baseSpan();
        in.expect(";");
        aliases.add(new AliasSyntax(keyword, name, in.spanSince(start + 2), base, refined, needsStatic));
        return true;
    }
}
