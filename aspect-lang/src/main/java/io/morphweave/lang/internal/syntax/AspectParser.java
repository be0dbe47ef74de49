package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses one aspect. An error costs the declaration that holds it, and no more. */
final class AspectParser {
    private static final Set<String> IMPLICITLY_STATIC = Set.of("interface", "enum", "record", "@");

    private final Cursor in;
    private final Recovery recovery;
    private final PatternParser patterns;
    private final DeclarationParser declarations;

    AspectParser(Cursor in, Recovery recovery) {
        this.in = in;
        this.recovery = recovery;
        this.patterns = new PatternParser(in);
        this.declarations = new DeclarationParser(in);
    }

    /** Starts at the word {@code aspect}. */
    AspectSyntax aspect(@Nullable Token switchable) {
        Token keyword = in.next();
        Token name = in.identifier("the aspect's name");
        List<TypeSyntax> precedes = restOfHeader();
        Token opening = in.expect("{");
        List<BlockSyntax> blocks = new ArrayList<>();
        while (!in.atEnd()) {
            if (in.at("<") || in.at("[") || in.at("for") || DeclarationParser.isKeyword(in.peek())) {
                BlockSyntax block = recovery.attempt(in, this::block);
                if (block != null) {
                    blocks.add(block);
                }
            } else if (!in.accept(";")) {
                recovery.attempt(in, () -> member(name));
            }
        }
        in.expect("}");
        return new AspectSyntax(switchable, keyword, name, precedes, opening, blocks);
    }

    /** Parses up to the body, and gives the aspects that this one precedes. */
    private List<TypeSyntax> restOfHeader() {
        int start = in.index();
        try {
            TypeParser types = new TypeParser(in);
            List<TypeSyntax> precedes = in.accept("precedes") ? in.separated(",", types::aspectName) : List.of();
            if (!in.at("{")) {
                throw in.expected(precedes.isEmpty() ? "'precedes' or '{'" : "',' or '{'");
            }
            return precedes;
        } catch (DiagnosticException fault) {
            while (!in.at("{")) {
                if (in.atEnd() || in.at(";")) {
                    throw fault;
                }
                in.skip();
            }
            recovery.skip(in.spanSince(start), fault.diagnostic());
            return List.of();
        }
    }

    private BlockSyntax block() {
        int start = in.index();
        List<BlockSyntax.Variable> variables = patterns.variables();
        List<Token> names = patterns.names();
        if (!in.accept("for")) {
            DeclarationSyntax only = declarations.declaration();
            RangeSyntax range = only.namesMembers() ? only.asRange() : null;
            return new BlockSyntax(in.spanSince(start), variables, names, true, range, List.of(), List.of(only));
        }
        in.expect("(");
        RangeSyntax range = patterns.range();
        List<BlockSyntax.Condition> conditions = patterns.conditions();
        in.expect(")");
        List<DeclarationSyntax> body =
                in.at("{") ? recovery.braced(in, declarations::declaration) : List.of(declarations.declaration());
        return new BlockSyntax(in.spanSince(start), variables, names, false, range, conditions, body);
    }

    /** Passes over an ordinary member, which is for ecj to parse. */
    private Span member(Token aspectName) {
        int start = in.index();
        List<Token> modifiers = Modifiers.skip(in);
        Token first = in.peek();
        if (first.is("[") || first.is("for") || startsDeclaration()) {
            throw in.error(
                    in.since(start).get(0),
                    "nothing can stand before a declaration; its modifiers follow " + DeclarationParser.EXPECTED);
        }
        if (first.is(aspectName.text()) && in.peek(1).is("(")) {
            throw in.error(first, "an aspect has no instances, and so no constructor");
        }
        boolean isStatic = IMPLICITLY_STATIC.contains(first.text())
                || modifiers.stream().anyMatch(modifier -> modifier.is("static"));
        boolean looksLikeMember = first.kind() == Token.Kind.WORD || first.is("<") || first.is("{");
        if (!isStatic && !looksLikeMember) {
            throw in.expected("a declaration or a static member");
        }
        in.skipDeclaration();
        MorphDetector.rejectNested(in, start);
        Token loop = DeclarationParser.patternForIn(in.since(start));
        if (loop != null) {
            throw in.error(loop, "a 'for' over members can stand only before declarations, or in the body of one");
        }
        if (!isStatic) {
            rejectMisspeltKeyword(in.since(start), first);
            recovery.missingStatic.add(first.start());
            recovery.diagnostics.add(
                    in.diagnostic(Code.JAVA, first, "an aspect has no instances, so its members must be static")
                            .withFix("add 'static'"));
        }
        return in.spanSince(start);
    }

    /** Unlike a member of a type called {@code add}, a declaration goes on with a further type. */
    private boolean startsDeclaration() {
        if (!DeclarationParser.isKeyword(in.peek()) || in.peek(1).kind() != Token.Kind.WORD) {
            return false;
        }
        Token third = in.peek(2);
        return !in.peek(1).isName() || third.is("<") || third.is(".") || (third.kind() == Token.Kind.WORD);
    }

    /** No member of Java starts with two types and a dot, as {@code ad int X.my#id()} does. */
    private void rejectMisspeltKeyword(List<Token> member, Token first) {
        for (int i = 0;
                i + 2 < member.size()
                        && !Set.of("(", "=", "{").contains(member.get(i).text());
                i++) {
            if (member.get(i).is(".")
                    && Set.of("(", "=", ";").contains(member.get(i + 2).text())
                    && first.start() < member.get(i).start()) {
                throw in.error(first, "expected " + DeclarationParser.EXPECTED + " but found '" + first.text() + "'");
            }
        }
    }
}
