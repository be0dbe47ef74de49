package io.morphweave.it.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Damages a source a little. Most changes keep it well-formed, so that they reach the later phases. */
final class Mutator {
    private static final List<String> TYPES = words(
            "int void long boolean Object String Integer Runnable Exception int[] String... java.util.List java.util.List<?> java.util.List<R> Comparable<X> X[] X R U E var");
    private static final List<String> NAMES = words(
            "this super null proceed nameof m u e toString clone length my#m my#id a#b#m m$org class X.class X.this");
    private static final List<String> KEYWORDS = words(
            "aspect add exec for some no ref as static final private public abstract throws !throws extends new return methods fields enum record interface @Deprecated");
    private static final List<String> SIGNS =
            words("{ } ( ) [ ] < > ; , . * # ! @ ? & | = : :: -> ... + == \" ' \"\"\" /* // \\");
    private static final List<String> ODD = List.of(
            "\0",
            "\r",
            "\t",
            "\f",
            "\032",
            "\u00a0",
            "\u200b",
            "\ufeff",
            "\u00e9",
            "\ud835\udc9c",
            "\ud83d\ude00",
            "\\u",
            "\\u0023",
            "\\u000a",
            "\\u007b",
            "\\u0041",
            "/*\n*/",
            "`");
    private static final Set<String> RESERVED = Set.copyOf(
            words(
                    "aspect add exec for some no ref as static final private public protected abstract throws throw extends implements new return methods fields class enum record interface import package if else try catch finally switch case default while"));

    private final Random random;
    private final List<Specimen> donors;
    private final List<String> pieces;

    Mutator(Random random, Specimen specimen, List<Specimen> donors) {
        this.random = random;
        this.donors = donors;
        this.pieces = new ArrayList<>(specimen.tokens().pieces());
    }

    String mutant() {
        do {
            if (random.nextInt(4) == 0) {
                breakForm();
            } else {
                changeMeaning();
            }
        } while (pieces.size() > 1 && random.nextInt(3) == 0);
        return String.join("", pieces);
    }

    private void breakForm() {
        int at = random.nextInt(pieces.size());
        switch (random.nextInt(9)) {
            case 0, 1 -> pieces.remove(at);
            case 2 -> pieces.add(at, pieces.get(at));
            case 3 -> Collections.swap(pieces, at, Math.min(at + 1 + random.nextInt(3), pieces.size() - 1));
            case 4 -> replace(at, pick(random.nextBoolean() ? SIGNS : KEYWORDS));
            case 5 -> pieces.add(at, " " + pick(random.nextBoolean() ? SIGNS : KEYWORDS) + " ");
            case 6 -> pieces.subList(at + 1, pieces.size()).clear();
            case 7 -> pieces.addAll(at, excerpt(pick(donors).tokens().pieces()));
            default -> pieces.add(at, pick(ODD));
        }
    }

    private void changeMeaning() {
        int at = indexOf(Mutator::isName);
        switch (random.nextInt(20)) {
            case 0, 1 -> replace(at, pieces.get(indexOf(Mutator::isName)).strip());
            case 2 ->
                replace(
                        indexOf(Mutator::isType),
                        pieces.get(indexOf(Mutator::isType)).strip());
            case 3, 4 -> replace(indexOf(Mutator::isType), pick(TYPES));
            case 5 -> replace(at, pick(NAMES));
            case 6 ->
                renameAll(
                        pieces.get(at).strip(),
                        pieces.get(indexOf(Mutator::isName)).strip());
            case 7 -> spliceStatement(pieces);
            case 8 -> spliceStatement(pick(donors).tokens().pieces());
            case 9, 10, 11 -> crossOver(pieces);
            case 12, 13, 14 -> crossOver(pick(donors).tokens().pieces());
            default -> replaceByPeer(at);
        }
    }

    /** A name that the same token follows can usually stand in the same place. */
    private void replaceByPeer(int at) {
        List<Integer> peers = IntStream.range(0, pieces.size())
                .filter(i -> isName(token(pieces, i)) && shape(pieces, i + 1).equals(shape(pieces, at + 1)))
                .boxed()
                .toList();
        replace(at, token(pieces, peers.isEmpty() ? at : pick(peers)));
    }

    /** Replaces what a pair of brackets holds by what a pair in like surroundings holds in the donor. */
    private void crossOver(List<String> donor) {
        int open = indexOf(token -> token.equals("(") || token.equals("{"));
        List<Integer> peers = IntStream.range(0, donor.size())
                .filter(i -> IntStream.rangeClosed(-2, 0)
                        .allMatch(back -> shape(donor, i + back).equals(shape(pieces, open + back))))
                .boxed()
                .toList();
        if (!peers.isEmpty()) {
            List<String> replacement = List.copyOf(inside(donor, pick(peers)));
            inside(pieces, open).clear();
            pieces.addAll(open + 1, replacement);
        }
    }

    private static List<String> inside(List<String> text, int open) {
        int end = open + 1;
        for (int depth = 1; end < text.size(); end++) {
            depth += nesting(token(text, end));
            if (depth == 0) {
                break;
            }
        }
        return text.subList(open + 1, end);
    }

    private static int nesting(String token) {
        return switch (token) {
            case "{", "(" -> 1;
            case "}", ")" -> -1;
            default -> 0;
        };
    }

    private static String token(List<String> text, int at) {
        return at < 0 || at >= text.size() ? "" : text.get(at).strip();
    }

    private static String shape(List<String> text, int at) {
        return isName(token(text, at)) ? "name" : token(text, at);
    }

    private void renameAll(String name, String other) {
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i).strip().equals(name)) {
                replace(i, other);
            }
        }
    }

    /** Copies a whole statement or declaration of the donor to where one may start. */
    private void spliceStatement(List<String> donor) {
        int start = random.nextInt(donor.size());
        while (start > 0 && !isBoundary(donor.get(start - 1).strip())) {
            start--;
        }
        int end = start;
        for (int depth = 0; end < donor.size(); ) {
            String token = donor.get(end).strip();
            depth += nesting(token);
            if (depth < 0) {
                break;
            }
            end++;
            if (depth == 0 && isBoundary(token)) {
                break;
            }
        }
        pieces.addAll(indexOf(Mutator::isBoundary) + 1, List.copyOf(donor.subList(start, end)));
    }

    private List<String> excerpt(List<String> donor) {
        int start = random.nextInt(donor.size());
        return donor.subList(start, Math.min(donor.size(), start + 1 + random.nextInt(20)));
    }

    private void replace(int at, String token) {
        String piece = pieces.get(at);
        pieces.set(at, piece.substring(0, piece.length() - piece.stripLeading().length()) + token);
    }

    /** Some token that passes the test, or any token if none does. */
    private int indexOf(Predicate<String> test) {
        List<Integer> found = IntStream.range(0, pieces.size())
                .filter(i -> test.test(pieces.get(i).strip()))
                .boxed()
                .toList();
        return found.isEmpty() ? random.nextInt(pieces.size()) : pick(found);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static boolean isName(String token) {
        return !token.isEmpty() && Character.isJavaIdentifierStart(token.charAt(0)) && !RESERVED.contains(token);
    }

    private static boolean isType(String token) {
        return isName(token) && (Character.isUpperCase(token.charAt(0)) || TYPES.contains(token));
    }

    private static boolean isBoundary(String token) {
        return token.equals(";") || token.equals("{") || token.equals("}");
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
