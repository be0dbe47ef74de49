package io.morphweave.weaver.internal.template;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SmapTest {
    private static final String KOTLIN = """
      SMAP
      Cart.kt
      Kotlin
      *S Kotlin
      *F
      + 1 Cart.kt
      shop/Cart
      + 2 _Collections.kt
      kotlin/collections/CollectionsKt
      %s*L
      1#1,20:1
      1549#2,3:21
      %s*S KotlinDebug
      *F
      + 1 Cart.kt
      shop/Cart
      *L
      7#1:21,3
      *E
      """;

    @Test
    void linesJoinTheFirstStratumOfAnotherCompilersMap() {
        Smap map = Smap.parse(KOTLIN.formatted("", ""));
        assertThat(map.lastLine()).isEqualTo(23);

        map.addLines("Trace.mj", "log/Trace.mj", 5, 2, 24);

        assertThat(map.text()).isEqualTo(KOTLIN.formatted("+ 3 Trace.mj\nlog/Trace.mj\n", "5#3,2:24\n"));
    }

    @Test
    void otherTextIsNotAMap() {
        assertThat(Smap.parse("built by a tool")).isNull();
    }
}
