package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the loops over members in one body. All else in it is for ecj to parse. */
public final class LoopParser {
    private static final Set<String> BEFORE_STATEMENT = Set.of(";", "{", "}");

    private final List<Token> tokens;
    private final Cursor in;
    private final PatternParser patterns;
    private int count;

    private LoopParser(SourceFile file, List<Token> body) {
        int end = body.get(body.size() - 1).end();
        this.tokens = new ArrayList<>(body);
        tokens.add(new Token(Token.Kind.END, "", end, end));
        this.in = new Cursor(file, tokens);
        this.patterns = new PatternParser(in);
    }

    /** The outermost loops. A malformed one is a {@link DiagnosticException}. */
    public static List<LoopSyntax> parse(SourceFile file, BlockSyntax block, List<Token> body) {
        return body.isEmpty() ? List.of() : new LoopParser(file, body).between(0, body.size(), List.of(block));
    }

    private List<LoopSyntax> between(int from, int to, List<BlockSyntax> around) {
        List<LoopSyntax> loops = new ArrayList<>();
        int at = from;
        while (at < to) {
            int start = tokens.get(at).is("for") ? listsBefore(at, from) : -1;
            if (start >= 0 && (start < at || isPattern(at, around))) {
                loops.add(loop(start, around));
                at = in.index();
            } else {
                at++;
            }
        }
        return List.copyOf(loops);
    }

    private LoopSyntax loop(int start, List<BlockSyntax> around) {
        int number = count++;
        in.moveTo(start);
        List<BlockSyntax.Variable> variables = patterns.variables();
        List<Token> names = patterns.names();
        Token keyword = in.expect("for");
        Token open = in.expect("(");
        RangeSyntax range = patterns.range();
        List<BlockSyntax.Condition> conditions = patterns.conditions();
        Token close = in.expect(")");
        BlockSyntax head = new BlockSyntax(in.spanSince(start), variables, names, false, range, conditions, List.of());
        int first = in.index();
        Statements.skip(in);
        int end = in.index();
        List<LoopSyntax> inner = between(
                first, end, Stream.concat(around.stream(), Stream.of(head)).toList());
        in.moveTo(end);
        return new LoopSyntax(number, head, keyword, open, close, in.since(first), inner);
    }

    /** Where the lists of variables and names before a keyword start. No statement of Java ends as they do. */
    private int listsBefore(int keyword, int from) {
        return listBefore(listBefore(keyword, from, "[", "]"), from, "<", ">");
    }

    private int listBefore(int end, int from, String open, String close) {
        if (end == from || !tokens.get(end - 1).is(close)) {
            return end;
        }
        int depth = 0;
        for (int at = end - 1;
                at >= from && !BEFORE_STATEMENT.contains(tokens.get(at).text());
                at--) {
            depth += tokens.get(at).is(close) ? 1 : 0;
            if (tokens.get(at).is(open) && --depth == 0) {
                return at;
            }
        }
        throw in.error(tokens.get(end - 1), "this '" + close + "' closes no list before the 'for'");
    }

    /** Without lists, {@code for (int size : shape.fields)} is Java, unless Java can have no such head. */
    private boolean isPattern(int keyword, List<BlockSyntax> around) {
        in.moveTo(keyword + 1);
        RangeSyntax range;
        try {
            in.expect("(");
            range = patterns.range();
        } catch (DiagnosticException notAPattern) {
            return false;
        }
        return range.kind() == Member.Kind.METHOD
                || in.at(";")
                || range.forbidden() != 0
                || (range.required() & ~Flags.FINAL) != 0
                || range.annotations().stream()
                        .anyMatch(test -> test.negated() || test.transitive() || test.binding() != null)
                || around.stream()
                        .anyMatch(block -> block.variable(range.owner().toString()) != null);
    }
}
