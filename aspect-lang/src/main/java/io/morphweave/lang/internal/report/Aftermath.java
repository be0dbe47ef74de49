package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Knows the errors that may only follow from a malformed file. Ecj salvages what it can of such a file, but any class or
 * member that it declares may have been lost or misread.
 */
public final class Aftermath {
    private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final Pattern WORD = Pattern.compile(NAME);
    private static final Pattern CLASS =
            Pattern.compile("\\b(?:class|interface|enum|record|aspect)\\s++(" + NAME + ")");
    private static final Set<Code> ABOUT_NAMES = EnumSet.of(Code.JAVA, Code.MISSING_MEMBER, Code.ADVICE_SIGNATURE);

    private static final Pattern ABSENCE =
            Pattern.compile("is undefined for|is not applicable|nothing implements|does not define|must override");

    private final Set<String> incomplete;
    private final Set<String> classes = new HashSet<>();
    private final Set<String> words = new HashSet<>();

    public Aftermath(Headers headers) {
        incomplete = headers.incompleteClasses();
        for (SourceFile file : headers.malformed()) {
            CLASS.matcher(file.text()).results().forEach(found -> classes.add(found.group(1)));
            wordsIn(file.text()).forEach(words::add);
            // The word 'class' itself may be what is damaged.
            classes.add(file.baseName());
        }
    }

    /** Those of the diagnostics that will still be there once the malformed files are mended. */
    public List<Diagnostic> without(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(diagnostic -> !includes(diagnostic) && !missesDroppedMember(diagnostic))
                .toList();
    }

    /** Those of the proofs' errors whose declarations name no class that may have been misread. */
    public List<Diagnostic> withoutDoubtful(List<Diagnostic> rejections) {
        return rejections.stream()
                .filter(error -> !missesDroppedMember(error))
                .filter(error -> error.position() == null
                        || wordsIn(error.position().sourceLine()).noneMatch(classes::contains))
                .toList();
    }

    /** A morphing class lacks what its members in error would have generated. */
    private boolean missesDroppedMember(Diagnostic diagnostic) {
        return (diagnostic.code() == Code.MISSING_MEMBER
                        || ABSENCE.matcher(diagnostic.message()).find())
                && wordsIn(InstanceNames.readable(diagnostic.message())).anyMatch(incomplete::contains);
    }

    private boolean includes(Diagnostic diagnostic) {
        Position position = diagnostic.position();
        if (words.isEmpty() || position == null || !ABOUT_NAMES.contains(diagnostic.code())) {
            return false;
        }
        String line = position.sourceLine();
        Matcher culprit = WORD.matcher(line).region(Math.min(position.column() - 1, line.length()), line.length());
        return wordsIn(diagnostic.message()).anyMatch(classes::contains)
                || (culprit.lookingAt()
                        && words.contains(culprit.group())
                        && wordsIn(diagnostic.message()).anyMatch(culprit.group()::equals));
    }

    private static Stream<String> wordsIn(String text) {
        return WORD.matcher(text).results().map(found -> found.group());
    }
}
