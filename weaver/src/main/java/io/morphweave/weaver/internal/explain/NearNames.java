package io.morphweave.weaver.internal.explain;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Finds the names that a mistyped one may mean. */
final class NearNames {
    private static final int MOST = 5;

    private NearNames() {}

    /** The nearest first. */
    static List<String> of(String typed, List<String> names) {
        return nearest(typed, names, name -> name);
    }

    /** Judges by simple names, so that a class in the wrong package is found too. */
    static List<String> ofClass(String typed, List<String> classNames) {
        return nearest(simple(typed), classNames, NearNames::simple);
    }

    static String suggest(List<String> names) {
        return "did you mean " + String.join(" or ", names) + "?";
    }

    private static List<String> nearest(String typed, List<String> names, Function<String, String> compared) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        Map<String, Integer> near = new TreeMap<>();
        for (String name : names) {
            String other = compared.apply(name).toLowerCase(Locale.ROOT);
            int distance = distance(wanted, other);
            if (distance <= Math.max(1, wanted.length() / 3) || (wanted.length() > 2 && other.contains(wanted))) {
                near.put(name, distance);
            }
        }
        return near.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String simple(String className) {
        return className.substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
    }

    /** The least number of letters to add, drop, change or swap with a neighbour. */
    private static int distance(String from, String to) {
        int[][] steps = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    steps[i][j] = i + j;
                    continue;
                }
                int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
                steps[i][j] = Math.min(steps[i - 1][j - 1] + change, Math.min(steps[i - 1][j], steps[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
                }
            }
        }
        return steps[from.length()][to.length()];
    }
}
