package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.util.HashSet;
import java.util.Set;

/** Tells a morphing class from an ordinary one, without a claim on the syntax of either. */
final class MorphDetector {
    private static final Set<String> KINDS = Set.of("class", "interface", "enum", "record");
    private static final Set<String> BEFORE_SUPERTYPE = Set.of("extends", "implements", ",");

    private MorphDetector() {}

    /** Whether the keyword and the name of any class are next. */
    static boolean isAtClass(Cursor in) {
        return KINDS.contains(in.peek().text())
                && in.peek(1).isIdentifier()
                && (!in.at("record") || in.peek(2).is("(") || in.peek(2).is("<"));
    }

    /** Whether a class starts here that has a {@code for} member or a type variable as a supertype. */
    static boolean isAtMorphingClass(Cursor in) {
        if (!isAtClass(in)) {
            return false;
        }
        int start = in.index();
        boolean isMorphing = inheritsVariable(in) || hasForMember(in);
        in.moveTo(start);
        return isMorphing;
    }

    /** Fails if the tokens from an earlier index up to here declare a morphing class. */
    static void rejectNested(Cursor in, int start) {
        int end = in.index();
        for (int at = start; at < end; at++) {
            in.moveTo(at);
            if (isAtMorphingClass(in)) {
                throw new DiagnosticException(in.diagnostic(
                                Code.UNSUPPORTED, in.peek(1), "a morphing class cannot be nested in another class")
                        .withFix("move " + in.peek(1).text() + " to the top level of a file"));
            }
        }
        in.moveTo(end);
    }

    /** Otherwise stops at the class's body. */
    private static boolean inheritsVariable(Cursor in) {
        in.next();
        Token previous = in.next();
        boolean inParameters = in.at("<");
        Set<String> parameters = new HashSet<>();
        for (int depth = 0; !in.atEnd() && !in.at("{") && !in.at(";"); in.skip()) {
            Modifiers.skip(in);
            Token token = in.peek();
            if (inParameters && depth == 1 && (previous.is("<") || previous.is(","))) {
                parameters.add(token.text());
            } else if (depth == 0
                    && BEFORE_SUPERTYPE.contains(previous.text())
                    && parameters.contains(token.text())
                    && !in.peek(1).is(".")
                    && !in.peek(1).is("<")) {
                return true;
            }
            depth += token.is("<") ? 1 : token.is(">") ? -1 : 0;
            inParameters &= depth > 0;
            previous = token;
        }
        return false;
    }

    /** Java has {@code for} only inside further braces. A statement that has strayed from them has no range. */
    private static boolean hasForMember(Cursor in) {
        for (boolean hasBody = in.accept("{"); hasBody && !in.atEnd(); in.skip()) {
            boolean followsVariables = in.at("]") || in.at(">");
            if (in.peek(followsVariables ? 1 : 0).is("for") && (followsVariables || hasRange(in))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasRange(Cursor in) {
        in.next();
        int start = in.index();
        in.skip();
        boolean found = in.since(start).stream().anyMatch(token -> token.is("methods") || token.is("fields"));
        in.moveTo(start - 1);
        return found;
    }
}
