package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a Java file declares, as far as its tokens tell.
 *
 * @param packageName an internal name; empty for the unnamed package
 * @param classes the simple names of the top-level classes
 * @param isGarbled whether a replacement character stands outside comments
 */
public record Outline(String packageName, List<String> classes, boolean isGarbled) {
    private static final Set<String> KINDS = Set.of("class", "interface", "enum", "record");

    /** Null if the file cannot be split into tokens. */
    public static @Nullable Outline of(SourceFile file) {
        List<Token> tokens = Lexer.tokensOrNone(file);
        StringBuilder packageName = new StringBuilder();
        List<String> classes = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i + 1 < tokens.size(); i++) {
            Token token = tokens.get(i);
            depth += token.nesting();
            if (depth == 0 && token.is("package")) {
                for (int part = i + 1;
                        tokens.get(part).isIdentifier() || tokens.get(part).is(".");
                        part++) {
                    packageName.append(tokens.get(part).text().replace('.', '/'));
                }
            } else if (depth == 0
                    && KINDS.contains(token.text())
                    && tokens.get(i + 1).isIdentifier()) {
                classes.add(tokens.get(i + 1).text());
            }
        }
        boolean isGarbled = tokens.stream().anyMatch(token -> token.text().contains("\uFFFD"));
        return tokens.isEmpty() ? null : new Outline(packageName.toString(), classes, isGarbled);
    }
}
