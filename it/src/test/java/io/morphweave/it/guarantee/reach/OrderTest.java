package io.morphweave.it.guarantee.reach;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Dice;
import io.morphweave.it.guarantee.Seeded;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.it.guarantee.programs.Javac;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.runtime.Aspects;
import java.lang.reflect.InvocationTargetException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/** {@code after} runs once per object, all advice in the order of {@code precedes}, and none while it is off. */
class OrderTest {
    private int tried;
    private int passed;
    private int objects;
    private long afters;
    private int reordered;
    private int switchedOff;

    @Property(tries = 6)
    @AddLifecycleHook(Seeded.class)
    void adviceRunsInOrder(@ForAll(supplier = Seeded.class) long seed) throws ReflectiveOperationException {
        tried++;
        Dice dice = new Dice(seed);
        List<Chain> classes = Chain.draw(dice);
        List<Layer> layers = Layer.draw(dice, classes.size());
        int excluded = dice.percent(30) ? dice.below(classes.size()) : -1;
        String source = layers.stream().map(Layer::source).collect(Collectors.joining("", "import k.*;\n", ""));
        String shown =
                source + classes.stream().map(Chain::source).collect(Collectors.joining()) + "without K" + excluded;
        ClassLoader loader = weave(source, classes, excluded).load();

        List<Layer> active = Layer.order(layers);
        reordered += active.equals(active.stream()
                        .sorted(Comparator.comparing(Layer::name))
                        .toList())
                ? 0
                : 1;
        compare(loader, classes, new Expectation(classes, active, excluded), shown);
        for (Layer layer : layers) {
            if (layer.isSwitchable()) {
                Class<?> aspect = loader.loadClass(layer.name());
                List<Layer> others =
                        active.stream().filter(other -> other != layer).toList();
                Aspects.disable(aspect);
                compare(loader, classes, new Expectation(classes, others, excluded), shown + ", disabled: " + aspect);
                Aspects.enable(aspect);
                Aspects.Suspension off = Aspects.suspend(aspect);
                compare(loader, classes, new Expectation(classes, others, excluded), shown + ", suspended: " + aspect);
                off.close();
                switchedOff++;
            }
        }
        compare(loader, classes, new Expectation(classes, active, excluded), shown);
        passed++;
    }

    private static Weave weave(String source, List<Chain> classes, int excluded) {
        Map<String, byte[]> program = new TreeMap<>(Vocabulary.classes());
        program.putAll(Javac.compile(
                        classes.stream().collect(Collectors.toMap(type -> "k/" + type.name(), Chain::source)),
                        Vocabulary.classes())
                .classesOrFail());
        try (Bench bench = new Bench(program)) {
            Compiled aspects = bench.compile(source);
            assertThat(aspects.diagnostics()).as(source).isEmpty();
            Weave weave = aspects.weave(program, Set.of("k/K" + excluded));
            assertThat(weave.errors()).as(source).isEmpty();
            return weave;
        }
    }

    private void compare(ClassLoader loader, List<Chain> classes, Expectation expected, String shown)
            throws ReflectiveOperationException {
        List<?> log = (List<?>) loader.loadClass("v.Trace").getField("LOG").get(null);
        for (Chain chain : classes) {
            Class<?> type = loader.loadClass("k." + chain.name());
            for (int maker = 0; maker < chain.makers().size(); maker++) {
                log.clear();
                try {
                    Object object = type.getConstructor(
                                    Collections.nCopies(maker, long.class).toArray(Class<?>[]::new))
                            .newInstance(Collections.nCopies(maker, 0L).toArray());
                    type.getMethod("drive").invoke(object);
                } catch (InvocationTargetException e) {
                    assertThat(e.getCause()).as(shown).isInstanceOf(IllegalStateException.class);
                }
                assertThat(log).as("%s/%d in\n%s", chain.name(), maker, shown).isEqualTo(expected.of(chain, maker));
                objects++;
                afters += log.stream()
                        .filter(line -> line.toString().contains(" on "))
                        .count();
            }
        }
    }

    @AfterProperty
    void theRunWasNotEmpty() {
        System.out.printf(
                "order: %d programs, %d of them reordered; %d aspects switched; %d creations, %d runs of after%n",
                passed, reordered, switchedOff, objects, afters);
        if (passed == tried) {
            assertThat(reordered).isGreaterThan(passed / 4);
            assertThat(switchedOff).isGreaterThan(passed / 2);
            assertThat(afters).isGreaterThan(objects / 2);
        }
    }
}
