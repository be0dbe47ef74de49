package io.morphweave.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.morphweave.runtime.internal.Switchable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AspectsTest {
    private static final Executor NEW_THREAD = task -> new Thread(task).start();

    @Test
    void disablingHoldsForAllThreadsAndOneAspect() {
        @Switchable
        class Off {}
        @Switchable
        class On {}

        Aspects.disable(Off.class);
        Aspects.disable(Off.class);
        assertThat(isActiveElsewhere(Off.class)).isFalse();
        assertThat(Aspects.isActive(On.class)).isTrue();

        Aspects.enable(Off.class);
        assertThat(Aspects.isActive(Off.class)).isTrue();
    }

    @Test
    void suspensionsOverlapAndCloseOnceFromAnyThread() {
        @Switchable
        class Trace {}

        Aspects.Suspension first = Aspects.suspend(Trace.class);
        Aspects.Suspension second = Aspects.suspend(Trace.class);
        first.close();
        first.close();
        assertThat(Aspects.isActive(Trace.class)).isFalse();
        assertThat(isActiveElsewhere(Trace.class)).isTrue();

        CompletableFuture.runAsync(second::close, NEW_THREAD).join();
        assertThat(Aspects.isActive(Trace.class)).isTrue();
    }

    @Test
    void disablingAndSuspendingDoNotUndoEachOther() {
        @Switchable
        class Trace {}

        try (Aspects.Suspension off = Aspects.suspend(Trace.class)) {
            Aspects.enable(Trace.class);
            assertThat(Aspects.isActive(Trace.class)).isFalse();
            Aspects.disable(Trace.class);
        }
        assertThat(Aspects.isActive(Trace.class)).isFalse();
    }

    @Test
    void eachThreadSeesItsOwnSuspensionsUnderContention() {
        @Switchable
        class Trace {}
        Runnable work = () -> {
            for (int i = 0; i < 20_000; i++) {
                try (Aspects.Suspension off = Aspects.suspend(Trace.class)) {
                    Aspects.enable(Trace.class);
                    assertThat(Aspects.isActive(Trace.class)).isFalse();
                }
                assertThat(Aspects.isActive(Trace.class)).isTrue();
            }
        };

        CompletableFuture.allOf(IntStream.range(0, 4)
                        .mapToObj(i -> CompletableFuture.runAsync(work, NEW_THREAD))
                        .toArray(CompletableFuture[]::new))
                .join();
    }

    @Test
    void namesAClassThatIsNotSwitchable() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Aspects.disable(String.class))
                .withMessage("java.lang.String is not declared as a switchable aspect");
    }

    private static boolean isActiveElsewhere(Class<?> aspect) {
        return CompletableFuture.supplyAsync(() -> Aspects.isActive(aspect), NEW_THREAD)
                .join();
    }
}
