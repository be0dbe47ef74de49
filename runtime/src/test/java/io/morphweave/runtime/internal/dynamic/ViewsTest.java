package io.morphweave.runtime.internal.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.runtime.BadCastException;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ViewsTest {
    interface Sized {
        int size();

        default boolean isEmpty() {
            throw new AssertionError("the object's own method wins");
        }

        default String describe() {
            return "size " + size();
        }
    }

    interface Texts {
        long size();

        String get(int index);

        void add(String text);

        @Override
        String toString();
    }

    interface Sink<T> {
        String take(T value);
    }

    interface Mixer {
        double mix(long a, float b, double c, boolean d, int[] e);
    }

    static class Machine {
        String take(String text) {
            return "text";
        }

        String take(int number) {
            return "number";
        }

        double mix(long a, double b, double c, Boolean d, int... e) {
            return d ? a + b + c + e[0] : 0;
        }

        void run() throws IOException {
            throw new IOException("undeclared");
        }
    }

    @Test
    void convertsArgumentsAndResults() throws Throwable {
        List<Object> list = new ArrayList<>(List.of(1));
        Texts texts = like(Texts.class, list);
        texts.add("two");
        assertThat(List.of(texts.size(), texts.get(1), texts.toString())).containsExactly(2L, "two", "[1, two]");
        assertThatThrownBy(() -> texts.get(0)).isInstanceOf(BadCastException.class);
        assertThat(like(Mixer.class, new Machine()).mix(1, 2, 4, true, new int[] {8}))
                .isEqualTo(15);
    }

    @Test
    void aDefaultServesWhereTheObjectHasNoMethod() throws Throwable {
        Sized sized = like(Sized.class, Map.of(1, 1));
        assertThat(sized.isEmpty()).isFalse();
        assertThat(sized.describe()).isEqualTo("size 1");
        assertThat(Use.once(MethodHandles.lookup(), "call", "describe", sized)).isEqualTo("size 1");
    }

    @Test
    void anErasedParameterChoosesAtEachCall() throws Throwable {
        @SuppressWarnings("unchecked") // The class literal has no type arguments.
        Sink<Object> sink = like(Sink.class, new Machine());
        assertThat(List.of(sink.take("a"), sink.take(1))).containsExactly("text", "number");
    }

    @Test
    void aViewOfAViewWrapsTheOriginal() throws Throwable {
        List<String> list = List.of("a");
        Object view = like(Texts.class, like(Sized.class, list));
        assertThat(View.originalOf(view)).isSameAs(list);
        assertThat((Object) like(List.class, view)).isSameAs(list);
        assertThat(view).isEqualTo(like(Sized.class, list)).hasSameHashCodeAs(list);
        assertThat(like(Sized.class, null)).isNull();
    }

    @Test
    void checkedExceptionsPassAsTheyAre() throws Throwable {
        assertThatThrownBy(like(Runnable.class, new Machine())::run).isInstanceOf(IOException.class);
    }

    @Test
    void theCastFailsIfAMethodIsMissingOrHasAnotherResult() {
        assertThatThrownBy(() -> like(Sized.class, "text"))
                .isInstanceOf(BadCastException.class)
                .hasMessage("cannot view java.lang.String as " + Sized.class.getName()
                        + " at Main.mj:7: it has no accessible method int size()");
        Object file = new Object() {
            long size() {
                return 0;
            }
        };
        assertThatThrownBy(() -> like(Sized.class, file)).isInstanceOf(BadCastException.class);
    }

    private static <T> T like(Class<T> type, Object value) throws Throwable {
        return type.cast(Use.once(MethodHandles.lookup(), "like", "", type, value));
    }
}
