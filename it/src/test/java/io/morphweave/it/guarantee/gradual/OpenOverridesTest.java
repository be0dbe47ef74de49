package io.morphweave.it.guarantee.gradual;

import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Dice;
import io.morphweave.runtime.BadCastException;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Through any static type, accepted adds that differ by {@code dyn} run a most specific body, or else fail in a guard
 * that the argument does not pass.
 */
class OpenOverridesTest {
    private static final Pattern ERROR = Pattern.compile("Main\\.mj:(\\d+):\\d+: error\\[([a-z-]+)]");
    private static final List<String> CLASSES = List.of("A", "B", "C", "D", "E", "F");

    @Test
    void anAcceptedFamilyRunsAMostSpecificBody(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path work) throws Exception {
        Dice dice = new Dice(Long.getLong("guarantee.seed", 1));
        List<List<OpenAdd>> drawn = Stream.generate(() -> OpenAdd.draw(dice))
                .limit(Integer.getInteger("guarantee.tries", 40))
                .toList();
        List<List<OpenAdd>> accepted = accepted(drawn, work.resolve("Main.mj"));
        assertThat(accepted).hasSizeGreaterThan(drawn.size() / 4);

        Path out = work.resolve("out");
        morphweave("compile", "-d", out, Files.writeString(work.resolve("Main.mj"), source(accepted, true)))
                .succeeded();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {out.toUri().toURL()}, getClass().getClassLoader())) {
            for (int family = 0; family < accepted.size(); family++) {
                for (String className : CLASSES) {
                    judge(loader, family, accepted.get(family), loader.loadClass(className));
                }
            }
        }
    }

    private static List<List<OpenAdd>> accepted(List<List<OpenAdd>> families, Path file) throws IOException {
        Set<Integer> rejected = new HashSet<>();
        ERROR.matcher(morphweave("check", Files.writeString(file, source(families, false)))
                        .err())
                .results()
                .forEach(error -> {
                    assertThat(error.group(2)).as("%s", error.group()).isEqualTo("override-conflict");
                    rejected.add(Integer.parseInt(error.group(1)) - 1);
                });
        return IntStream.range(0, families.size())
                .filter(i -> !rejected.contains(i))
                .mapToObj(families::get)
                .toList();
    }

    /** Each family is an aspect on a line of its own. */
    private static String source(List<List<OpenAdd>> families, boolean withCalls) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < families.size(); i++) {
            String prefix = "f" + i;
            text.append("aspect Family").append(i).append(" { ");
            families.get(i).forEach(add -> text.append(add.declaration(prefix)));
            for (OpenAdd add : withCalls ? families.get(i) : List.<OpenAdd>of()) {
                text.append(" static java.util.function.UnaryOperator<Object> via%s = %s;"
                        .formatted(add.type(), add.call(prefix)));
            }
            text.append(" }\n");
        }
        return text + OpenAdd.HIERARCHY;
    }

    private static void judge(ClassLoader loader, int family, List<OpenAdd> adds, Class<?> receiver)
            throws ReflectiveOperationException {
        Map<OpenAdd, Class<?>> applying = new LinkedHashMap<>();
        for (OpenAdd add : adds) {
            applying.put(add, loader.loadClass(add.type()));
        }
        applying.values().removeIf(target -> !target.isAssignableFrom(receiver));
        Constructor<?> constructor = receiver.getDeclaredConstructor();
        constructor.setAccessible(true);
        for (OpenAdd called : applying.keySet()) {
            String story = "%s through %s with %s".formatted(receiver.getName(), called.type(), adds);
            try {
                Object ran = call(loader.loadClass("Family" + family), called).apply(constructor.newInstance());
                Class<?> holder = loader.loadClass(OpenAdd.TYPES.get((Integer) ran));
                assertThat(applying).as(story).containsValue(holder);
                // Only below the static type are an extension's type arguments known.
                assertThat(applying.keySet())
                        .filteredOn(other ->
                                !other.isExtension() || applying.get(called).isAssignableFrom(applying.get(other)))
                        .as("overrides of %s's body for %s", holder.getName(), story)
                        .noneMatch(other -> other.isConsistentWith(called) && wins(applying.get(other), holder));
            } catch (BadCastException e) {
                assertThat(applying.keySet())
                        .as("%s for %s", e, story)
                        .anyMatch(other -> !other.takesArgumentOf(called));
            }
        }
    }

    private static boolean wins(Class<?> one, Class<?> other) {
        return !one.equals(other)
                && (one.isInterface() == other.isInterface() ? other.isAssignableFrom(one) : other.isInterface());
    }

    @SuppressWarnings("unchecked") // The generated source declares it so.
    private static UnaryOperator<Object> call(Class<?> family, OpenAdd add) throws ReflectiveOperationException {
        Field field = family.getDeclaredField("via" + add.type());
        field.setAccessible(true);
        return (UnaryOperator<Object>) field.get(null);
    }
}
