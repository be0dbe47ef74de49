package io.morphweave.it.guarantee.gradual;

import io.morphweave.it.guarantee.Dice;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Draws expressions of an exact type that never throw. In a form, {@code $T} stands for a smaller expression of that
 * sort. No value is widened on its way into a variable, since a {@code dyn} variable would rightly keep the narrow one.
 */
final class Expressions {
    private static final Pattern OPERAND = Pattern.compile("\\$([A-Za-z]+)");

    private static final Map<String, List<String>> LEAVES = Map.of(
            "int", List.of("i", "i", "count", "7", "boxed.intValue()", "ints[1]", "ints.length", "cell.number"),
            "long", List.of("l", "l", "5_000_000_000L"),
            "double", List.of("d", "d", "0.25"),
            "char", List.of("c", "'q'"),
            "boolean", List.of("b", "b", "false"),
            "String", List.of("s", "s", "label", "\"word\"", "names.get(0)", "words[0]", "cell.value"),
            "Animal", List.of("animal", "dog", "new Puppy()", "new Dog()"));

    private static final Map<String, List<String>> FORMS = Map.of(
            "int",
                    List.of(
                            "($int + $int)",
                            "($int * $int)",
                            "($int - $char)",
                            "($int / 3)",
                            "($int << 2)",
                            "($int ^ $int)",
                            "(-$int)",
                            "(~$int)",
                            "(boxed + $int)",
                            "((int) $long)",
                            "((int) $double)",
                            "$String.length()",
                            "$String.indexOf($char)",
                            "Math.max($int, $int)",
                            "twice($int)",
                            "($boolean ? $int : $int)",
                            "names.size()",
                            "ints[$int & 1]",
                            "(i++)",
                            "(i += $int)",
                            "(cell.number = $int)",
                            "$Animal.legs()",
                            "$Animal.PREFIX#age($int)",
                            "sum($int, $int)",
                            "lengths.get(\"one\").intValue()",
                            "(switch ($int & 1) { case 0 -> $int; default -> $int; })"),
            "long",
                    List.of(
                            "($long + $int)",
                            "($int * $long)",
                            "($long >>> 3)",
                            "($long % 1000)",
                            "((long) $int)",
                            "Math.abs($long)",
                            "Long.sum($int, $long)",
                            "(l -= $int)"),
            "double",
                    List.of(
                            "($double * $int)",
                            "($long / 4.0 + $double)",
                            "(-$double)",
                            "Math.floor($double)",
                            "Math.sqrt($int & 15)",
                            "((double) $int)"),
            "char",
                    List.of(
                            "($String + \"z\").charAt(0)",
                            "((char) ('a' + ($int & 7)))",
                            "Character.toUpperCase($char)"),
            "boolean",
                    List.of(
                            "($int < $int)",
                            "($int == $int)",
                            "($long >= $int)",
                            "($double != $int)",
                            "($char > 'f')",
                            "(!$boolean)",
                            "($boolean && $boolean)",
                            "($boolean || $boolean)",
                            "($boolean ^ $boolean)",
                            "$String.isEmpty()",
                            "$String.equals($String)",
                            "names.contains($String)",
                            "($Animal instanceof Dog)",
                            "(animal == dog)",
                            "(s != null)"),
            "String",
                    List.of(
                            "($String + $int)",
                            "($char + $String)",
                            "($String + $double + $boolean)",
                            "$String.toUpperCase()",
                            "$String.concat($String)",
                            "String.valueOf($long)",
                            "show($int)",
                            "show($String)",
                            "show($double)",
                            "greet($String, $int)",
                            "($boolean ? $String : $String)",
                            "$Animal.say($String)",
                            "$Animal.PREFIX#eat($String, $int)",
                            "$Animal.PREFIX#name",
                            "names.PREFIX#tag($String)",
                            "((Collection<String>) names).PREFIX#tag($String)",
                            "same($String)",
                            "shout.apply($String)",
                            "new Cell<String>($String, $int).get()",
                            "new Pair($String, $int).left()",
                            "new StringBuilder($String).append($int).toString()",
                            "String.format(\"%s/%d\", $String, $int)",
                            "String.join(\"-\", names)",
                            "colour.name()"),
            "Animal", List.of("($boolean ? animal : dog)", "same($Animal)", "((Animal) $Animal)", "$Animal.self()"));

    private final Dice dice;

    Expressions(Dice dice) {
        this.dice = dice;
    }

    /** The text with an expression, nested at most so deep, for each {@code $T}. */
    String fill(String text, int depth) {
        return OPERAND.matcher(text).replaceAll(operand -> Matcher.quoteReplacement(of(operand.group(1), depth)));
    }

    private String of(String sort, int depth) {
        return depth == 0 || dice.percent(25)
                ? dice.pick(LEAVES.get(sort))
                : fill(dice.pick(FORMS.get(sort)), depth - 1);
    }
}
