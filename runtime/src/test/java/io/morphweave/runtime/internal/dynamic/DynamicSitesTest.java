package io.morphweave.runtime.internal.dynamic;

import static java.lang.invoke.MethodType.methodType;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.runtime.AmbiguousCallException;
import io.morphweave.runtime.BadCastException;
import io.morphweave.runtime.NoSuchMemberException;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DynamicSitesTest {
    private static final Lookup HERE = MethodHandles.lookup();

    static class Base {
        byte small;
        final int fixed = 1;
        long wide;

        private String secret() {
            return "secret";
        }
    }

    static class Derived extends Base {
        String pick(String first, Object second) {
            return "left";
        }

        String pick(Object first, String second) {
            return "right";
        }

        void fail() throws IOException {
            throw new IOException("checked");
        }
    }

    @Test
    void reachesPublicMethodsOfTheJdksHiddenClasses() throws Throwable {
        assertThat(run("call", "size", List.of(1, 2))).isEqualTo(2);
        assertThat(run("call", "length", new StringBuilder("abc"))).isEqualTo(3);
        assertThat(run("call", "size", ConcurrentHashMap.newKeySet())).isEqualTo(0);
        assertThat(run("call", "compare", String.CASE_INSENSITIVE_ORDER, "a", "A"))
                .isEqualTo(0);
        assertThat(run("call", "apply", Function.identity(), "same")).isEqualTo("same");
        assertThat(run("call", "clone", (Object) new int[] {4})).isEqualTo(new int[] {4});
        assertThat(run("call", "clear", new ArrayList<>())).isNull();
    }

    @Test
    void usesOnlyWhatTheCallerMayAccess() throws Throwable {
        assertThat(run("call", "secret", new Derived())).isEqualTo("secret");
        assertThatThrownBy(() -> Use.once(MethodHandles.privateLookupIn(Use.class, HERE), "call", "secret", new Base()))
                .isInstanceOf(NoSuchMemberException.class);
        assertThatThrownBy(() -> run("call", "clone", "text")).isInstanceOf(NoSuchMemberException.class);
        assertThatThrownBy(() -> run("get", "value", "text"))
                .hasMessage("java.lang.String has no accessible field value at Main.mj:7");
    }

    @Test
    void failuresNameTheMemberTheTypesAndThePosition() {
        assertThatThrownBy(() -> run("call", "compareTo", "text", 1))
                .isInstanceOf(NoSuchMemberException.class)
                .hasMessage("java.lang.String has no accessible method compareTo(java.lang.Integer) at Main.mj:7;"
                        + " it has compareTo(java.lang.String)");
        assertThatThrownBy(() -> run("call", "pick", new Derived(), "a", "b"))
                .isInstanceOf(AmbiguousCallException.class)
                .hasMessageEndingWith("at Main.mj:7 fits pick(java.lang.Object, java.lang.String)"
                        + " and pick(java.lang.String, java.lang.Object) alike");
        assertThatThrownBy(() -> run("call", "copy$move", (Object) null))
                .isInstanceOf(NullPointerException.class)
                .hasMessage("cannot call copy#move on null at Main.mj:7");
        assertThatThrownBy(() -> run("operator", "-", "a", 1))
                .hasMessage("cannot apply - to java.lang.String and java.lang.Integer at Main.mj:7");
        assertThatThrownBy(() -> run("call", "fail", new Derived())).isInstanceOf(IOException.class);
    }

    @Test
    void oneSiteServesMoreClassesThanItInlines() throws Throwable {
        Use plus = Use.of(HERE, "operator", "+", MethodType.genericMethodType(2));
        List<Object> lefts = Arrays.asList(1, 1L, 1f, 1.0, "1", 'a', (byte) 1, (short) 1);
        for (int round = 0; round < 2; round++) {
            List<Object> sums = new ArrayList<>();
            for (Object left : lefts) {
                sums.add(plus.on(left, 1));
            }
            assertThat(sums).containsExactly(2, 2L, 2f, 2.0, "11", 98, 2, 2);
            assertThat(plus.on("is ", null)).isEqualTo("is null");
        }
    }

    @Test
    void assignsAsJavaDoes() throws Throwable {
        Base base = new Derived();
        Use constant = Use.of(HERE, "set", "small", methodType(Object.class, Object.class, int.class));
        assertThat(constant.on(base, 5)).isEqualTo((byte) 5);
        assertThat(run("set", "wide", base, 'a')).isEqualTo(97L);
        assertThat(List.of(run("get", "small", base), base.wide)).containsExactly((byte) 5, 97L);
        assertThatThrownBy(() -> constant.on(base, 500)).isInstanceOf(BadCastException.class);
        assertThatThrownBy(() -> run("set", "wide", base, 1.5))
                .hasMessage("cannot cast java.lang.Double to long at Main.mj:7");
        assertThatThrownBy(() -> run("set", "fixed", base, 2)).hasMessageContaining("final field");
    }

    @Test
    void usesArrays() throws Throwable {
        double[] numbers = {1, 2};
        assertThat(run("store", "", numbers, (byte) 1, 7)).isEqualTo(7.0);
        assertThat(run("index", "", numbers, 1)).isEqualTo(7.0);
        assertThat(run("get", "length", (Object) new String[3])).isEqualTo(3);
        assertThat(run("iterate", "", (Object) numbers)).isEqualTo(List.of(1.0, 7.0));
        assertThatThrownBy(() -> run("store", "", new String[1], 0, 1)).isInstanceOf(BadCastException.class);
        assertThatThrownBy(() -> run("index", "", numbers, 1L)).isInstanceOf(BadCastException.class);
        assertThatThrownBy(() -> run("iterate", "", "text")).isInstanceOf(BadCastException.class);
    }

    @Test
    void choosesStaticMethodsAndConstructors() throws Throwable {
        Use make = Use.of(HERE, "new", "", MethodType.genericMethodType(2));
        assertThat(make.on(StringBuilder.class, "text"))
                .isInstanceOf(StringBuilder.class)
                .hasToString("text");
        assertThat(make.on(String.class, "text")).isEqualTo("text");
        assertThat(run("static", "max", Math.class, 1, 2L)).isEqualTo(2L);
        assertThat(run("static", "of", List.class, 1, 2)).isEqualTo(List.of(1, 2));
    }

    @Test
    void theMostSpecificExtensionServes() throws Throwable {
        Use use = Use.of(
                HERE,
                "call",
                "x$kind",
                MethodType.genericMethodType(1),
                extension(Object.class),
                extension(Number.class),
                extension(Comparable.class));
        assertThat(List.of(use.on(1), use.on("a"), use.on(List.of())))
                .containsExactly("Number", "Comparable", "Object");
    }

    @Test
    void castsWidenUnlessTheyAreWritten() {
        assertThat(Conversions.toLong('a', "")).isEqualTo(97);
        assertThat(Conversions.toInt(Conversions.narrow(3.9, int.class, ""), ""))
                .isEqualTo(3);
        assertThatThrownBy(() -> Conversions.toInt(3L, Use.POSITION))
                .hasMessage("cannot cast java.lang.Long to int at Main.mj:7");
        assertThatThrownBy(() -> Conversions.toChar((byte) 1, "")).isInstanceOf(BadCastException.class);
        assertThatThrownBy(() -> Conversions.toBoolean(null, "")).isInstanceOf(BadCastException.class);
        assertThatThrownBy(() -> Conversions.narrow(true, int.class, "")).isInstanceOf(BadCastException.class);
    }

    private static MethodHandle extension(Class<?> target) {
        return MethodHandles.dropArguments(MethodHandles.constant(String.class, target.getSimpleName()), 0, target);
    }

    private static Object run(String kind, String name, Object... operands) throws Throwable {
        return Use.once(HERE, kind, name, operands);
    }
}
