package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Finds the one word of a scope that Java's grammar refuses: the keyword in {@code once(class, e)}. */
public final class ScopeWords {
    /** What the keyword is lowered to. */
    public static final String CLASS = "$class";

    private ScopeWords() {}

    public static List<Token> keywordsIn(SourceFile file) {
        List<Token> tokens = file.isMorphweave() && file.text().contains("once") ? Lexer.tokensOrNone(file) : List.of();
        List<Token> found = new ArrayList<>();
        for (int i = 1; i + 1 < tokens.size(); i++) {
            if (tokens.get(i).is("once")
                    && tokens.get(i + 1).is("(")
                    && !tokens.get(i - 1).is(".")) {
                boolean goesOn = true;
                for (int at = i + 2; goesOn && at + 1 < tokens.size(); at += 2) {
                    goesOn = tokens.get(at + 1).is("|");
                    if (tokens.get(at).is("class")
                            && (goesOn || tokens.get(at + 1).is(","))) {
                        found.add(tokens.get(at));
                    }
                }
            }
        }
        return found;
    }
}
