package io.morphweave.it.guarantee.programs;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Generates correct Java programs. A draft is only likely to be correct: what javac refuses is pruned until it accepts.
 * Every concrete class and record has a public constructor without parameters, and every enum has constants.
 */
public final class Programs {
    private Programs() {}

    /** A line of source, and the type that it belongs to. */
    private record Line(String text, @Nullable Draft type) {}

    public static Program generate(long seed) {
        return compile(seed, TypeDrafter.draft(new Dice(seed)));
    }

    /** The same program, with what {@link Initialisers} puts in it. */
    public static Program generateWithInitialisers(long seed) {
        Dice dice = new Dice(seed);
        List<Draft> drafts = TypeDrafter.draft(dice);
        drafts.forEach(type -> new Initialisers(dice, type, drafts).fill());
        return compile(seed, drafts);
    }

    private static Program compile(long seed, List<Draft> drafts) {
        while (true) {
            Map<String, List<Line>> units = new TreeMap<>();
            drafts.stream()
                    .filter(type -> type.outer == null)
                    .forEach(type -> units.put(type.name().replace('.', '/'), unit(type, drafts)));
            Map<String, String> sources = new TreeMap<>();
            units.forEach((name, lines) ->
                    sources.put(name, lines.stream().map(Line::text).collect(Collectors.joining("\n", "", "\n"))));
            Javac.Result result = Javac.compile(sources, Vocabulary.classes());
            if (result.errors().isEmpty()) {
                Map<String, byte[]> classes = new TreeMap<>(result.classes());
                classes.putAll(Vocabulary.classes());
                sources.putAll(Vocabulary.sources());
                return new Program(seed, sources, classes);
            }
            if (!prune(result.errors(), units)) {
                throw new AssertionError("program " + seed + " cannot be mended: " + result.errors() + "\n" + sources);
            }
        }
    }

    private static List<Line> unit(Draft type, List<Draft> drafts) {
        List<Line> lines = new ArrayList<>();
        if (type.outer == null) {
            lines.add(new Line("package " + type.packageName + "; import java.util.List;", null));
        }
        lines.add(new Line(type.opening(), type));
        type.members.forEach(member -> lines.add(new Line("  " + member, type)));
        drafts.stream().filter(nested -> nested.outer == type).forEach(nested -> lines.addAll(unit(nested, drafts)));
        lines.add(new Line("}", null));
        return lines;
    }

    /** Drops each refused member, and weakens each refused type that lost none. Tells whether anything changed. */
    private static boolean prune(List<Javac.Refusal> errors, Map<String, List<Line>> units) {
        Set<Draft> changed = new HashSet<>();
        Map<Draft, String> refused = new LinkedHashMap<>();
        for (Javac.Refusal error : errors) {
            Line line = units.get(error.unit()).get(error.line() - 1);
            if (line.type() != null && line.type().members.remove(line.text().strip())) {
                changed.add(line.type());
            } else if (line.type() != null) {
                refused.putIfAbsent(line.type(), error.code());
            }
        }
        refused.keySet().removeAll(changed);
        boolean progress = !changed.isEmpty();
        for (Map.Entry<Draft, String> entry : refused.entrySet()) {
            Draft type = entry.getKey();
            if (type.parents.stream()
                    .noneMatch(parent -> refused.containsKey(parent.type()) || changed.contains(parent.type()))) {
                progress |= weaken(type, entry.getValue());
            }
        }
        return progress;
    }

    private static boolean weaken(Draft type, String error) {
        if (error.endsWith("does.not.override.abstract") && type.kind == Draft.Kind.CLASS && !type.isAbstract) {
            type.isAbstract = true;
        } else if (!type.parents.isEmpty()) {
            type.parents.remove(type.parents.size() - 1);
        } else {
            return false;
        }
        return true;
    }
}
