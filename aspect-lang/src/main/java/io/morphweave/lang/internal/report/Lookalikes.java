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
    private static final Pattern BESIDE_ODD_SPACE = Pattern.compile("(?<!\\w)\\w*+ *+([\\p{Zs}&&[^ ]]) *+");

    private Lookalikes() {}

    public static Diagnostic explain(Diagnostic diagnostic, List<SourceFile> files) {
        Position position = diagnostic.position();
        if (position == null || !diagnostic.isError()) {
            return diagnostic;
        }
        String line = position.sourceLine();
        int at = Math.max(0, Math.min(position.column() - 1, line.length()));
        if (diagnostic.code() == Code.SYNTAX) {
            if (ODD_SIGN.matcher(line.substring(at)).lookingAt()) {
                return diagnostic.withNote("this is " + describe(line.codePointAt(at)));
            }
            // The parser may blame the word beside a space that is none.
            Matcher space = BESIDE_ODD_SPACE.matcher(line);
            while (space.find()) {
                if (space.start() <= at && at <= space.end()) {
                    return diagnostic.withNote(
                            "next to it is " + describe(space.group(1).codePointAt(0)));
                }
            }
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

    private static String describe(int character) {
        return "U+%04X (%s), which Java allows only in literals and comments"
                .formatted(character, Objects.requireNonNullElse(Character.getName(character), "unassigned"));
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
