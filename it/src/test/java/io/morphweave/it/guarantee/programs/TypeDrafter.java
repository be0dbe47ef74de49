package io.morphweave.it.guarantee.programs;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Drafts the types of a program, each on top of the earlier ones. */
final class TypeDrafter {
    private final Dice dice;
    private final List<Draft> vocabulary = vocabulary();
    private final List<Draft> drafts = new ArrayList<>();

    private TypeDrafter(Dice dice) {
        this.dice = dice;
    }

    static List<Draft> draft(Dice dice) {
        TypeDrafter hierarchy = new TypeDrafter(dice);
        int count = dice.between(6, 12);
        while (hierarchy.drafts.size() < count) {
            Draft type = hierarchy.next(dice.percent(hierarchy.drafts.size() < count / 2 ? 40 : 10));
            if (type.kind == Draft.Kind.CLASS && hierarchy.drafts.size() + 1 < count && dice.percent(30)) {
                hierarchy.mirror(type);
            }
            new MemberDrafter(dice, type, hierarchy.drafts).fill();
            hierarchy.drafts.add(type);
        }
        return hierarchy.drafts;
    }

    private Draft next(boolean isInterface) {
        Draft.Kind kind = isInterface
                ? Draft.Kind.INTERFACE
                : dice.percent(86) ? Draft.Kind.CLASS : dice.pick(List.of(Draft.Kind.ENUM, Draft.Kind.RECORD));
        List<Draft> hosts = drafts.stream().filter(draft -> draft.outer == null).toList();
        Draft outer = !hosts.isEmpty() && dice.percent(15) ? dice.pick(hosts) : null;
        Draft type = new Draft(
                kind,
                outer == null ? dice.pick("p", "p", "q", "p.r") : outer.packageName,
                kind.name().substring(0, 1) + drafts.size());
        type.outer = outer;
        type.annotations = MemberDrafter.annotations(dice);
        type.access = outer == null
                ? dice.maybe(75, "public ")
                : outer.isInterface() ? "public " : MemberDrafter.access(dice);
        type.bound = kind == Draft.Kind.ENUM
                ? ""
                : dice.maybe(
                        40,
                        "Object",
                        "Object",
                        "Object",
                        "Number",
                        "CharSequence",
                        "Comparable<T>",
                        type.name() + "<T>");
        if (kind == Draft.Kind.CLASS) {
            type.isAbstract = dice.percent(20);
            type.isFinal = !type.isAbstract && dice.percent(8);
            if (dice.percent(85)) {
                inherit(type, Draft.Kind.CLASS);
            }
        }
        for (int i = dice.between(0, 2); i > 0; i--) {
            inherit(type, Draft.Kind.INTERFACE);
        }
        return type;
    }

    /** Gives the class a new interface that a method of its superclass implements, perhaps through a bridge. */
    private void mirror(Draft type) {
        List<Header> given = type.above().values().stream()
                .map(same -> same.get(0))
                .filter(method -> !method.owner().isInterface() && method.is("public") && !method.is("static"))
                .map(Draft.Method::header)
                .filter(header -> !header.mentionsClassVariable())
                .toList();
        if (given.isEmpty()) {
            return;
        }
        Draft wanted = new Draft(Draft.Kind.INTERFACE, type.packageName, "I" + drafts.size());
        Header header = dice.pick(given);
        String argument = "";
        if (header.returnsReference() && header.bound().isEmpty() && dice.percent(50)) {
            wanted.bound = "Object";
            argument = header.result();
            header = header.with("T", header.thrown());
        }
        new MemberDrafter(dice, wanted, drafts).declare("public ", false, header, false);
        drafts.add(wanted);
        type.parents.add(new Draft.Parent(wanted, argument));
    }

    private void inherit(Draft type, Draft.Kind kind) {
        Predicate<Draft> fits = other -> other.kind == kind
                && !other.isFinal
                && other.isVisibleIn(type)
                && type.parents.stream().noneMatch(parent -> parent.type() == other);
        List<Draft> own = drafts.stream().filter(fits).toList();
        Draft parent = dice.pick(
                !own.isEmpty() && dice.percent(70)
                        ? own
                        : vocabulary.stream().filter(fits).toList());
        List<String> arguments = new ArrayList<>(
                switch (parent.bound) {
                    case "" -> List.of("");
                    case "Number" -> List.of("", "Integer", "Integer", "Number");
                    case "CharSequence" -> List.of("", "String", "String", "CharSequence");
                    case "Comparable<T>" -> List.of("", "String", "Integer");
                    case "Object" ->
                        List.of(
                                "",
                                "String",
                                "String",
                                "Integer",
                                "Object",
                                "List<String>",
                                "v.Base",
                                "Integer[]",
                                "v.Cell<?>");
                    default -> List.of(type.name() + (type.bound.isEmpty() ? "" : "<T>")); // It bounds itself.
                });
        if (!type.bound.isEmpty() && (parent.bound.equals(type.bound) || parent.bound.equals("Object"))) {
            arguments.addAll(Collections.nCopies(arguments.size(), "T"));
        }
        type.parents.add(new Draft.Parent(parent, dice.pick(arguments)));
    }

    private static List<Draft> vocabulary() {
        Draft base = known(Draft.Kind.CLASS, "Base", Header.of("Object", "foo"), Header.of("int", "size"));
        Draft mid = known(Draft.Kind.CLASS, "Mid");
        mid.parents.add(new Draft.Parent(base, ""));
        Draft gen = known(Draft.Kind.INTERFACE, "Gen", Header.of("T", "get"), Header.of("void", "put", "T"));
        gen.bound = "Object";
        return List.of(
                base,
                mid,
                gen,
                known(Draft.Kind.INTERFACE, "I", Header.of("Object", "run")),
                known(Draft.Kind.INTERFACE, "J"));
    }

    private static Draft known(Draft.Kind kind, String name, Header... methods) {
        Draft type = new Draft(kind, "v", name);
        Stream.of(methods).forEach(header -> type.methods.add(new Draft.Method(type, "public ", header)));
        return type;
    }
}
