package io.morphweave.it.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Dice;
import io.morphweave.lang.Compilation;
import io.morphweave.lang.CompileOptions;
import io.morphweave.lang.ContractCheck;
import io.morphweave.lang.internal.Driver;
import io.morphweave.lang.internal.contracts.proof.Removal;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.proof.Obligation;
import io.morphweave.weaver.Sealer;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program behaves the same whether or not the checks that provably pass are removed. */
class RemovalTest {
    private static final int FLOWS = Integer.getInteger("guarantee.tries", 72);
    private static final List<Long> EXTREMES = List.of(
            0L,
            1L,
            -1L,
            2L,
            5L,
            101L,
            1L << 30,
            (long) Integer.MAX_VALUE,
            Integer.MAX_VALUE - 1L,
            (long) Integer.MIN_VALUE,
            Integer.MIN_VALUE + 1L,
            Long.MAX_VALUE,
            Long.MAX_VALUE - 1,
            Long.MIN_VALUE,
            Long.MIN_VALUE + 1);

    @TempDir
    Path folder;

    @Test
    void removalChangesNoOutcome() throws IOException, ReflectiveOperationException {
        Flows flows = new Flows(new Dice(Long.getLong("guarantee.seed", 1)));
        List<String> lines =
                new ArrayList<>(IntStream.range(0, FLOWS).mapToObj(flows::line).toList());
        for (Diagnostic error : compile(lines, Removal.ON).diagnostics()) {
            assertThat(error.code()).as("%s", error).isEqualTo(Code.CONTRACT);
            lines.set(Objects.requireNonNull(error.position()).line() - 1, "");
        }
        Compilation on = compile(lines, Removal.ON);
        Compilation off = compile(lines, Removal.OFF);
        assertThat(on.contractChecks()).filteredOn(ContractCheck::isRemoved).hasSizeGreaterThan(FLOWS / 8);
        assertThat(off.contractChecks()).hasSameSizeAs(on.contractChecks()).noneMatch(ContractCheck::isRemoved);

        Class<?> lean = load(on);
        int violations = 0;
        for (Method checked : load(off).getDeclaredMethods()) {
            if (checked.getName().matches("run\\d+") && !Modifier.isPrivate(checked.getModifiers())) {
                List<String> expected = outcomes(checked);
                assertThat(outcomes(lean.getDeclaredMethod(checked.getName(), checked.getParameterTypes())))
                        .as(lines.get(Integer.parseInt(checked.getName().substring("run".length()))))
                        .isEqualTo(expected);
                violations += expected.stream().anyMatch(outcome -> outcome.contains("ContractViolation")) ? 1 : 0;
            }
        }
        assertThat(violations).isGreaterThan(FLOWS / 2);
    }

    private Compilation compile(List<String> lines, Removal removal) throws IOException {
        Path source = Files.writeString(folder.resolve("Flows.mj"), "class Flows { " + String.join("\n", lines) + " }");
        return Driver.compile(CompileOptions.of(List.of(source)), EnumSet.allOf(Obligation.class), removal);
    }

    private static Class<?> load(Compilation compilation) throws ClassNotFoundException {
        assertThat(compilation.diagnostics()).isEmpty();
        Compiled compiled = new Compiled("", List.of(), Sealer.seal(Objects.requireNonNull(compilation.translation())));
        return compiled.weave(Map.of()).load().loadClass("Flows");
    }

    private static List<String> outcomes(Method run) throws IllegalAccessException {
        run.setAccessible(true);
        List<? extends Number> values = run.getParameterTypes()[0] == long.class
                ? EXTREMES
                : EXTREMES.stream().map(Long::intValue).distinct().toList();
        List<String> outcomes = new ArrayList<>();
        for (Number x : values) {
            for (Number y : values) {
                try {
                    outcomes.add(x + ", " + y + ": " + run.invoke(null, x, y));
                } catch (InvocationTargetException e) {
                    // The JIT may drop the message of a division by zero.
                    Throwable cause = e.getCause();
                    outcomes.add(
                            x + ", " + y + ": " + (cause instanceof ArithmeticException ? cause.getClass() : cause));
                }
            }
        }
        return outcomes;
    }
}
