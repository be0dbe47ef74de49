package io.morphweave.weaver.internal.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeltaTest {
    @Test
    void restoresAnyArrayFromAnyOther() {
        Random random = new Random(7);
        for (int round = 0; round < 2000; round++) {
            byte[] source = bits(random);
            byte[] target = bits(random);

            assertThat(Delta.apply(source, Delta.between(source, target))).isEqualTo(target);
        }
    }

    @Test
    void aMovedRunCostsAFewBytes() {
        byte[] target = new byte[10_000];
        new Random(7).nextBytes(target);
        byte[] source = new byte[20_000];
        System.arraycopy(target, 0, source, 15_000, 4000);
        System.arraycopy(target, 4000, source, 100, 6000);

        assertThat(Delta.between(source, target)).hasSizeLessThanOrEqualTo(12);
    }

    @Test
    void aSourceThatHasShrunkDoesNotFit() {
        byte[] source = "a class file of some length".getBytes(StandardCharsets.UTF_8);

        assertThat(Delta.apply(Arrays.copyOf(source, 10), Delta.between(source, source)))
                .isNull();
    }

    private static byte[] bits(Random random) {
        byte[] bytes = new byte[random.nextInt(300)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) -random.nextInt(2);
        }
        return bytes;
    }
}
