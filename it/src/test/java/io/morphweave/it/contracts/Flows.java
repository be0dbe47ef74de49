package io.morphweave.it.contracts;

import io.morphweave.it.guarantee.Dice;
import java.util.List;

/** Writes random flows of integers into refined types, each as one line of members with the entry {@code runN}. */
final class Flows {
    private static final List<String> INTS =
            List.of("0", "0", "1", "-1", "5", "100", "Integer.MAX_VALUE", "Integer.MAX_VALUE - 1", "Integer.MIN_VALUE");
    private static final List<String> LONGS = List.of(
            "0", "0", "1", "-1", "5", "Integer.MAX_VALUE", "Long.MAX_VALUE", "Long.MAX_VALUE - 1", "Long.MIN_VALUE");

    /** FROM, NEXT and INTO are refined types, of which the last two may mention x. VALUE may mention x and y. */
    private static final List<String> SHAPES = List.of(
            "static long runN(FROM x, NEXT y) { INTO z = VALUE; return z; }",
            "static INTO runN(FROM x, NEXT y) { return VALUE; }",
            "static long runN(FROM x, NEXT y) { return takeN(x, VALUE); } static long takeN(BASE x, INTO z) { return z; }",
            "static long runN(FROM x, NEXT y) { return takeN(y, VALUE); } static long takeN(BASE x, INTO z) { return z; }",
            "static long runN(FROM x, BASE y) { INTO z = giveN(x, y); return z; } static NEXT giveN(BASE x, BASE y) { return VALUE; }",
            "static long runN(BASE x, BASE y) { INTO z = giveN(x, y); return z; } static NEXT giveN(BASE x, BASE y) { x--; return y; }",
            "static long runN(BASE x, NEXT y) { x += 2; INTO z = y; return z; }",
            "static long runN(BASE x, NEXT y) { return takeN(x++, x, y); } static long takeN(BASE w, BASE x, INTO z) { return z; }",
            "static long runN(FROM x, BASE y) { try { x += y; } catch (RuntimeException e) { y = 0; } FROM z = x; return z; }",
            "static long runN(FROM x, BASE y) { try { x++; } catch (RuntimeException e) { y = 0; } FROM z = x; return z; }",
            "static long runN(BASE x, BASE y) { INTO z = y > 0 ? giveN(x, y) : x; return z; } static NEXT giveN(BASE x, BASE y) { return y; }",
            "private static FROM heldN; static long runN(BASE x, BASE y) { if (y == 5) { heldN = x; } FROM z = heldN; return z; }");

    private final Dice dice;

    Flows(Dice dice) {
        this.dice = dice;
    }

    String line(int number) {
        String base = dice.pick("int", "long");
        String from = predicate(base, false);
        String next = predicate(base, true);
        // A predicate that is close to a known one is likely to be decided.
        String into = dice.pick(from, next, next, from + " || " + comparison(base, true), predicate(base, true));
        return SHAPES.get(number % SHAPES.size())
                .replaceAll("(?<=[a-z])N\\b", Integer.toString(number))
                .replace("FROM", "{BASE v | " + from + "}")
                .replace("NEXT", "{BASE v | " + next + "}")
                .replace("INTO", "{BASE v | " + into + "}")
                .replace("VALUE;", value() + ";")
                .replace(", VALUE)", ", " + value() + ")")
                .replace("BASE", base);
    }

    private String value() {
        return dice.pick(
                "x",
                "x",
                "y",
                "y",
                "x + 1",
                "y + 1",
                "y - 1",
                "x + y",
                "y - x",
                "-x",
                "~y",
                "2 * x",
                "x / 2",
                "x % 7",
                "x / y",
                "(int) y",
                "(short) x",
                "x >> 1",
                "y >>> 1",
                "x << 33",
                "y & 255",
                "Math.abs(x)",
                "Math.max(x, y)",
                "x < y ? y : x");
    }

    private String predicate(String base, boolean isDependent) {
        String first = comparison(base, isDependent);
        return dice.percent(65) ? first : "(" + first + dice.pick(" && ", " || ") + comparison(base, isDependent) + ")";
    }

    private String comparison(String base, boolean isDependent) {
        String left = dice.pick("v", "v", "v", "v", "v", "v + 1", "v - 1L", "2 * v", "-v", "v % 2", "100 / v");
        String right = isDependent && dice.percent(60)
                ? dice.pick("x", "x", "x + 1", "x - 1")
                : dice.pick(base.equals("int") ? INTS : LONGS);
        return left + dice.pick(" < ", " <= ", " > ", " >= ", " > ", " != ") + right;
    }
}
