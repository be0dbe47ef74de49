package io.morphweave.it.guarantee.gradual;

import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Dice;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Writing {@code dyn} for any types of a correct program leaves it correct, with the same results. */
class GradualGuaranteeTest {
    private static final long SEED = Long.getLong("guarantee.seed", 1);
    private static final int PROGRAMS = Integer.getInteger("guarantee.tries", 2);
    private static final int PROGRAMS_PER_COMPILATION = 4;

    /** The chance that a type is {@code dyn}, for each version. The first is the program as it was drawn. */
    private static final List<Integer> CHANCES = List.of(0, 25, 60, 100);

    @Test
    void dynInThePlaceOfAnyTypesChangesNoResult(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path work) throws Exception {
        Dice dice = new Dice(SEED);
        for (int first = 0; first < PROGRAMS; first += PROGRAMS_PER_COMPILATION) {
            compare(
                    Files.createDirectory(work.resolve("from" + first)),
                    Math.min(PROGRAMS_PER_COMPILATION, PROGRAMS - first),
                    dice);
        }
    }

    private static void compare(Path folder, int programs, Dice dice) throws Exception {
        for (int program = 0; program < programs; program++) {
            Draft draft = Draft.draw(dice);
            for (int chance : CHANCES) {
                String name = nameOf(program, chance);
                Files.writeString(
                        Files.createDirectory(folder.resolve(name)).resolve("Main.mj"),
                        draft.version(name, chance, dice));
            }
        }
        Path out = folder.resolve("out");
        morphweave("compile", "-d", out, filesIn(folder, ".mj")).succeeded();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {out.toUri().toURL()}, GradualGuaranteeTest.class.getClassLoader())) {
            for (int program = 0; program < programs; program++) {
                Object typed = run(loader, nameOf(program, 0));
                for (int chance : CHANCES.subList(1, CHANCES.size())) {
                    String name = nameOf(program, chance);
                    assertThat(run(loader, name)).as("%s", folder.resolve(name)).isEqualTo(typed);
                }
            }
        }
    }

    private static String nameOf(int program, int chance) {
        return "p" + program + "dyn" + chance;
    }

    private static Object run(ClassLoader loader, String name) throws ReflectiveOperationException {
        return loader.loadClass(name + ".Main").getMethod("run").invoke(null);
    }
}
