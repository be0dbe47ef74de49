package io.morphweave.typesystem.internal.contracts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A term in a class file: its nodes in prefix order, each as {@code OPERATOR:SORT:symbol:operandCount}. */
final class TermFormat {
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{4})");
    private static final int HEXADECIMAL = 16;

    /** Well below what a class file's constant may hold. */
    private static final int MAX_LENGTH = 30_000;

    private TermFormat() {}

    static String write(Term term) {
        List<String> nodes = new ArrayList<>();
        write(term, nodes);
        String stored = String.join(" ", nodes);
        return stored.length() > MAX_LENGTH ? write(Term.UNKNOWN) : stored;
    }

    static Term read(String stored) {
        try {
            Iterator<String> nodes = Arrays.asList(stored.split(" ", -1)).iterator();
            Term term = read(nodes);
            return nodes.hasNext() || term.sort() != Sort.BOOLEAN ? Term.UNKNOWN : term;
        } catch (IllegalArgumentException | NoSuchElementException e) {
            return Term.UNKNOWN;
        }
    }

    private static void write(Term term, List<String> nodes) {
        String symbol = term.symbol().chars().mapToObj(TermFormat::escape).collect(Collectors.joining());
        nodes.add(term.operator().name() + ":" + term.sort().name() + ":" + symbol + ":"
                + term.operands().size());
        term.operands().forEach(operand -> write(operand, nodes));
    }

    private static String escape(int c) {
        return c <= ' ' || c > '~' || "%:\"'\\".indexOf(c) >= 0 ? "%%%04x".formatted(c) : Character.toString(c);
    }

    private static Term read(Iterator<String> nodes) {
        String[] parts = nodes.next().split(":", -1);
        if (parts.length != 4) {
            throw new IllegalArgumentException("not a node");
        }
        Operator operator = Operator.valueOf(parts[0]);
        List<Term> operands = new ArrayList<>();
        for (int left = Integer.parseInt(parts[3]); left > 0; left--) {
            operands.add(read(nodes));
        }
        if (!takes(operator, operands.size())) {
            throw new IllegalArgumentException("wrong number of operands");
        }
        StringBuilder symbol = new StringBuilder();
        int done = 0;
        for (var escape : ESCAPE.matcher(parts[2]).results().toList()) {
            symbol.append(parts[2], done, escape.start()).append((char) Integer.parseInt(escape.group(1), HEXADECIMAL));
            done = escape.end();
        }
        return new Term(operator, Sort.valueOf(parts[1]), symbol + parts[2].substring(done), operands);
    }

    private static boolean takes(Operator operator, int count) {
        return switch (operator) {
            case VARIABLE, CONSTANT, NULL, UNKNOWN -> count == 0;
            case NOT, CONVERT -> count == 1;
            case IF -> count == 3;
            case CALL -> true;
            case MEMBER -> count > 0;
            default -> count == 2;
        };
    }
}
