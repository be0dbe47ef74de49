package io.morphweave.aspects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemoizeTest {
    private int runs;

    @Memoize
    private long fibonacci(int n) {
        runs++;
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }

    @Test
    void recursionComputesEachValueOnce() {
        assertThat(fibonacci(90)).isEqualTo(2880067194370816120L);
        assertThat(runs).isEqualTo(91);
    }

    @Memoize
    int again(String same) {
        return ++runs < 3 ? again(same) + 1 : 0;
    }

    @Test
    void aCallMayNeedItsOwnArguments() {
        assertThat(List.of(again("a"), again("a"), runs)).containsExactly(2, 2, 3);
    }

    @Memoize
    <T> T echo(T value) {
        runs++;
        return value;
    }

    @Memoize
    void start() {
        runs++;
    }

    @Test
    void keepsNullAndVoid() {
        assertThat(this.<String>echo(null)).isNull();
        assertThat(this.<String>echo(null)).isNull();
        start();
        start();
        assertThat(runs).isEqualTo(2);
    }

    @Memoize
    static Object shared(int key) {
        return new Object();
    }

    @Memoize
    static Object shared(Integer key) {
        return new Object();
    }

    interface Defaulted {
        @Memoize
        default List<Object> holding() {
            return new ArrayList<>(List.of(this));
        }
    }

    static class Inheriting implements Defaulted {}

    record Point(int x) {
        @Memoize
        List<Object> holding() {
            return new ArrayList<>(List.of(this));
        }
    }

    @Test
    void eachOverloadAndEachObjectHasItsOwnCache() {
        Point point = new Point(1);
        Defaulted defaulted = new Inheriting();

        assertThat(shared(1)).isSameAs(shared(1)).isNotSameAs(shared(Integer.valueOf(1)));
        assertThat(point.holding()).isSameAs(point.holding()).isNotSameAs(new Point(1).holding());
        assertThat(defaulted.holding()).isSameAs(defaulted.holding()).isNotSameAs(new Inheriting().holding());
    }

    @Test
    void aResultThatHoldsItsReceiverDoesNotKeepItAlive() {
        assertThat(Threads.isCollected(new WeakReference<>(new Point(1).holding())))
                .isTrue();
        assertThat(Threads.isCollected(new WeakReference<>(new Inheriting().holding())))
                .isTrue();
    }

    @Memoize
    int sum(int[]... rows) {
        runs++;
        return rows[0][0] + rows[0][1];
    }

    @Test
    void arraysCountByTheContentThatTheyHadAtTheCall() {
        int[] row = {1, 2};
        assertThat(sum(row)).isEqualTo(3);
        row[0] = 5;
        assertThat(List.of(sum(row), sum(new int[] {1, 2}), runs)).containsExactly(7, 3, 2);
    }

    @Memoize
    int failsOnce() throws IOException {
        if (++runs == 1) {
            throw new IOException("first");
        }
        return runs;
    }

    @Test
    void keepsNoException() throws IOException {
        assertThatThrownBy(this::failsOnce).isExactlyInstanceOf(IOException.class);
        assertThat(List.of(failsOnce(), failsOnce())).containsExactly(2, 2);
    }

    record Box<T>(T value) {}

    @Test
    void aGenericMethodTellsEqualArgumentsOfDifferentClassesApart() {
        List<UnaryOperator<Object>> nestings = List.of(
                it -> it,
                List::of,
                Set::of,
                Optional::of,
                Box::new,
                it -> Map.of("key", new Box<>(List.of(it))),
                it -> Map.of(it, 1),
                it -> new Object[] {it});
        for (UnaryOperator<Object> nest : nestings) {
            Object first = nest.apply(new ArrayList<>());
            Object second = nest.apply(new LinkedList<>());

            assertThat(echo(first)).isSameAs(first);
            assertThat(echo(second)).isSameAs(second);
            assertThat(echo(nest.apply(new ArrayList<>()))).isSameAs(first);
        }
        echo(new Object[] {"a"});
        assertThat(echo(new String[] {"a"})).isExactlyInstanceOf(String[].class);
    }

    static class Chooser<T> {
        @Memoize
        T pick(T value, List<String> reasons) {
            return value;
        }

        @Memoize
        List<?> pick(List<?> values) {
            return values;
        }

        @Memoize
        Object pick(Collection<?> values) {
            return values;
        }
    }

    @Test
    void classesCountOnlyWhereTheResultTypeMayDependOnThem() {
        Chooser<Object> chooser = new Chooser<>();
        List<String> array = new ArrayList<>();
        List<String> linked = new LinkedList<>();
        chooser.pick(array, array);
        chooser.pick(array);
        chooser.pick((Collection<String>) array);

        assertThat(chooser.pick(linked, array)).isSameAs(linked);
        assertThat(chooser.pick(new ArrayList<>(), linked)).isSameAs(array);
        assertThat(chooser.pick(linked)).isSameAs(linked);
        assertThat(chooser.pick((Collection<String>) linked)).isSameAs(array);
    }

    @Memoize(maximumSize = 10)
    Object bounded(int key) {
        return new Object();
    }

    @Test
    void holdsNoMoreThanItsBound() {
        List<Object> first = IntStream.range(0, 200).mapToObj(this::bounded).toList();

        assertThat(IntStream.range(0, 200).filter(key -> bounded(key) == first.get(key)))
                .hasSizeBetween(1, 10);
    }

    @Memoize(expireAfterWrite = 1, unit = TimeUnit.NANOSECONDS)
    Object fleeting() {
        return new Object();
    }

    @Test
    void expires() {
        Object first = fleeting();
        for (long start = System.nanoTime(); System.nanoTime() - start < 10; ) {
            Thread.onSpinWait();
        }
        assertThat(fleeting()).isNotSameAs(first);
    }

    @Memoize(maximumSize = -1)
    void wrong() {}

    @Test
    void namesAWrongElement() {
        assertThatThrownBy(this::wrong)
                .hasMessage(
                        "@Memoize on io.morphweave.aspects.MemoizeTest.wrong: maximumSize is -1, but must be at least 0");
    }
}
