package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Explains the errors whose cause can't be seen in an editor. */
public final class Lookalikes {
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");
    private static final Pattern ODD_SIGN = Pattern.compile("[^\\p{ASCII}\\p{javaJavaIdentifierPart}]");

    private Lookalikes() {}

    public static Diagnostic explain(Diagnostic diagnostic, List<SourceFile> files) {
        Position position = diagnostic.position();
        if (position == null || !diagnostic.isError()) {
            return diagnostic;
        }
        String line = position.sourceLine();
        String rest = line.substring(Math.min(position.column() - 1, line.length()));
        Matcher sign = ODD_SIGN.matcher(rest);
        if (diagnostic.code() == Code.SYNTAX && sign.lookingAt()) {
            int character = rest.codePointAt(0);
            return diagnostic.withNote("this is U+%04X (%s), which Java allows only in literals and comments"
                    .formatted(character, Objects.requireNonNullElse(Character.getName(character), "unassigned")));
        }
        for (String word :
                accentedWords(line).filter(diagnostic.message()::contains).toList()) {
            for (SourceFile file : files) {
                if (accentedWords(file.text())
                        .anyMatch(
                                other -> !other.equals(word) && composed(other).equals(composed(word)))) {
                    return diagnostic.withNote(
                            file.path() + " spells " + word
                                    + " in another way: an accented letter, and a letter with a combining accent, are different names in Java");
                }
            }
        }
        return diagnostic;
    }

    private static Stream<String> accentedWords(String text) {
        return WORD.matcher(text)
                .results()
                .map(found -> found.group())
                .filter(word -> word.chars().anyMatch(c -> c > Byte.MAX_VALUE));
    }

    private static String composed(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFC);
    }
}
