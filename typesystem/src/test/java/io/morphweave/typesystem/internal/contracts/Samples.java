package io.morphweave.typesystem.internal.contracts;

import java.util.List;
import java.util.Random;

/** Random terms over the variables x and y, and their values as the JVM computes them. */
final class Samples {
    static final List<Long> EXTREMES = List.of(
            0L,
            1L,
            -1L,
            2L,
            5L,
            -6L,
            1L << 30,
            (long) Integer.MAX_VALUE,
            Integer.MAX_VALUE - 1L,
            (long) Integer.MIN_VALUE,
            Integer.MIN_VALUE + 1L,
            1L << 32,
            1L << 62,
            Long.MAX_VALUE,
            Long.MAX_VALUE - 1,
            Long.MIN_VALUE,
            Long.MIN_VALUE + 1);

    private static final List<Operator> ARITHMETIC = List.of(
            Operator.ADD,
            Operator.ADD,
            Operator.SUBTRACT,
            Operator.SUBTRACT,
            Operator.MULTIPLY,
            Operator.DIVIDE,
            Operator.REMAINDER,
            Operator.BIT_AND,
            Operator.SHIFT_LEFT,
            Operator.SHIFT_RIGHT,
            Operator.SHIFT_UNSIGNED);

    private final Random random;
    private final Sort variables;

    Samples(Random random, Sort variables) {
        this.random = random;
        this.variables = variables;
    }

    Term predicate(int depth) {
        if (depth > 0 && random.nextBoolean()) {
            Operator operator = pick(List.of(Operator.AND, Operator.OR, Operator.BIT_XOR));
            return Term.of(operator, Sort.BOOLEAN, predicate(depth - 1), predicate(depth - 1));
        }
        Sort sort = random.nextInt(4) == 0 ? Sort.LONG : variables;
        Operator operator = pick(List.of(Operator.LESS, Operator.AT_MOST, Operator.EQUAL));
        Term comparison = Term.of(operator, Sort.BOOLEAN, number(sort, 2), number(sort, 1));
        return random.nextBoolean() ? comparison : comparison.not();
    }

    private Term number(Sort sort, int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 8)) {
            case 0 -> Term.constant(sort, Long.toString(narrow(pick(EXTREMES), sort)));
            case 1, 2 -> Term.variable(pick(List.of("x", "x", "y")), variables).to(sort);
            case 3 ->
                number(sort, depth - 1)
                        .to(pick(List.of(Sort.BYTE, Sort.CHAR, Sort.INT)))
                        .to(sort);
            case 4 -> Term.of(Operator.IF, sort, comparisonOfLeaves(sort), number(sort, 0), number(sort, 0));
            default -> Term.of(pick(ARITHMETIC), sort, number(sort, depth - 1), number(sort, 0));
        };
    }

    private Term comparisonOfLeaves(Sort sort) {
        return Term.of(Operator.LESS, Sort.BOOLEAN, number(sort, 0), number(sort, 0));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    static boolean holds(Term predicate, long x, long y) {
        try {
            return value(predicate, x, y) == 1;
        } catch (ArithmeticException e) {
            return false;
        }
    }

    private static long value(Term term, long x, long y) {
        if (term.operands().isEmpty()) {
            return narrow(
                    term.isConstant()
                            ? Long.parseLong(term.symbol())
                            : term.symbol().equals("x") ? x : y,
                    term.sort());
        }
        long first = value(term.operand(0), x, y);
        return narrow(
                switch (term.operator()) {
                    case NOT -> 1 - first;
                    case CONVERT -> first;
                    case AND -> first == 0 ? 0 : value(term.operand(1), x, y);
                    case OR -> first == 1 ? 1 : value(term.operand(1), x, y);
                    case IF -> value(term.operand(first == 1 ? 1 : 2), x, y);
                    default -> apply(term.operator(), term.sort() == Sort.INT, first, value(term.operand(1), x, y));
                },
                term.sort());
    }

    private static long apply(Operator operator, boolean isInt, long a, long b) {
        return switch (operator) {
            case EQUAL -> a == b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case BIT_AND -> a & b;
            case BIT_XOR -> a ^ b;
            case SHIFT_LEFT -> a << (isInt ? b & 31 : b);
            case SHIFT_RIGHT -> a >> (isInt ? b & 31 : b);
            case SHIFT_UNSIGNED -> isInt ? (int) a >>> (int) b : a >>> b;
            default -> throw new AssertionError(operator);
        };
    }

    private static long narrow(long value, Sort sort) {
        return switch (sort) {
            case BYTE -> (byte) value;
            case CHAR -> (char) value;
            case INT -> (int) value;
            default -> value;
        };
    }
}
