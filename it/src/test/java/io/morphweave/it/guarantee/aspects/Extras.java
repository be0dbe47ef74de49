package io.morphweave.it.guarantee.aspects;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts {@code once}, {@code dyn}, contracts, wildcards, loops, advice at sites and whole-class declarations into generated code.
 * Each use keeps the code's meaning, or throws an
 * {@code AssertionError} if it goes wrong. The dice are its own, so the rest of an aspect does not depend on it.
 */
final class Extras {
    private static final String RUNTIME = "io.morphweave.runtime.";

    private final Dice dice;
    private final int chance;

    /** @param chance in percent, for each place where a use can stand */
    Extras(long seed, int chance) {
        this.dice = new Dice(~seed);
        this.chance = chance;
    }

    /** The aspect's header, which may make it switchable and put it before the other one. */
    String header(String name) {
        return dice.maybe(chance, "switchable ") + "aspect " + name
                + (name.equals("Second") ? dice.maybe(3 * chance, " precedes First") : "");
    }

    /** What a block may also do to its targets as a whole: give them an interface, and run after their constructors. */
    List<String> onClass(Selector selector, List<Header> usable) {
        List<String> texts = new ArrayList<>();
        String target = selector.targetName();
        if (dice.percent(chance)) {
            texts.add("add " + target + " implements " + dice.pick("J", "java.io.Serializable", "RandomAccess") + ";");
        }
        if (!target.matches("[IJ]|Gen.*") && dice.percent(chance)) {
            texts.add("after " + target + ".new() " + new Bodies(dice, this, selector, usable).ofAfter());
        }
        return texts;
    }

    /** The {@code call}, {@code get} and {@code set} advice of a block. Only a woven target has the members that it may use. */
    List<String> atSites(Selector selector, List<Header> usable) {
        Header range = selector.range();
        if (range == null
                || !selector.owner().isEmpty()
                || selector.target().equals("X")
                || !dice.percent(2 * chance)) {
            return List.of();
        }
        String kind = range.isField() ? dice.pick("get", "set") : "call";
        Header own = new Header(
                false,
                range.isStatic() ? "static " : "",
                kind.equals("set") ? "void" : range.result(),
                range.name(),
                kind.equals("set") ? List.of(range.result()) : range.parameters(),
                range.passedOn());
        return List.of(kind + " " + own.asDeclaration(selector.targetName()) + " "
                + new Bodies(dice, this, selector, usable).ofSite(kind, own));
    }

    /** Now and then one of the others, in place of what was drawn. */
    String or(String drawn, String... others) {
        return dice.percent(chance / 2) ? dice.pick(others) : drawn;
    }

    String orLoose(String type) {
        return or(type, "List<?>", "List<? extends Number>", "Cell<?>", "Cell<? extends Number>", "Cell");
    }

    /** Loops over the members of the parameters whose types are matched. */
    List<String> loops(Selector selector, Header own) {
        List<String> loops = new ArrayList<>();
        for (String type : List.of("V", "R")) {
            int first = own.parameters().indexOf(type);
            if (first >= 0 && selector.binds(type) && dice.percent(3 * chance)) {
                loops.add(Loops.over(type, "a" + first, "a" + own.parameters().lastIndexOf(type), dice));
            }
        }
        return loops;
    }

    /** A statement that leaves a serialisable lambda or method reference for the oracle. */
    String task(String target) {
        return "Trace.TASKS.add((java.util.concurrent.Callable<Object> & java.io.Serializable) "
                + dice.pick("() -> " + target + ".class.getName()", "() -> \"text\"", target + ".class::getName")
                + "); ";
    }

    /** Statements that a body can start with. */
    String checks(Selector selector, Header own) {
        List<String> all = new ArrayList<>(ofOnce(selector, own));
        all.addAll(ofDyn(own));
        all.add(task(selector.targetName()));
        all.add("{int n | n >= 0} size = Trace.LOG.size(); size++;");
        all.add(failing("{int n | n < 0} size = Trace.LOG.size();", "ContractViolation"));
        StringBuilder text = new StringBuilder();
        for (int left = 3; left > 0 && dice.percent(2 * chance); left--) {
            text.append("{ ").append(dice.pick(all)).append(" } ");
        }
        return text.toString();
    }

    /** A value that is shared too widely shows as that of another class, member or object. */
    private static List<String> ofOnce(Selector selector, Header own) {
        List<String> all = new ArrayList<>(List.of(
                keeps(selector.targetName() + ".class"),
                "Object[] seen = new Object[2]; for (int i = 0; i < 2; i++) seen[i] = once(member, new Object()); "
                        + require("seen[0] == seen[1]")));
        if (selector.binds("m")) {
            all.add(keeps("nameof(m) + once(" + selector.targetName() + ".class.getName())"));
        }
        if (selector.binds("R")) {
            all.add(keeps("R.class"));
            all.add("List<R> kept = once(new ArrayList<>());");
            all.add("List<R> kept = once(" + (own.isStatic() ? "" : "instance | ") + "member, new ArrayList<>());");
        }
        if (!own.isStatic()) {
            all.add(require("once((Object) this) == (Object) this"));
        }
        return all;
    }

    private static List<String> ofDyn(Header own) {
        List<String> all = new ArrayList<>(List.of(
                failing("dyn text = \"text\"; Integer number = text;", "BadCastException"),
                "dyn text = once((dyn) \"text\"); int length = text.length() + 1; " + require("length == 5")));
        if (!own.isStatic()) {
            all.add("dyn self = this; Object type = self.getClass(); " + require("type == ((Object) this).getClass()"));
        }
        for (int i = 0; i < own.parameters().size(); i++) {
            // No value converts to a pack.
            if (!List.of("U", "W").contains(own.parameters().get(i))) {
                all.add("dyn loose = a" + i + "; " + own.parameters().get(i) + " back = loose;");
            }
        }
        return all;
    }

    /** A {@code return} of a value that depends on nothing. */
    String returnConstant(String value) {
        return dice.percent(chance) ? "return once(" + value + ");" : returning(value);
    }

    String returning(String value) {
        return dice.percent(chance) ? "dyn result = " + value + "; return result;" : "return " + value + ";";
    }

    /** The header with predicates that all generated values meet. */
    Header refined(Header header) {
        return header.isField()
                ? header
                : new Header(
                        false,
                        header.modifiers(),
                        refined(header.result()),
                        header.name(),
                        header.parameters().stream().map(this::refined).toList(),
                        header.thrown());
    }

    private String refined(String type) {
        String predicate = switch (type) {
            case "int", "long" -> "it != -12345";
            case "String", "Object", "R" -> "!\"never\".equals(it)";
            default -> "";
        };
        return !predicate.isEmpty() && dice.percent(chance) ? "{" + type + " it | " + predicate + "}" : type;
    }

    private static String keeps(String value) {
        return require("once(" + value + ").equals(" + value + ")");
    }

    private static String require(String condition) {
        return "if (!(" + condition + ")) throw new AssertionError();";
    }

    private static String failing(String statements, String exception) {
        return "try { " + statements + " throw new AssertionError(); } catch (" + RUNTIME + exception + " expected) {}";
    }
}
