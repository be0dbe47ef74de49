package io.morphweave.it.guarantee.morphing;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Dice;
import io.morphweave.it.guarantee.Seeded;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.it.guarantee.honesty.Printed;
import io.morphweave.it.guarantee.programs.Javac;
import io.morphweave.it.guarantee.programs.Program;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/** The guarantee for morphing classes: accepted ones work for every argument, and printed examples break the others. */
class MorphingTest {
    private static final int PROGRAMS = Integer.getInteger("guarantee.tries", 0) / 10 + 4;
    private static final String LISTED_CAUSES =
            "(?s).*(which is (final|abstract|an interface|not an interface|an enum|a record)|has a wildcard|not"
                    + " accessible|nothing implements the abstract method|(toString|size)\\(\\) can't .*: that is"
                    + " final).*";
    private static final java.util.regex.Pattern INSTANCE = java.util.regex.Pattern.compile(
            "(?s)would (?:give|let) (\\w+<.*?>+) (?:.*, but (\\S.*) has no method `(.*)`)?.*");

    private final Map<Integer, Program> programs = new HashMap<>();
    private final Map<Integer, Bench> benches = new HashMap<>();
    private final Map<String, Integer> counts = new TreeMap<>();
    private boolean hasFailed;

    /** A class of a program, and a way to write it as a type argument. */
    private record Argument(Class<?> type, String written) {}

    @Property(tries = 30)
    @AddLifecycleHook(Seeded.class)
    void aMorphingClassIsSoundOrItsExamplesAreTrue(@ForAll(supplier = Seeded.class) long seed) {
        hasFailed = true;
        Morphs.Morph morph = Morphs.generate(seed);
        int index = (int) (seed % PROGRAMS);
        Program program = programs.computeIfAbsent(index, Programs::generate);
        Bench bench = benches.computeIfAbsent(index, key -> new Bench(program.classes()));
        List<Diagnostic> errors = errorsOf(bench.compile(morph.source()));
        count(errors.isEmpty() ? "accepted" : "rejected");
        try {
            if (errors.isEmpty()) {
                instantiate(morph, program, bench, new Dice(seed));
            }
            for (Diagnostic error : errors) {
                count(error.code().label());
                Optional<Printed> example = Printed.in(error);
                if (example.isPresent()) {
                    requireTrue(morph, example.get());
                    count(error.code().label() + " with an example");
                }
            }
        } catch (AssertionError | ReflectiveOperationException | RuntimeException | LinkageError e) {
            throw new AssertionError(e + "\n" + morph.source() + (errors.isEmpty() ? program : ""), e);
        }
        hasFailed = false;
    }

    @AfterProperty
    void theRunWasNotEmpty() {
        benches.values().forEach(Bench::close);
        System.out.println("morphing: " + counts);
        if (!hasFailed) {
            assertThat(counts)
                    .containsKeys(
                            "bad instantiations",
                            "duplicate-member with an example",
                            "override-conflict with an example");
            assertThat(counts.get("instances")).isGreaterThan(2 * counts.get("accepted"));
            assertThat(counts.get("calls of generated overrides")).isGreaterThan(counts.get("accepted"));
        }
    }

    private void instantiate(Morphs.Morph morph, Program program, Bench bench, Dice dice)
            throws ReflectiveOperationException {
        List<Argument> arguments = argumentsIn(program, morph.bound(), dice);
        int firstLine = (int) morph.source().lines().count() + 2;
        Compiled compiled = bench.compile(morph.source() + user(arguments));
        List<Argument> good = new ArrayList<>(arguments);
        for (Diagnostic error : errorsOf(compiled)) {
            assertThat(error.code()).as(error.headline()).isEqualTo(Code.BAD_INSTANTIATION);
            Argument argument = arguments.get(error.position().line() - firstLine);
            // Only a generic argument can give two of its members one identity.
            if (argument.type().getTypeParameters().length == 0
                    || !error.message().contains("would both give it")) {
                assertThat(error.message()).matches(LISTED_CAUSES);
            }
            good.remove(argument);
            count("bad instantiations");
        }
        compiled = compiled.isAccepted() ? compiled : bench.compile(morph.source() + user(good));
        ClassLoader loader = load(compiled, program.classes());
        for (int i = 0; i < good.size(); i++) {
            Inspection inspection = new Inspection(
                    loader.loadClass("p.Use").getDeclaredField("f" + i).getType());
            inspection.run(loader.loadClass(good.get(i).type().getName()));
            count("instances");
            counts.merge("calls", inspection.calls(), Integer::sum);
            counts.merge("calls of generated overrides", inspection.overrides(), Integer::sum);
        }
    }

    /** With the proofs off, the generator of instances must find the fault that the note tells of. */
    private static void requireTrue(Morphs.Morph morph, Printed example) throws ReflectiveOperationException {
        java.util.regex.Matcher claim = INSTANCE.matcher(example.outcome());
        assertThat(claim.matches()).as("%s", example).isTrue();
        Map<String, byte[]> classes = new TreeMap<>(Vocabulary.classes());
        classes.putAll(
                Javac.compile(Map.of("p/Example", example.source()), classes).classesOrFail());
        boolean isAbsence = claim.group(2) != null;
        try (Bench bench = new Bench(classes)) {
            Compiled compiled = bench.compile(
                    morph.withoutBodies() + "class Use { " + claim.group(isAbsence ? 2 : 1) + " f; }", Set.of());
            if (isAbsence) {
                Class<?> receiver = load(compiled, classes)
                        .loadClass("p.Use")
                        .getDeclaredField("f")
                        .getType();
                assertThat(Stream.concat(Stream.of(receiver.getMethods()), Stream.of(receiver.getDeclaredMethods())))
                        .as("%s", example)
                        .filteredOn(method -> !Modifier.isPrivate(method.getModifiers()))
                        .noneMatch(
                                method -> method.getName().equals(claim.group(3).replace('#', '$')));
            } else {
                assertThat(errorsOf(compiled))
                        .as("%s", example)
                        .anyMatch(error -> error.message()
                                .matches("(?s).*(twice|would both give|can't override|inherits both).*"));
            }
        }
    }

    private static List<Argument> argumentsIn(Program program, String bound, Dice dice) throws ClassNotFoundException {
        ClassLoader loader = program.load();
        Class<?> limit = bound.isEmpty() ? Object.class : loader.loadClass("v." + bound);
        List<Argument> arguments = new ArrayList<>();
        for (String name : program.classes().keySet()) {
            Class<?> type = loader.loadClass(name.replace('/', '.'));
            if (isVisible(type) && limit.isAssignableFrom(type) && !name.matches("v/(Trace|.*Oops|A|B)")) {
                boolean isRaw = type.getTypeParameters().length == 0 || dice.percent(20);
                arguments.add(new Argument(type, type.getCanonicalName() + (isRaw ? "" : argumentFor(type, dice))));
            }
        }
        return arguments;
    }

    private static String argumentFor(Class<?> generic, Dice dice) {
        java.lang.reflect.Type bound = generic.getTypeParameters()[0].getBounds()[0];
        if (bound instanceof ParameterizedType recursive && recursive.getRawType() == generic) {
            return "<?>";
        }
        String exact = bound == Number.class ? "Integer" : "String";
        return "<" + dice.pick(exact, exact, exact, "?", "? extends " + exact, "? super " + exact) + ">";
    }

    private static boolean isVisible(Class<?> type) {
        return type.getCanonicalName() != null
                && (Modifier.isPublic(type.getModifiers())
                        || (type.getPackageName().equals("p") && !Modifier.isPrivate(type.getModifiers())))
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static String user(List<Argument> arguments) {
        return IntStream.range(0, arguments.size())
                .mapToObj(i -> "  M<" + arguments.get(i).written() + "> f" + i + ";\n")
                .collect(Collectors.joining("", "class Use {\n", "}\n"));
    }

    private static ClassLoader load(Compiled compiled, Map<String, byte[]> library) {
        assertThat(errorsOf(compiled)).isEmpty();
        Weave weave = compiled.weave(library);
        assertThat(weave.errors()).isEmpty();
        return weave.load();
    }

    private static List<Diagnostic> errorsOf(Compiled compiled) {
        return compiled.diagnostics().stream().filter(Diagnostic::isError).toList();
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }
}
