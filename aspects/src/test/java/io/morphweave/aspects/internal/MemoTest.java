package io.morphweave.aspects.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemoTest {
    private long now;

    /** For a call at each of these minutes, the minute at which its result was computed. */
    private List<Object> computedAt(long afterWrite, long afterAccess, int... minutes) {
        Memo memo = new Memo(
                new MemoPolicy(getClass(), "m", 10, afterWrite, afterAccess, TimeUnit.MINUTES, 0), this, () -> now);
        return IntStream.of(minutes).mapToObj(minute -> call(memo, minute)).toList();
    }

    private Object call(Memo memo, int minute) {
        now = TimeUnit.MINUTES.toNanos(minute);
        Answer answer = memo.find(List.of());
        if (answer instanceof Computation computation) {
            computation.keep(minute);
            computation.end();
            return minute;
        }
        return answer.result();
    }

    @Test
    void expiresAfterAWrite() {
        assertThat(computedAt(5, 0, 0, 4, 5, 9)).containsExactly(0, 0, 5, 5);
    }

    @Test
    void expiresAfterTheLastUse() {
        assertThat(computedAt(0, 5, 0, 4, 8, 13)).containsExactly(0, 0, 0, 13);
    }

    @Test
    void aBoundOfZeroKeepsNothingEvenWithoutParameters() {
        Memo memo = new Memo(new MemoPolicy(getClass(), "m", 0, 0, 0, TimeUnit.MINUTES, 0), this, () -> now);

        assertThat(List.of(call(memo, 1), call(memo, 2))).containsExactly(1, 2);
    }

    @Test
    void lastsForEverByDefault() {
        assertThat(computedAt(0, 0, 0, 50_000_000)).containsExactly(0, 0);
    }
}
