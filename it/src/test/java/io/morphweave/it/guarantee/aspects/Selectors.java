package io.morphweave.it.guarantee.aspects;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.List;

/** Makes up what blocks match. */
final class Selectors {
    private final Dice dice;
    private final Extras extras;

    Selectors(Dice dice, Extras extras) {
        this.extras = extras;
        this.dice = dice;
    }

    Selector fresh() {
        if (dice.percent(22)) {
            return new Selector(target(), "R", null, "", null, false);
        }
        Header range = dice.percent(20) ? field() : method();
        String owner = range.isField() ? "" : dice.maybe(14, "Base", "Base", "Mid", "I", "Gen<String>", "Y");
        owner = owner.isEmpty() ? owner : extras.or(owner, "Gen<?>", "Cell<? extends Number>", "Cell<? super Integer>");
        return conditioned(new Selector(target(), result(), range, owner, null, false), 22);
    }

    /** One that differs in one respect at most, so that the two nearly clash or nearly cover each other. */
    Selector near(Selector other) {
        Header range = other.range();
        int change = range == null ? 0 : dice.below(7);
        if (range != null && change > 0) {
            Header drawn = range.isField() ? field() : method();
            range = new Header(
                    range.isField(),
                    (change == 1 || change == 2 ? drawn : range).modifiers(),
                    (change == 3 ? drawn : range).result(),
                    range.name(),
                    (change == 4 ? drawn : range).parameters(),
                    (change == 5 ? drawn : range).thrown());
        }
        Selector near = new Selector(
                change == 0 ? target() : other.target(),
                change == 3 ? result() : other.result(),
                range,
                other.owner(),
                change == 3 || change == 4 ? null : other.condition(),
                other.mustExist());
        return conditioned(near, change == 6 ? 60 : 0);
    }

    private Selector conditioned(Selector selector, int chance) {
        Header range = selector.range();
        if (range == null || !dice.percent(chance)) {
            return selector;
        }
        boolean mustExist = dice.percent(50);
        boolean isField = dice.percent(15);
        List<String> more = new ArrayList<>(range.parameters());
        more.add(0, "int");
        List<List<String>> lists = List.of(
                List.of(), range.parameters(), more, List.of(dice.pick(Words.TYPES)), List.of(mustExist ? "int" : "W"));
        Header condition = new Header(
                isField,
                dice.maybe(25, "public ", "@A ", "!final "),
                range.result().equals("void")
                        ? "int"
                        : dice.pick(range.result(), range.result(), dice.pick(Words.TYPES), "Z"),
                dice.percent(65) ? range.name() : dice.pick(Words.NAMES),
                isField ? List.of() : dice.pick(lists),
                mustExist && !isField ? " !throws" : "");
        return new Selector(selector.target(), selector.result(), range, selector.owner(), condition, mustExist);
    }

    private String target() {
        return extras.or(plainTarget(), "X extends Gen<?>", "X extends Gen<?>", "X extends Cell<?>");
    }

    private String plainTarget() {
        return dice.pick(
                "X",
                "X",
                "X",
                "X",
                "X",
                "X",
                "X extends Base",
                "X extends Base",
                "X extends Mid",
                "X extends I",
                "X extends I",
                "X extends J",
                "X extends Gen<?>",
                "X extends Base & I",
                "X extends I & J",
                "@A X",
                "@A X",
                "@B X",
                "@A X extends Base",
                "Base",
                "Base",
                "Mid",
                "I",
                "I",
                "J",
                "Leaf");
    }

    private String result() {
        return extras.or(
                dice.pick("R", "R", "R", "R", "R", "ref R", "ref R", "R extends Number", "R extends CharSequence"),
                "R extends Comparable<R>",
                "R extends Gen<?>",
                "R extends List<? extends Number>");
    }

    private Header method() {
        String modifiers = dice.maybe(25, "@A ", "@B ", "!@A ", "@A+ ", "!@A+ ")
                + dice.maybe(
                        35,
                        "public ",
                        "public ",
                        "!public ",
                        "private ",
                        "!private ",
                        "protected ",
                        "final ",
                        "!final ",
                        "abstract ",
                        "!abstract ")
                + dice.maybe(10, "static ");
        String fixed = extras.orLoose(dice.pick(Words.TYPES));
        String parameters = dice.pick(
                "U",
                "U",
                "U",
                "U",
                "U",
                "U",
                "",
                "",
                "",
                "V",
                "V",
                "V,U",
                fixed,
                fixed + ",U",
                "U," + fixed,
                "List<V>",
                "V[]");
        parameters = extras.or(parameters, "V,V,U", "V,V,U", "Cell<V>,U", "List<? extends V>,U");
        return new Header(
                false,
                modifiers,
                dice.percent(65)
                        ? "R"
                        : dice.pick(
                                "void", "void", "List<R>", "R[]", dice.pick(Words.TYPES), "Object", "String", "int"),
                name(),
                parameters.isEmpty() ? List.of() : List.of(parameters.split(",")),
                dice.maybe(
                        35, " !throws", " !throws", " !throws", " throws E", " throws E", " throws F", " throws Oops"));
    }

    private Header field() {
        String modifiers = dice.maybe(20, "@A ", "!@A ", "@B ")
                + dice.maybe(40, "!final ", "!final ", "final ", "public ", "private ", "!private ")
                + dice.maybe(20, "static ");
        return new Header(true, modifiers, dice.percent(75) ? "R" : dice.pick(Words.TYPES), name(), List.of(), "");
    }

    private String name() {
        return dice.percent(85) ? "m" : dice.pick(Words.NAMES);
    }
}
