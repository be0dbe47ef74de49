package io.morphweave.it.guarantee.programs;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Draws the types and signatures that one type can name. */
final class Signatures {
    private static final List<String> NAMES = List.of("foo", "size", "run", "get", "put", "bar");
    private static final List<String> TYPES = List.of(
            "int",
            "int",
            "long",
            "double",
            "boolean",
            "Object",
            "Object",
            "String",
            "String",
            "Integer",
            "Number",
            "CharSequence",
            "List<String>",
            "List<String>",
            "List<Integer>",
            "List<Integer>",
            "List",
            "int[]",
            "Integer[]",
            "String[]",
            "v.Base",
            "v.Mid");
    private static final List<String> LOOSE_TYPES = List.of(
            "v.Cell<?>",
            "v.Cell<?>",
            "v.Cell<? extends Number>",
            "v.Cell<? super Integer>",
            "v.Cell<String>",
            "v.Cell",
            "v.Gen<?>",
            "List<?>",
            "List<? extends Number>",
            "List<? super Integer>",
            "List<? extends List<?>>");
    private static final Map<String, List<String>> SUBTYPES = Map.of(
            "Object",
            List.of("String", "Integer", "Number", "CharSequence", "v.Base", "List<String>", "int[]"),
            "Number",
            List.of("Integer"),
            "CharSequence",
            List.of("String"),
            "v.Base",
            List.of("v.Mid"),
            "List",
            List.of("List<String>", "List<Integer>"),
            "List<?>",
            List.of("List<String>", "List<? extends Number>"),
            "v.Cell<?>",
            List.of("v.Cell<String>", "v.Cell<? extends Number>"));

    private final Dice dice;
    private final Draft type;
    private final List<Draft> earlier;

    Signatures(Dice dice, Draft type, List<Draft> earlier) {
        this.dice = dice;
        this.type = type;
        this.earlier = earlier;
    }

    String name() {
        return dice.pick(NAMES);
    }

    String fieldType(boolean isStatic) {
        return anyType(variables(isStatic));
    }

    Header fresh(boolean isStatic) {
        List<String> variables = variables(isStatic);
        String bound = dice.maybe(15, "Object", "Object", "Number", variables.isEmpty() ? "Comparable<M>" : "T");
        if (!bound.isEmpty()) {
            variables.add("M");
        }
        List<String> parameters = new ArrayList<>();
        for (int i = dice.pick(List.of(0, 0, 0, 1, 1, 1, 2, 3)); i > 0; i--) {
            parameters.add(anyType(variables));
        }
        if (dice.percent(14)) {
            parameters.addAll(0, Collections.nCopies(2, dice.pick(LOOSE_TYPES)));
        }
        if (dice.percent(8)) {
            parameters.add(dice.pick("int...", "String...", "Integer..."));
        }
        List<String> thrown = dice.percent(72)
                ? List.of()
                : List.of(dice.pick(
                                "v.Oops",
                                "v.Oops",
                                "v.SubOops",
                                "Exception",
                                "IllegalStateException",
                                "v.Oops, java.io.IOException")
                        .split(", "));
        return new Header(bound, dice.percent(20) ? "void" : anyType(variables), name(), parameters, thrown);
    }

    /** The signature of an unrelated method, so that the two can meet in a later subtype. */
    Header echo(boolean isStatic) {
        List<Header> known = earlier.stream()
                .flatMap(draft -> draft.methods.stream())
                .map(Draft.Method::header)
                .toList();
        if (known.isEmpty()) {
            return fresh(isStatic);
        }
        Header header = dice.pick(known);
        if (variables(isStatic).isEmpty()) {
            header = header.filledIn("String");
        }
        boolean widens = type.isInterface() && header.returnsReference() && dice.percent(40);
        return widens ? header.with("Object", header.thrown()) : header;
    }

    /** One that overrides these, if their results and throws clauses allow any. */
    Header overriding(List<Draft.Method> inherited) {
        List<Header> headers = inherited.stream().map(Draft.Method::header).toList();
        Header header = headers.stream()
                .filter(each -> !each.result().equals("Object"))
                .findFirst()
                .orElse(headers.get(0));
        List<String> thrown = header.thrown().stream()
                .filter(exception ->
                        headers.stream().allMatch(each -> each.thrown().contains(exception)))
                .filter(exception -> dice.percent(80))
                .map(exception -> exception.equals("v.Oops") && dice.percent(40) ? "v.SubOops" : exception)
                .toList();
        boolean narrows = SUBTYPES.containsKey(header.result()) && dice.percent(60);
        header = header.with(narrows ? dice.pick(SUBTYPES.get(header.result())) : header.result(), thrown);
        boolean erases = dice.percent(header.parameters().toString().contains("<") ? 60 : 20);
        return erases ? header.erased(type.bound.isEmpty() ? "Object" : type.bound) : header;
    }

    private List<String> variables(boolean isStatic) {
        return new ArrayList<>(isStatic || type.bound.isEmpty() ? List.of() : List.of("T"));
    }

    private String anyType(List<String> variables) {
        if (!variables.isEmpty() && dice.percent(45)) {
            return dice.pick("%s", "%s", "%s", "%s", "List<%s>", "List<? extends %s>", "%s[]", "v.Cell<? super %s>")
                    .formatted(dice.pick(variables));
        }
        List<Draft> own = Stream.concat(earlier.stream().filter(other -> other.isVisibleIn(type)), Stream.of(type))
                .toList();
        if (dice.percent(12)) {
            Draft other = dice.pick(own);
            return other.name() + (other.bound.isEmpty() ? "" : dice.maybe(50, "<?>"));
        }
        return dice.pick(dice.percent(15) ? LOOSE_TYPES : TYPES);
    }
}
