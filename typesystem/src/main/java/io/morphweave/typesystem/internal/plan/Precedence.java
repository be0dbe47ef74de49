package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The order of aspects, from {@code precedes} and their names. An aspect that is named but absent has no effect. */
public final class Precedence {
    private Precedence() {}

    /**
     * The aspects, outermost first: each is the first by qualified name that no remaining one precedes. Of two with one
     * name the first counts. A cycle, which {@link #cycles} reports, is broken by name.
     */
    public static List<Aspect> order(List<Aspect> aspects) {
        List<Aspect> remaining = new ArrayList<>(byName(aspects).values());
        Map<String, Integer> preceders = new HashMap<>();
        for (Aspect aspect : remaining) {
            count(aspect, 1, preceders);
        }
        List<Aspect> ordered = new ArrayList<>(remaining.size());
        while (!remaining.isEmpty()) {
            int free = 0;
            while (free < remaining.size()
                    && preceders.getOrDefault(remaining.get(free).name(), 0) > 0) {
                free++;
            }
            Aspect next = remaining.remove(free < remaining.size() ? free : 0);
            count(next, -1, preceders);
            ordered.add(next);
        }
        return ordered;
    }

    /** One error for each group of aspects that precede each other. */
    public static List<Diagnostic> cycles(List<Aspect> aspects) {
        List<Diagnostic> errors = new ArrayList<>();
        for (List<Aspect> cycle : cyclesAmong(aspects)) {
            errors.add(error(cycle, null));
        }
        return errors;
    }

    /** A shortest cycle of each such group, from its first aspect by name. Each precedes the next. */
    public static List<List<Aspect>> cyclesAmong(List<Aspect> aspects) {
        Map<String, Aspect> all = byName(aspects);
        List<List<Aspect>> cycles = new ArrayList<>();
        Set<String> reported = new HashSet<>();
        for (Aspect start : all.values()) {
            Map<String, Aspect> reached = reported.contains(start.name()) ? Map.of() : followers(start, all);
            if (reached.containsKey(start.name())) {
                List<Aspect> cycle = new ArrayList<>();
                Aspect at = start;
                do {
                    at = Objects.requireNonNull(reached.get(at.name()));
                    cycle.add(0, at);
                } while (!at.name().equals(start.name()));
                cycles.add(cycle);
                for (Aspect other : all.values()) {
                    if (reached.containsKey(other.name())
                            && followers(other, all).containsKey(start.name())) {
                        reported.add(other.name());
                    }
                }
            }
        }
        return cycles;
    }

    public static Diagnostic error(List<Aspect> cycle, @Nullable Position position) {
        StringBuilder message = new StringBuilder("aspect " + cycle.get(0) + " precedes ");
        for (Aspect next : cycle.subList(1, cycle.size())) {
            message.append(next).append(", which precedes ");
        }
        message.append(cycle.size() == 1 ? "itself" : cycle.get(0));
        return Diagnostic.error(Code.PRECEDENCE_CYCLE, position, message.toString())
                .withFix(cycle.size() == 1 ? "take it out of its own list" : "remove one of these precedes");
    }

    /** Some of the aspects, each preceding what it preceded through those that are left out. */
    public static List<Aspect> keeping(List<Aspect> chosen, List<Aspect> among) {
        Map<String, Aspect> dropped = byName(among);
        for (Aspect aspect : chosen) {
            dropped.remove(aspect.toString());
        }
        List<Aspect> kept = new ArrayList<>(chosen.size());
        for (Aspect aspect : chosen) {
            Set<String> names = new LinkedHashSet<>(followers(aspect, dropped).keySet());
            names.remove(aspect.name());
            kept.add(
                    aspect.precedes().containsAll(names)
                            ? aspect
                            : new Aspect(
                                    aspect.name(),
                                    aspect.sourceFile(),
                                    aspect.blocks(),
                                    aspect.sites(),
                                    List.copyOf(names),
                                    aspect.isSwitchable()));
        }
        return kept;
    }

    /** The names that the aspect precedes, directly or through the others, each with the aspect that names it. */
    private static Map<String, Aspect> followers(Aspect start, Map<String, Aspect> others) {
        Map<String, Aspect> reached = new LinkedHashMap<>();
        List<Aspect> queue = new ArrayList<>(List.of(start));
        for (int i = 0; i < queue.size(); i++) {
            for (String name : queue.get(i).precedes()) {
                Aspect next = others.get(name.replace('/', '.'));
                if (reached.putIfAbsent(name, queue.get(i)) == null && next != null) {
                    queue.add(next);
                }
            }
        }
        return reached;
    }

    private static void count(Aspect aspect, int change, Map<String, Integer> preceders) {
        for (String name : aspect.precedes()) {
            preceders.put(name, preceders.getOrDefault(name, 0) + change);
        }
    }

    private static Map<String, Aspect> byName(List<Aspect> aspects) {
        Map<String, Aspect> byName = new TreeMap<>();
        for (Aspect aspect : aspects) {
            byName.putIfAbsent(aspect.toString(), aspect);
        }
        return byName;
    }
}
