package io.morphweave.it.guarantee.aspects;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.List;

/** Makes up the headers of added members. Most follow their pattern, as those that people write do. */
final class Adds {
    private final Dice dice;
    private final Extras extras;

    Adds(Dice dice, Extras extras) {
        this.extras = extras;
        this.dice = dice;
    }

    Header under(Selector selector, String prefix) {
        Header range = selector.range();
        String name = prefix + (selector.binds("m") && dice.percent(95) ? "m" : dice.pick("foo", "foo", "run", "size"));
        String modifiers =
                dice.maybe(12, "private ") + dice.maybe(range != null && range.isStatic() ? 75 : 8, "static ");
        if (dice.percent(16)) {
            String type = type(selector);
            return new Header(
                    true,
                    modifiers + dice.maybe(Words.valueOf(type).isPresent() ? 15 : 0, "final "),
                    type,
                    name,
                    List.of(),
                    "");
        }
        String thrown = range == null ? "" : range.passedOn();
        return new Header(
                false,
                modifiers + dice.maybe(7, "final ", "final ", "synchronized "),
                range != null && dice.percent(65) ? range.result() : dice.percent(20) ? "void" : type(selector),
                name,
                parameters(selector),
                thrown.isEmpty() ? dice.maybe(14, " throws Oops", " throws SubOops") : thrown);
    }

    private List<String> parameters(Selector selector) {
        Header range = selector.range();
        List<String> parameters = new ArrayList<>(range == null ? List.of() : range.parameters());
        if (dice.percent(parameters.isEmpty() ? 25 : 12)) {
            parameters.add(dice.percent(50) ? 0 : parameters.size(), type(selector));
        } else if (!parameters.isEmpty() && dice.percent(6)) {
            parameters.remove(dice.below(parameters.size()));
        }
        return parameters;
    }

    private String type(Selector selector) {
        if (dice.percent(6)) {
            return selector.targetName();
        }
        if (selector.binds("R") && dice.percent(45)) {
            return dice.pick("R", "R", "R", "List<? extends R>", "List<R>", "R[]");
        }
        return selector.binds("V") && dice.percent(40)
                ? dice.pick("V", "List<V>", "V[]")
                : extras.orLoose(dice.pick(Words.TYPES));
    }
}
