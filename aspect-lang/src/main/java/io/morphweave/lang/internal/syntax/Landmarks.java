package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import java.util.List;

/** Finds the punctuation that ecj's syntax tree does not hold, in a file whose braces pair up. */
public final class Landmarks {
    private final List<Token> tokens;
    private final Cursor in;

    public Landmarks(SourceFile file, List<Token> tokens) {
        this.tokens = tokens;
        this.in = new Cursor(file, tokens);
    }

    /** The first token that ends after the offset. */
    public Token at(int offset) {
        return tokens.get(indexOf(offset));
    }

    /** The last token that ends at or before the offset. */
    public Token before(int offset) {
        return tokens.get(Math.max(0, indexOf(offset) - 1));
    }

    /** The first of these signs from the offset on that lies in no further brackets. */
    public Token next(int offset, String... signs) {
        in.moveTo(indexOf(offset));
        while (!List.of(signs).contains(in.peek().text()) && !in.atEnd()) {
            in.skip();
        }
        return in.peek();
    }

    /** From a brace or parenthesis to its partner. */
    public Span bracketed(Token opening) {
        int start = indexOf(opening.start());
        in.moveTo(start);
        in.skip();
        return in.spanSince(start);
    }

    /** The statement that the loop at this offset repeats. */
    public Span bodyOfLoop(int offset) {
        int start = indexOf(bracketed(next(offset, "(")).end());
        in.moveTo(start);
        Statements.skip(in);
        return in.spanSince(start);
    }

    private int indexOf(int offset) {
        int low = 0;
        int high = tokens.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.get(middle).end() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
