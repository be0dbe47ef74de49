package io.morphweave.aspects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.aspects.MemoCache.Stats;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public class MemoCacheTest {
    private final AtomicInteger version = new AtomicInteger();

    @Memoize(maximumSize = 3)
    private int next(long key) {
        return version.incrementAndGet();
    }

    @Test
    void dropsOneResultOrAllOfOneObjectAndCounts() {
        MemoCache cache = MemoCache.of(this, "next");
        MemoCacheTest other = new MemoCacheTest();
        cache.invalidateAll();
        assertThat(cache.stats()).isEqualTo(new Stats(0, 0, 0, 0));

        assertThat(List.of(next(1), next(2), other.next(1))).containsExactly(1, 2, 1);
        cache.invalidate(1);
        assertThat(List.of(next(1), next(2))).containsExactly(3, 2);
        assertThat(cache.stats()).isEqualTo(new Stats(1, 3, 0, 2));

        cache.invalidateAll();
        assertThat(List.of(next(2), other.next(1))).containsExactly(4, 1);
        IntStream.range(10, 20).forEach(this::next);
        assertThat(cache.stats()).isEqualTo(new Stats(1, 14, 8, 3));
    }

    @Memoize
    static Object fresh(int key) {
        return new Object();
    }

    @Logged(level = System.Logger.Level.OFF)
    @Memoize
    static Object fresh(Integer key) {
        return new Object();
    }

    @Memoize
    static Object fresh(String... keys) {
        return new Object();
    }

    @Test
    void tellsOverloadsApart() {
        Object primitive = fresh(1);
        Object boxed = fresh(Integer.valueOf(1));
        MemoCache.of(MemoCacheTest.class, "fresh", Integer.class).invalidate(1);

        assertThat(fresh(1)).isSameAs(primitive);
        assertThat(fresh(Integer.valueOf(1))).isNotSameAs(boxed);
    }

    @Test
    void takesVariableArgumentsInEachForm() {
        MemoCache cache = MemoCache.of(MemoCacheTest.class, "fresh", String[].class);
        List.of(fresh("a", "b"), fresh("c"), fresh("d"), fresh(), fresh((String[]) null), fresh("kept"));
        cache.invalidate("a", "b");
        cache.invalidate((Object[]) new String[] {"c"});
        cache.invalidate((Object) new String[] {"d"});
        cache.invalidate();
        cache.invalidate((Object[]) null);

        assertThat(cache.stats().size()).isEqualTo(1);
    }

    interface Source<T> {
        @Memoize
        default List<T> wrap(T value) {
            return new ArrayList<>(List.of(value));
        }
    }

    static class Words implements Source<String> {
        @Memoize
        @Override
        public List<String> wrap(String value) {
            return Source.super.wrap(value);
        }
    }

    @Test
    void reachesTheMethodsThatAnOverrideCalls() {
        Words words = new Words() {};
        List<String> first = words.wrap("a");
        MemoCache.of(words, "wrap").invalidate("a");

        assertThat(words.wrap("a")).isNotSameAs(first);
    }

    @Test
    void dropsEqualArgumentsOfEveryClass() {
        Source<Object> source = new Source<>() {};
        List.of(source.wrap(new ArrayList<>()), source.wrap(new LinkedList<>()), source.wrap("kept"));
        MemoCache cache = MemoCache.of(source, "wrap");
        cache.invalidate(List.of());

        assertThat(cache.stats()).isEqualTo(new Stats(0, 3, 0, 1));
    }

    @Test
    void namesWhatIsWrong() {
        assertThatThrownBy(() -> MemoCache.of(this, "toString")).hasMessageContaining("toString is not memoized");
        assertThatThrownBy(() -> MemoCache.of(this, "next", int.class))
                .hasMessageContainingAll("next(int) is not memoized", "next(long)");
        assertThatThrownBy(() -> MemoCache.of(MemoCacheTest.class, "fresh")).hasMessageContaining("is overloaded");
        assertThatThrownBy(() -> MemoCache.of(MemoCacheTest.class, "next")).hasMessageContaining("for each object");
        assertThatThrownBy(() -> MemoCache.of(this, "next").invalidate("a"))
                .hasMessageEndingWith("next(long) cannot take the arguments (String)");
        assertThatThrownBy(() -> MemoCache.of(this, "next").invalidate()).hasMessageEndingWith("the arguments ()");
    }

    @Logged(level = System.Logger.Level.OFF)
    @Retry
    @Memoize
    <T extends Number> Object layered(T key) {
        return new Object();
    }

    @Logged(level = System.Logger.Level.OFF)
    @Memoize
    <T> Object layered(List<T> key) {
        return new Object();
    }

    @Test
    void tellsGenericOverloadsApartInsideOtherAdvice() {
        Object number = layered(1);
        Object list = layered(List.of(1));
        MemoCache.of(this, "layered", Number.class).invalidate(1);

        assertThat(layered(1)).isNotSameAs(number);
        assertThat(layered(List.of(1))).isSameAs(list);
        assertThat(MemoCache.of(this, "layered", List.class).stats()).isEqualTo(new Stats(1, 1, 0, 1));
    }

    @Test
    void refusesAProxy() {
        Words target = new Words();
        Object proxy = Proxy.newProxyInstance(
                Source.class.getClassLoader(),
                new Class<?>[] {Source.class},
                (self, method, arguments) -> method.invoke(target, arguments));

        assertThatThrownBy(() -> MemoCache.of(proxy, "wrap")).hasMessageContaining("is a proxy");
    }

    @Test
    void refusesAnUnwovenMethodAndLooksPastAnUnwovenOverride(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Unwoven.java"), """
                import io.morphweave.aspects.*;
                public class Unwoven extends MemoCacheTest.Prices {
                  @Memoize public Object price() { return super.price(); }
                  @Memoize public Object own() { return this; }
                  public static class Advised extends Unwoven implements org.springframework.aop.SpringProxy {}
                }
                """);
        Path marker = Files.writeString(
                folder.resolve("SpringProxy.java"), "package org.springframework.aop; public interface SpringProxy {}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-d",
                                folder.toString(),
                                source.toString(),
                                marker.toString()))
                .isZero();
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Prices unwoven =
                    (Prices) loader.loadClass("Unwoven").getConstructor().newInstance();
            Object advised =
                    loader.loadClass("Unwoven$Advised").getConstructor().newInstance();
            unwoven.price();

            assertThat(MemoCache.of(unwoven, "price").stats()).isEqualTo(new Stats(0, 1, 0, 1));
            assertThatThrownBy(() -> MemoCache.of(unwoven, "own")).hasMessageContaining("own() has no cache");
            assertThatThrownBy(() -> MemoCache.of(advised, "price")).hasMessageContaining("is a proxy");
        }
    }

    public static class Prices {
        @Memoize
        public Object price() {
            return new Object();
        }
    }

    private final CountDownLatch begun = new CountDownLatch(1);
    private final CountDownLatch mayEnd = new CountDownLatch(1);

    @Memoize(maxWaitMillis = Long.MAX_VALUE)
    int held(String key) throws InterruptedException {
        int run = version.incrementAndGet();
        if (run == 1) {
            begun.countDown();
            mayEnd.await();
        }
        return run;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aComputationThatBeganBeforeADropIsNeitherJoinedNorKept(boolean all) throws Exception {
        Threads.Running<Integer> stale = Threads.start(() -> held("a"));
        begun.await();
        if (all) {
            MemoCache.of(this, "held").invalidateAll();
        } else {
            MemoCache.of(this, "held").invalidate("a");
        }
        assertThat(held("a")).isEqualTo(2);
        mayEnd.countDown();

        assertThat(List.of(stale.result(), held("a"))).containsExactly(1, 2);
    }

    @Test
    void aDropOfOtherArgumentsLeavesAComputationAlone() throws Exception {
        Threads.Running<Integer> first = Threads.start(() -> held("a"));
        begun.await();
        MemoCache.of(this, "held").invalidate("b");
        mayEnd.countDown();

        assertThat(List.of(first.result(), held("a"))).containsOnly(1);
    }

    @Memoize
    int read() {
        int seen = version.get();
        Thread.yield();
        return seen;
    }

    @Test
    void eachRacingThreadSeesItsOwnChange() throws Exception {
        MemoCache cache = MemoCache.of(this, "read");

        assertThat(Threads.race(thread -> IntStream.range(0, 2000).allMatch(round -> {
                    int written = version.incrementAndGet();
                    cache.invalidate();
                    return read() >= written;
                })))
                .containsOnly(true);
    }
}
