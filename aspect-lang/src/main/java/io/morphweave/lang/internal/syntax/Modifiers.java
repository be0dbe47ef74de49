package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import java.util.ArrayList;
import java.util.List;

/** Java's modifiers of members. */
final class Modifiers {
    private Modifiers() {}

    /** The modifier's flag, or 0 for any other token. */
    static int flagOf(Token token) {
        return switch (token.text()) {
            case "public" -> Flags.PUBLIC;
            case "protected" -> Flags.PROTECTED;
            case "private" -> Flags.PRIVATE;
            case "static" -> Flags.STATIC;
            case "final" -> Flags.FINAL;
            case "abstract" -> Flags.ABSTRACT;
            case "synchronized" -> Flags.SYNCHRONIZED;
            case "native" -> Flags.NATIVE;
            case "strictfp" -> Flags.STRICT;
            case "volatile" -> Flags.VOLATILE;
            case "transient" -> Flags.TRANSIENT;
            default -> 0;
        };
    }

    /** The flags that a member of this kind can have in Java. */
    static int of(Member.Kind kind) {
        int own = kind == Member.Kind.FIELD
                ? Flags.VOLATILE | Flags.TRANSIENT
                : Flags.ABSTRACT | Flags.SYNCHRONIZED | Flags.NATIVE | Flags.STRICT;
        return Flags.ACCESS | Flags.STATIC | Flags.FINAL | own;
    }

    /** Passes over an annotation, if one starts here, and gives its tokens. */
    static List<Token> annotation(Cursor in) {
        int start = in.index();
        if (in.at("@") && in.peek(1).isName()) {
            do {
                in.next();
                in.next();
            } while (in.at(".") && in.peek(1).isName());
            if (in.at("(")) {
                in.skip();
            }
        }
        return in.since(start);
    }

    /** Passes over the annotations that start here, and adds them to the list. */
    static void annotations(Cursor in, List<List<Token>> found) {
        for (List<Token> next = annotation(in); !next.isEmpty(); next = annotation(in)) {
            found.add(next);
        }
    }

    /** The flag that stands for {@code @SuppressWarnings("unchecked")}, if that is among the annotations. */
    static int unchecked(List<List<Token>> annotations) {
        boolean isAmong = annotations.stream()
                .anyMatch(tokens -> tokens.get(1).is("SuppressWarnings")
                        && tokens.stream().anyMatch(token -> token.is("\"unchecked\"")));
        return isAmong ? Flags.UNCHECKED : 0;
    }

    /** Passes over the annotations and modifiers before a class or member, and gives the latter. */
    static List<Token> skip(Cursor in) {
        List<Token> modifiers = new ArrayList<>();
        while (true) {
            if (in.at("@") && in.peek(1).isName()) {
                annotation(in);
            } else if (flagOf(in.peek()) != 0 || (in.at("sealed") && in.peek(1).kind() == Token.Kind.WORD)) {
                modifiers.add(in.next());
            } else if (in.at("non") && in.peek(1).is("-") && in.peek(2).is("sealed")) {
                modifiers.add(in.next());
                in.next();
                in.next();
            } else {
                return modifiers;
            }
        }
    }

    /** The flags of the modifiers, which must be distinct and among the allowed ones. */
    static int combine(Cursor in, List<Token> modifiers, int allowed, String subject) {
        int flags = 0;
        for (Token modifier : modifiers) {
            int flag = flagOf(modifier);
            if ((flag & allowed) == 0) {
                throw in.error(modifier, subject + " cannot be " + modifier.text());
            }
            if ((flag & flags) != 0) {
                throw in.error(modifier, "'" + modifier.text() + "' is written twice");
            }
            flags |= flag;
        }
        return flags;
    }
}
