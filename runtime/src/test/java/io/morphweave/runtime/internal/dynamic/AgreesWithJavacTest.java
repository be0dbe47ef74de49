package io.morphweave.runtime.internal.dynamic;

import static java.lang.invoke.MethodType.methodType;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.runtime.AmbiguousCallException;
import io.morphweave.runtime.BadCastException;
import io.morphweave.runtime.NoSuchMemberException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random calls and operators must do at run time what javac makes of the same operands with their types written. */
class AgreesWithJavacTest {
    private static final String AMBIGUOUS = "ambiguous";
    private static final String REJECTED = "rejected";
    private static final List<String> PARAMETERS = List.of(
            "int",
            "long",
            "double",
            "char",
            "Integer",
            "Long",
            "Number",
            "Object",
            "Object",
            "Comparable",
            "String",
            "CharSequence",
            "Object[]");
    private static final List<Value> ARGUMENTS = List.of(
            new Value("1", int.class, 1),
            new Value("(byte) 1", byte.class, (byte) 1),
            new Value("'c'", char.class, 'c'),
            new Value("1L", long.class, 1L),
            new Value("(Integer) 1", Object.class, 1),
            new Value("(Character) 'c'", Object.class, 'c'),
            new Value("\"s\"", Object.class, "s"),
            new Value("new String[0]", Object.class, new String[0]),
            new Value("(String) null", String.class, null),
            new Value("null", Object.class, null));
    private static final List<Value> OPERANDS = List.of(
            new Value("true", Object.class, true),
            new Value("false", boolean.class, false),
            new Value("(byte) -128", Object.class, (byte) -128),
            new Value("(short) 32767", Object.class, (short) 32767),
            new Value("(char) 65535", Object.class, (char) 65535),
            new Value("-1", int.class, -1),
            new Value("33", Object.class, 33),
            new Value("16777217", Object.class, 16777217),
            new Value("Integer.MIN_VALUE", Object.class, Integer.MIN_VALUE),
            new Value("Long.MAX_VALUE", Object.class, Long.MAX_VALUE),
            new Value("-4294967299L", long.class, -4294967299L),
            new Value("16777216f", Object.class, 16777216f),
            new Value("0.1f", float.class, 0.1f),
            new Value("0.0", Object.class, 0.0),
            new Value("-1e30", Object.class, -1e30),
            new Value("Double.NaN", Object.class, Double.NaN));

    @TempDir
    Path folder;

    private final Random random = new Random(7);
    private final StringBuilder members = new StringBuilder();
    private final List<Trial> trials = new ArrayList<>();

    @Test
    void overloads() throws Throwable {
        for (int group = 0; group < 80; group++) {
            String name = "m" + group;
            int arity = 1 + random.nextInt(2);
            Set<String> erasures = new LinkedHashSet<>();
            for (int i = 0; i < 6; i++) {
                boolean isVarargs = random.nextInt(3) == 0;
                int count = isVarargs ? 1 + random.nextInt(2) : arity;
                String list = IntStream.range(0, count)
                        .mapToObj(p -> any(PARAMETERS) + (isVarargs && p == count - 1 ? "..." : "") + " p" + p)
                        .collect(Collectors.joining(", "));
                if (erasures.add(list.replace("...", "[]"))) {
                    members.append("public static String %s(%s) { return \"%s\"; } ".formatted(name, list, list));
                }
            }
            for (int i = 0; i < 6; i++) {
                List<Value> arguments = Stream.generate(() -> any(ARGUMENTS))
                        .limit(i == 0 ? arity - 1 : arity)
                        .toList();
                String list = arguments.stream().map(Value::source).collect(Collectors.joining(", "));
                trials.add(new Trial("return " + name + "(" + list + ");", "call", name, arguments));
            }
        }
        assertThat(compare()).contains(AMBIGUOUS, REJECTED).hasSizeGreaterThan(50);
    }

    @Test
    void operators() throws Throwable {
        for (String operator : "+ - * / % << >> >>> & | ^ < <= > >= == != += -= *= /= <<= >>>= &=".split(" ")) {
            for (int i = 0; i < 20; i++) {
                Value left = any(OPERANDS);
                Value right = any(OPERANDS);
                boolean isEquality = operator.equals("==") || operator.equals("!=");
                // Java rejects this comparison. With dyn it is one of two objects.
                if (!isEquality || left.value() instanceof Boolean == right.value() instanceof Boolean) {
                    String code =
                            "var a = %s; var b = %s; return a %s b;".formatted(left.source(), right.source(), operator);
                    trials.add(new Trial(code, "operator", operator, List.of(left, right)));
                }
            }
        }
        for (String operator : "+ - ~ ! ++ --".split(" ")) {
            for (Value operand : OPERANDS) {
                String code = "var a = %s; return %sa;".formatted(operand.source(), operator);
                trials.add(new Trial(code, "operator", operator, List.of(operand)));
            }
        }
        assertThat(compare()).contains(REJECTED, true, false).hasSizeGreaterThan(50);
    }

    /** Gives the distinct outcomes. */
    private List<Object> compare() throws Throwable {
        Map<Integer, String> errors = Compiled.errors(folder, program(Set.of()));
        assertThat(Compiled.errors(folder, program(errors.keySet()))).isEmpty();
        List<Object> outcomes = new ArrayList<>();
        try (URLClassLoader loader = Compiled.loader(folder)) {
            Object program = loader.loadClass("Program").getConstructor().newInstance();
            for (int i = 0; i < trials.size(); i++) {
                String error = errors.get(i + 2);
                Object expected = error == null
                        ? program.getClass().getMethod("t" + i).invoke(null)
                        : error.endsWith(AMBIGUOUS) ? AMBIGUOUS : REJECTED;
                Trial trial = trials.get(i);
                assertThat(trial.run(program)).as(trial.code()).isEqualTo(expected);
                outcomes.add(expected);
            }
        }
        return outcomes.stream().distinct().toList();
    }

    /** Trial {@code i} stands on line {@code i + 2}. */
    private Map<String, String> program(Set<Integer> without) {
        StringBuilder text = new StringBuilder("public class Program { " + members + "\n");
        for (int i = 0; i < trials.size(); i++) {
            text.append(
                    without.contains(i + 2)
                            ? "\n"
                            : "public static Object t" + i + "() { "
                                    + trials.get(i).code() + " }\n");
        }
        return Map.of("Program", text + "}");
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private record Value(String source, Class<?> declared, Object value) {}

    private record Trial(String code, String kind, String name, List<Value> given) {
        Object run(Object program) throws Throwable {
            List<Value> operands = new ArrayList<>(given);
            if (kind.equals("call")) {
                operands.add(0, new Value("", Object.class, program));
            }
            MethodType type = methodType(
                    Object.class,
                    operands.stream().<Class<?>>map(Value::declared).toList());
            try {
                return Use.of(MethodHandles.lookup(), kind, name, type)
                        .on(operands.stream().map(Value::value).toArray());
            } catch (AmbiguousCallException e) {
                return AMBIGUOUS;
            } catch (NoSuchMemberException | BadCastException e) {
                return REJECTED;
            }
        }
    }
}
