package io.morphweave.lang.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses types. What it accepts is well-formed Java, so it can be copied into generated code. */
final class TypeParser {
    private static final int MAX_DEPTH = 64;

    private final Cursor in;

    TypeParser(Cursor in) {
        this.in = in;
    }

    TypeSyntax result() {
        return in.at("void") ? new TypeSyntax(List.of(in.next())) : type();
    }

    TypeSyntax type() {
        return tokensOf(() -> type(0, false));
    }

    TypeSyntax parameter() {
        return tokensOf(() -> {
            type(0, false);
            if (in.accept("...") && (in.at(",") || in.peek(1).is(","))) {
                throw in.error(in.peek(), "only the last parameter can have '...'");
            }
        });
    }

    TypeSyntax classType() {
        return tokensOf(() -> classType(0, false));
    }

    /** The type in {@code Map<K, V>.name}, up to the last dot. */
    TypeSyntax qualifier() {
        return tokensOf(() -> type(0, true));
    }

    TypeSyntax aspectName() {
        return tokensOf(() -> in.separated(".", () -> in.identifier("an aspect's name")));
    }

    /** What follows an {@code @}. */
    TypeSyntax annotation() {
        TypeSyntax type = tokensOf(() -> in.separated(".", () -> in.identifier("an annotation's name")));
        if (in.at("(")) {
            throw in.error(
                    in.peek(),
                    "a pattern cannot test an annotation's elements; bind it with 'as' and test them in the body");
        }
        return type;
    }

    /** A throws clause, empty for {@code !throws}, or null if there is none. */
    @Nullable
    List<TypeSyntax> throwsClause() {
        if (in.accept("!")) {
            in.expect("throws");
            return List.of();
        }
        return in.accept("throws") ? in.separated(",", this::classType) : null;
    }

    private TypeSyntax tokensOf(Runnable parser) {
        int start = in.index();
        parser.run();
        return new TypeSyntax(in.since(start));
    }

    private void type(int depth, boolean beforeName) {
        if (in.peek().isPrimitive()) {
            in.next();
        } else {
            classType(depth, beforeName);
        }
        for (int dimensions = 0; in.accept("["); dimensions++) {
            limit(dimensions);
            in.expect("]");
        }
    }

    private void classType(int depth, boolean beforeName) {
        limit(depth);
        if (in.at("var") && !in.peek(1).is(".")) {
            throw in.error(in.peek(), "'var' cannot stand in a header; write the type");
        }
        do {
            in.identifier("a type");
            if (in.accept("<")) {
                do {
                    argument(depth + 1);
                } while (in.accept(","));
                in.expect(">");
            }
        } while ((!beforeName || continuesType(in.peek(2))) && in.accept("."));
    }

    private void argument(int depth) {
        if (in.accept("?") && !in.accept("extends") && !in.accept("super")) {
            return;
        }
        if (in.peek().isPrimitive() && !in.peek(1).is("[")) {
            throw in.error(in.peek(), "a type argument cannot be primitive");
        }
        type(depth, false);
    }

    private void limit(int depth) {
        if (depth > MAX_DEPTH) {
            throw in.error(in.peek(), "this type is nested more than " + MAX_DEPTH + " deep");
        }
    }

    private static boolean continuesType(Token token) {
        return token.is(".") || token.is("<") || token.is("[");
    }
}
