package io.morphweave.typesystem.internal.gradual;

import static io.morphweave.typesystem.internal.model.ClassType.DYN;
import static io.morphweave.typesystem.internal.model.ClassType.OBJECT;
import static io.morphweave.typesystem.internal.model.ClassType.STRING;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConsistencyTest {
    private static final ClassType INTEGER = Primitive.INT.box();

    @Test
    void dynIsConsistentWithEveryTypeButLinksNoTwo() {
        for (Type type : List.of(STRING, Primitive.INT, new ArrayType(STRING), list(STRING), DYN)) {
            assertThat(Consistency.holds(DYN, type)).isTrue();
            assertThat(Consistency.holds(type, DYN)).isTrue();
        }
        assertThat(Consistency.holds(STRING, INTEGER)).isFalse();
        assertThat(Consistency.holds(STRING, OBJECT)).isFalse();
    }

    @Test
    void consistencyReachesIntoArgumentsAndArrays() {
        assertThat(Consistency.holds(map(DYN, INTEGER), map(STRING, DYN))).isTrue();
        assertThat(Consistency.holds(map(DYN, INTEGER), map(STRING, STRING))).isFalse();
        assertThat(Consistency.holds(list(new Wildcard(true, DYN)), list(new Wildcard(true, STRING))))
                .isTrue();
        assertThat(Consistency.holds(list(OBJECT), list(STRING))).isFalse();
        assertThat(Consistency.holds(new ArrayType(DYN), new ArrayType(list(STRING))))
                .isTrue();
        assertThat(Consistency.holds(new ArrayType(DYN), new ArrayType(Primitive.INT)))
                .isFalse();
    }

    @Test
    void objectIsNotDynForAnOverride() {
        assertThat(Consistency.differInDyn(list(DYN), list(OBJECT))).isTrue();
        assertThat(Consistency.differInDyn(list(DYN), list(DYN))).isFalse();
        assertThat(Consistency.differInDyn(list(DYN), list(Wildcard.ANY))).isFalse();
        assertThat(Consistency.differInDyn(list(DYN), OBJECT)).isFalse();
    }

    private static ClassType list(Type element) {
        return ClassType.of("java/util/List", element);
    }

    private static ClassType map(Type key, Type value) {
        return ClassType.of("java/util/Map", key, value);
    }
}
