package io.morphweave.it.guarantee.aspects;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Generates {@code .mj} source over the vocabulary in package {@code v}. It uses few prefixes and
 * names, so much of it is unsafe. Each body first logs its aspect, its declaration's index and the
 * class that holds it, as in {@code First:2 p.C}.
 */
public final class Aspects {
    private final Dice dice;
    private final Selectors selectors;
    private final Adds adds;
    private final Extras extras;
    private final List<Written> written = new ArrayList<>();
    private int declarations;

    private record Written(Selector selector, List<Header> added) {}

    private Aspects(long seed, int extraChance) {
        extras = new Extras(seed, extraChance);
        dice = new Dice(seed);
        selectors = new Selectors(dice, extras);
        adds = new Adds(dice, extras);
    }

    public static String generate(long seed) {
        return new Aspects(seed, 0).file();
    }

    /** The same aspects, with what {@link Extras} puts in them, and mostly with a {@link Mix}. */
    public static String generateWithExtras(long seed) {
        Aspects aspects = new Aspects(seed, 25);
        return aspects.file() + (aspects.dice.percent(70) ? new Mix(aspects.dice, aspects.extras).aspect() : "");
    }

    private String file() {
        String first = aspect("First", dice.pick(List.of(1, 2, 2, 2, 3, 3, 4)), "p#", "p#", "q#");
        String second = dice.percent(12) ? aspect("Second", 1, "p#", "r#", "r#") : "";
        return "import java.util.*;\nimport v.*;\n" + first + second;
    }

    private String aspect(String name, int blocks, String... prefixes) {
        declarations = 0;
        StringBuilder text = new StringBuilder("\n" + extras.header(name) + " {\n");
        for (int i = 0; i < blocks; i++) {
            text.append(block(name, prefixes));
        }
        return text + "}\n";
    }

    private String block(String aspect, String... prefixes) {
        Written model = !written.isEmpty() && dice.percent(60) ? dice.pick(written) : null;
        Selector selector = model == null ? selectors.fresh() : selectors.near(model.selector());
        List<Header> usable = new ArrayList<>();
        for (Written earlier : written) {
            if (dice.percent(earlier == model ? 50 : earlier.selector().target().equals("X") ? 20 : 4)) {
                usable.addAll(earlier.added());
            }
        }
        Bodies bodies = new Bodies(dice, extras, selector, usable);
        Header range = selector.range();
        boolean canAdvise =
                range != null && !range.isField() && selector.owner().isEmpty();
        List<Header> added = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (int left = range != null && dice.percent(25) ? 2 : 1; left > 0; left--) {
            String id = aspect + ":" + declarations++;
            if (canAdvise && dice.percent(22)) {
                Header advice = new Header(
                        false,
                        range.isStatic() ? "static " : "",
                        range.result(),
                        range.name(),
                        range.parameters(),
                        range.passedOn());
                texts.add("exec " + extras.refined(advice).asDeclaration(selector.targetName()) + " "
                        + bodies.ofAdvice(advice, id));
            } else {
                // A member that uses others mostly keeps out of their way.
                String prefix = usable.isEmpty() || dice.percent(25)
                        ? dice.pick(prefixes)
                        : aspect.toLowerCase(Locale.ROOT) + declarations + "#";
                Header add = adds.under(selector, prefix);
                texts.add("add " + extras.refined(add).asDeclaration(selector.targetName())
                        + (add.isField() ? bodies.initialiser(add) : " " + bodies.ofAdd(add, id)));
                added.add(add);
                usable.add(add);
            }
        }
        written.add(new Written(selector, added));
        List<String> onClass = new ArrayList<>(extras.onClass(selector, usable));
        onClass.addAll(extras.atSites(selector, usable));
        declarations += onClass.size();
        if (range == null) {
            return Stream.concat(texts.stream(), onClass.stream())
                    .map(text -> selector.around(List.of(text)))
                    .collect(Collectors.joining());
        }
        texts.addAll(onClass);
        return selector.around(texts);
    }
}
