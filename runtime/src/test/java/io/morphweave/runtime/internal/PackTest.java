package io.morphweave.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PackTest {
    @Test
    void isInterchangeableWithOtherListsAsAKey() {
        List<Object> pack = Pack.of(1, null, "a");
        List<Object> list = Arrays.asList(1, null, "a");

        assertThat(pack)
                .isEqualTo(list)
                .hasSameHashCodeAs(list)
                .hasToString("[1, null, a]")
                .isNotEqualTo(Pack.of(1, null));
        assertThat(Set.of(list).contains(pack)).isTrue();
    }

    @Test
    void cannotBeChanged() {
        assertThatThrownBy(() -> Pack.of(1).set(0, 2)).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> Pack.of().add(1)).isInstanceOf(UnsupportedOperationException.class);
    }
}
