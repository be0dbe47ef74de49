package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the names that lowering made up out of ecj's messages. */
final class UserWords {
    private static final String QUALIFIER = "(?:" + Pattern.quote(Ecj.STUB_PACKAGE) + "\\.)?";
    private static final Pattern PREFIXED =
            Pattern.compile("[\\p{javaJavaIdentifierPart}]+(?:#[\\p{javaJavaIdentifierPart}]+)+");
    private static final Pattern SITE = Pattern.compile(Pattern.quote(Ecj.STUB_PACKAGE)
            + "\\.Site\\d+\\.at\\(((?:(?!\\.Site\\d).)*?)(?:, \\$mj[\\d$]*)?\\)(\\.|::)(?:member)?");
    /** Ecj quotes an argument whose type is still to be inferred, and by then its text is no longer the user's. */
    private static final Pattern LOWERED_ARGUMENTS =
            Pattern.compile(" for the arguments \\(.*" + Pattern.quote(Ecj.STUB_PACKAGE) + "\\..*\\)$", Pattern.DOTALL);

    private static final Pattern STUB_MEMBER =
            Pattern.compile("\\bmember(\\(.*\\))? (from the|of|in the) type " + QUALIFIER + "Site\\d+(<.*>)?");
    private static final Pattern TEMPLATE =
            Pattern.compile("(?:[Tt]he )?(?:method )?\\$(?:body|annotations)\\d+(?:\\([^)]*\\))?");
    private static final Pattern CONTEXT = Pattern.compile("\\$mj[\\d$]*");

    private static final Pattern LOOP_VARIABLE = Pattern.compile("(?<=\\p{javaJavaIdentifierPart})\\$mj\\d+");

    private static final Pattern CONTRACT_LOCAL = Pattern.compile("\\$refined\\d*\\$+");
    private static final Pattern SAME_TWICE = Pattern.compile("from (.+) to \\1$");

    private UserWords() {}

    static String inSyntaxError(String message, Position position) {
        return lowerFirst(inLine(message, position).replaceFirst("^Syntax error(, | (?=on ))", ""));
    }

    /** @param standIns the exception packs, by the internal names of their classes */
    static String in(String message, Position position, Map<String, TypeVar> standIns) {
        String text = LOWERED_ARGUMENTS
                .matcher(message.replaceAll("capture#\\d+-of ", ""))
                .replaceFirst(" for these arguments");
        for (Map.Entry<String, TypeVar> standIn : standIns.entrySet()) {
            String simpleName = standIn.getKey().substring(standIn.getKey().indexOf('/') + 1);
            text = text.replaceAll(
                    QUALIFIER + "\\b" + simpleName + "\\b", Matcher.quoteReplacement(nameOf(standIn.getValue())));
        }
        // A site's receiver may hold further sites; the pattern finds the innermost.
        while (SITE.matcher(text).find()) {
            text = SITE.matcher(text).replaceAll("$1$2...");
        }
        text = text.replaceAll(
                "(?:the type )?([^\\s(<,]+)" + Pattern.quote(MorphingClass.STAND_IN) + "(?:<[^>]*>)?",
                "the superclass of $1");
        text = STUB_MEMBER.matcher(text).replaceAll("used here");
        text = text.replaceFirst(
                "^Lambda expression's parameter \\$mj\\S+ is expected to be of type",
                "this reference does not fit a receiver of type");
        text = TEMPLATE.matcher(text).replaceAll("this declaration");
        text = CONTRACT_LOCAL.matcher(text).replaceAll("");
        text = LOOP_VARIABLE.matcher(text).replaceAll("");
        text = CONTEXT.matcher(text).replaceAll("_");
        return lowerFirst(inLine(text, position).replace(Template.THIS, "this").replace("$value", "the field"));
    }

    /** Spells the methods that the message names as their declarations do, wherever those are. */
    static String withPrefixes(String message, List<String> prefixedNames) {
        String text = message;
        for (String name : prefixedNames) {
            text = text.replace(name.replace('#', '$') + "(", name + "(");
        }
        return text;
    }

    static Diagnostic withoutInstanceNames(Diagnostic diagnostic) {
        String fix = diagnostic.fix();
        Diagnostic shown = new Diagnostic(
                diagnostic.severity(),
                diagnostic.code(),
                diagnostic.position(),
                InstanceNames.readable(diagnostic.message()),
                diagnostic.notes().stream().map(InstanceNames::readable).toList(),
                fix == null ? null : InstanceNames.readable(fix));
        return !shown.message().equals(diagnostic.message())
                        && SAME_TWICE.matcher(shown.message()).find()
                ? shown.withNote(
                                "these are two classes: an instance that is written with a type variable stays one class, whatever the variable stands for")
                        .withFix("use a supertype of both")
                : shown;
    }

    /** An implicit pack has no name that the user wrote. */
    static String nameOf(TypeVar pack) {
        return isImplicit(pack) ? "the matched method's exceptions" : pack.name();
    }

    static boolean isImplicit(TypeVar pack) {
        return pack.name().startsWith("$");
    }

    private static String inLine(String message, Position position) {
        String text = message;
        for (Matcher name = PREFIXED.matcher(position.sourceLine()); name.find(); ) {
            text = text.replace(name.group().replace('#', '$'), name.group());
        }
        return text;
    }

    /** Our messages start in lower case; but ecj's may start with a name, which must keep its case. */
    private static String lowerFirst(String message) {
        boolean startsWithWord = message.matches(
                "(?s)(The|This|An?|Cannot|Type mismatch:|Type safety:|Unhandled|Unreachable|Duplicate|Illegal|Invalid|Incompatible|No|Void|Local|Lambda|Syntax) (?!cannot ).*");
        return startsWithWord ? Character.toLowerCase(message.charAt(0)) + message.substring(1) : message;
    }
}
