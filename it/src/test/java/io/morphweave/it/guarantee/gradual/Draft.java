package io.morphweave.it.guarantee.gradual;

import io.morphweave.it.guarantee.Dice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A correct program in which {@code [[T]]} marks each type that may become {@code dyn}. The marks {@code [[T@key]]} of
 * one key change together, since classes override exactly.
 */
record Draft(String text) {
    private static final Pattern MARK = Pattern.compile("\\[\\[(.+?)(?:@(\\w+))?]](?!])");
    private static final int STATEMENTS_PER_PROGRAM = 14;

    private static final List<String> STATEMENTS = List.of(
            "out.add($int);",
            "out.add($long);",
            "out.add($double);",
            "out.add($boolean);",
            "out.add($String);",
            "out.add($String);",
            "i = $int;",
            "s = $String;",
            "label += $int;",
            "count -= $int;",
            "l *= $int;",
            "d += $long;",
            "c++;",
            "b &= $boolean;",
            "ints[$int & 1] += $int;",
            "ints[0]--;",
            "words[0] = $String;",
            "cell.value = $String;",
            "cell.number *= $int;",
            "names.add($String);",
            "animal = $Animal;",
            "dog.PREFIX#name = $String;",
            "boxed = $int;",
            "{ [[String]] local = $String; out.add(local.length()); }",
            "{ var local = $int; out.add(local + 1); }",
            "if ($boolean) out.add($int); else out.add($char);",
            "for ([[int]] n = 0; n < 2; n++) out.add(n + $int);",
            "for ([[String]] name : names) out.add(name.length());",
            "for ([[int]] n : ints) out.add(n * 2);",
            "{ [[int]] left = 2; while (left-- > 0) out.add(left); }",
            "switch ($int & 1) { case 0: out.add($String); break; default: out.add($int); }",
            "switch (s) { case \"start\" -> out.add(1); default -> out.add(2); }",
            "switch (c) { case 'c' -> out.add(1); default -> out.add(2); }",
            "if (animal instanceof Dog found) out.add(found.legs());",
            "{ Function<[[String]], [[Integer]]> size = String::length; out.add(size.apply($String) + 1); }",
            "{ IntUnaryOperator doubling = Main::twice; out.add(doubling.applyAsInt($int)); }",
            "{ List<[[String]]> copy = new ArrayList<>(List.of($String)); out.add(copy.get(0).length()); }",
            "{ List<[[String]]> copy = names; out.add(copy.stream().map(name -> name.length()).toList()); }",
            "{ Optional<[[String]]> maybe = Optional.of($String); out.add(maybe.orElse($String).trim()); }",
            "{ [[Animal]] own = new Dog() { [[int@legs]] legs() { return 3; } }; out.add(own.legs()); }",
            "{ Counted<Dog> counted = new Counted<Dog>(); out.add(counted.say($String) + counted.calls); }",
            "switch (colour) { case RED -> out.add($int); }",
            "synchronized (cell) { out.add($int); }",
            "try ([[Door]] door = new Door(out)) { out.add(door.knock()); }",
            "try { [[RuntimeException]] failure = new IllegalStateException($String); throw failure; }"
                    + " catch (IllegalStateException e) { out.add(e.getMessage()); }",
            "{ [[String]] kept = $String; Supplier<[[String]]> later = () -> kept.trim(); out.add(later.get().length()); }",
            "{ [[String]] kept = $String; Supplier<String> later = kept::trim; out.add(later.get()); }",
            "names.forEach((Consumer<String>) name -> out.add(name.length()));",
            "{ int[] fresh = new int[$int & 3]; out.add(fresh.length); }",
            "{ String[] fresh = {$String, $String}; out.add(fresh[1]); }",
            "{ long wide = $int; double wider = $long; out.add(wide + wider); }");

    private static final String PROGRAM = """
            package PREFIX;
            import java.util.*;
            import java.util.function.*;

            enum Colour { RED }
            record Pair([[String]] left, [[int]] right) {}
            class Cell<T> {
              [[T]] value;
              [[int]] number;
              Cell([[T]] value, [[int]] number) { this.value = value; this.number = number; }
              [[T]] get() { return value; }
            }
            class Door implements AutoCloseable {
              private final [[List<Object>]] log;
              Door([[List<Object>]] log) { this.log = log; }
              [[String@knock]] knock() { return "knock"; }
              public void close() { log.add("closed"); }
            }
            interface Pet {}
            class Animal {
              [[int@legs]] legs() { return 2; }
              public [[String@said]] say([[String@word]] word) { return "animal " + word; }
              [[Animal]] self() { return this; }
            }
            class Dog extends Animal {
              @Override [[int@legs]] legs() { return super.legs() * 2; }
              @Override public [[String@said]] say([[String@word]] word) { return super.say(word.trim()) + "!"; }
            }
            class Puppy extends Dog implements Pet {}
            class Counted<X> extends X {
              [[int]] calls = 0;
              <R, U*> [m] for (public R m(U) : X.methods)
              public R m(U u) { calls++; [[R]] result = super.m(u); return result; }
            }

            aspect Care {
              add [[String]] Animal.PREFIX#name = "rex";
              add [[String]] Animal.PREFIX#eat([[String]] food, [[int]] grams) { return food + grams; }
              add [[String]] Dog.PREFIX#eat([[String]] food, [[int]] grams) { return food.length() + ":" + (grams + 1); }
              add [[String]] Puppy.PREFIX#eat([[String]] food, [[int]] grams) { return this.PREFIX#name + food; }
              add [[int]] Pet.PREFIX#age([[int]] years) { return 0; }
              add [[int]] Animal.PREFIX#age([[int]] years) { return years + this.legs(); }
              add [[int]] Dog.PREFIX#age([[int]] years) { return years * 7; }
              add [[String]] Collection<?>.PREFIX#tag([[String]] mark) { return mark; }
              add [[String]] List<?>.PREFIX#tag([[String]] mark) { return mark.trim() + this.size(); }
              exec [[String@knock]] Door.knock() { [[String]] sound = proceed(); return sound.toUpperCase(); }
            }

            public class Main {
              static [[int]] count = 3;
              static [[String]] label = "label";

              static [[int]] twice([[int]] n) { return n * 2; }
              static [[int]] sum(int... all) { [[int]] sum = 0; for ([[int]] n : all) sum += n; return sum; }
              static [[String]] greet([[String]] name, [[int]] times) { return name.repeat(times & 1); }
              static [[String]] show(int n) { return "int"; }
              static [[String]] show(double n) { return "double"; }
              static [[String]] show(String text) { return "text"; }
              static <T> T same(T value) { return value; }

              public static List<Object> run() {
                List<Object> out = new ArrayList<>();
                [[int]] i = 11;
                [[long]] l = 1L << 40;
                [[double]] d = 1.5;
                [[char]] c = 'c';
                [[boolean]] b = true;
                [[Integer]] boxed = 1000;
                [[String]] s = "start";
                [[int[]]] ints = new int[] {1, 2};
                [[String]][] words = new String[] {"first"};
                [[List<String>]] names = new ArrayList<String>(List.of("ann", "bo"));
                Map<[[String]], [[Integer]]> lengths = new HashMap<String, Integer>(Map.of("one", 3));
                [[Cell<String>]] cell = new Cell<String>("held", 4);
                [[UnaryOperator<String>]] shout = (UnaryOperator<String>) text -> text + "!";
                [[Colour]] colour = Colour.RED;
                [[Animal]] animal = new Animal();
                [[Dog]] dog = new Dog();
            STATEMENTS
                out.add(List.of(i, l, d, c, b, boxed, s, ints[0], ints[1], words[0], count, label, cell.number));
                return out;
              }
            }
            """;

    static Draft draw(Dice dice) {
        Expressions expressions = new Expressions(dice);
        return new Draft(PROGRAM.replace(
                "STATEMENTS",
                Stream.generate(() -> "    " + expressions.fill(dice.pick(STATEMENTS), 2))
                        .limit(STATEMENTS_PER_PROGRAM)
                        .collect(Collectors.joining("\n"))));
    }

    /** The program in a package and under a prefix of this name. Each marked type is {@code dyn} with this chance. */
    String version(String name, int percent, Dice dice) {
        Map<String, Boolean> byKey = new HashMap<>();
        return MARK.matcher(text.replace("PREFIX", name)).replaceAll(mark -> {
            String key = mark.group(2);
            boolean isDyn =
                    key == null ? dice.percent(percent) : byKey.computeIfAbsent(key, fresh -> dice.percent(percent));
            return isDyn ? "dyn" : mark.group(1);
        });
    }
}
