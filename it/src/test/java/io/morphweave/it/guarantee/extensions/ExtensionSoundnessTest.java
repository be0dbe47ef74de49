package io.morphweave.it.guarantee.extensions;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Dice;
import io.morphweave.it.guarantee.Seeded;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.typesystem.Code;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/**
 * Whenever {@code check} accepts adds on parameterised types, on classes of the JDK and without bodies, each call runs a
 * most specific body, whichever classes are woven.
 */
class ExtensionSoundnessTest {
    private static final Set<Code> OF_PROOFS = Set.of(Code.DUPLICATE_MEMBER, Code.OVERRIDE_CONFLICT);
    private static final int WEAVES_PER_ASPECT = 3;

    private final Bench bench = new Bench(Family.LIBRARY);
    private int tried;
    private int finished;
    private int accepted;
    private int calls;
    private int overridden;
    private int bodiless;

    /** A method of the class {@code Uses}, which makes the call on a receiver of this static type. */
    private record Use(String name, Class<?> type, String element) {
        String source(boolean takesItem) {
            return "  public static Object %s(Object receiver) { return ((%s) receiver).p#m(%s); }%n"
                    .formatted(
                            name,
                            type.getName() + (Family.isGeneric(type) ? "<" + element + ">" : ""),
                            !takesItem ? "" : element.equals("String") ? "\"item\"" : "Integer.valueOf(1)");
        }
    }

    @Property(tries = 40)
    @AddLifecycleHook(Seeded.class)
    void eachCallRunsAMostSpecificBody(@ForAll(supplier = Seeded.class) long seed) throws ReflectiveOperationException {
        tried++;
        Dice dice = new Dice(seed);
        boolean takesItem = dice.percent(30);
        List<Add> adds = IntStream.range(0, dice.between(2, 4))
                .mapToObj(number -> Add.draw(number, takesItem, dice))
                .toList();
        List<Use> uses = usesOf(adds);
        Compiled compiled = bench.compile("aspect Adds {\n"
                + adds.stream().map(add -> add.source(takesItem)).collect(Collectors.joining())
                + "}\n@SuppressWarnings(\"unchecked\") class Uses {\n"
                + uses.stream().map(use -> use.source(takesItem)).collect(Collectors.joining()) + "}\n");
        if (compiled.diagnostics().stream().noneMatch(error -> OF_PROOFS.contains(error.code()))) {
            assertThat(compiled.isAccepted())
                    .as("%s%s", compiled.source(), compiled.diagnostics())
                    .isTrue();
            accepted++;
            for (int i = 0; i < WEAVES_PER_ASPECT; i++) {
                run(
                        compiled,
                        Family.LIBRARY.keySet().stream()
                                .filter(name -> dice.percent(40))
                                .collect(Collectors.toSet()),
                        adds,
                        uses);
            }
        }
        finished++;
    }

    @AfterProperty
    void theRunWasNotEmpty() {
        bench.close();
        System.out.printf(
                "extensions: %d aspects, %d accepted, %d calls, %d of an override, %d without a body%n",
                tried, accepted, calls, overridden, bodiless);
        if (finished == tried) {
            assertThat(accepted).isBetween(tried / 5, tried * 9 / 10);
            assertThat(overridden).isGreaterThan(calls / 20);
            assertThat(bodiless).isPositive();
        }
    }

    private static List<Use> usesOf(List<Add> adds) {
        List<Use> uses = new ArrayList<>();
        for (Class<?> type : Family.TYPES) {
            for (String element : List.of("String", "Integer")) {
                if (Family.holds(type, element) && adds.stream().anyMatch(add -> add.appliesTo(type, element))) {
                    uses.add(new Use("use" + uses.size(), type, element));
                }
            }
        }
        return uses;
    }

    private void run(Compiled compiled, Set<String> unwoven, List<Add> adds, List<Use> uses)
            throws ReflectiveOperationException {
        Weave weave = compiled.weave(Family.LIBRARY, unwoven);
        assertThat(weave.errors())
                .as("%sunwoven: %s", compiled.source(), unwoven)
                .isEmpty();
        ClassLoader loader = weave.load();
        for (Use use : uses) {
            java.lang.reflect.Method method = loader.loadClass("Uses").getMethod(use.name(), Object.class);
            method.setAccessible(true);
            for (Class<?> receiver : Family.TYPES) {
                if (use.type().isAssignableFrom(receiver)
                        && Family.holds(receiver, use.element())
                        && !Modifier.isAbstract(receiver.getModifiers())) {
                    List<Add> applying = adds.stream()
                            .filter(add -> add.appliesTo(receiver, use.element()))
                            .toList();
                    List<Add> best = applying.stream()
                            .filter(add -> applying.stream().noneMatch(other -> other.winsOver(add)))
                            .toList();
                    String call =
                            compiled.source() + use.name() + " on a " + receiver.getName() + ", unwoven: " + unwoven;
                    try {
                        Add ran = adds.get(Integer.parseInt((String) method.invoke(
                                null,
                                loader.loadClass(receiver.getName())
                                        .getConstructor()
                                        .newInstance())));
                        assertThat(ran).as(call).isIn(best);
                        overridden += ran.appliesTo(use.type(), use.element()) ? 0 : 1;
                    } catch (InvocationTargetException e) {
                        assertThat(e.getCause())
                                .as(call)
                                .isInstanceOf(AbstractMethodError.class)
                                .hasMessage(receiver.getName() + " has no body for p#m");
                        assertThat(applying)
                                .as(call)
                                .anyMatch(add ->
                                        add.isAbstract() && applying.stream().noneMatch(other -> other.winsOver(add)));
                        assertThat(compiled.diagnostics())
                                .as(call)
                                .anyMatch(warning -> warning.code() == Code.UNCOVERED_ADD);
                        bodiless++;
                    }
                    calls++;
                }
            }
        }
    }
}
