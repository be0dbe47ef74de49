package io.morphweave.it.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What no check of an aspect can rule out is one error at weave time, in the topmost class that shows it. */
class InterfaceConflictsTest {
    @Test
    void otherTypeArguments() {
        Trial trial = Trial.of("""
                public class Base { public String get() { return ""; } }
                class Sub extends Base implements Supplier<CharSequence> {}
                class Leaf extends Sub {}
                public class Wide { public Object get() { return ""; } }
                class Narrow extends Wide { public String get() { return ""; } }
                """, """
                aspect A { add Base implements Supplier<String>; }
                aspect B { <X extends Wide, ref R> for (public R get() !throws : X.methods) add X implements Supplier<R>; }
                """);

        assertThat(trial.reports())
                .containsExactly(
                        conflict(
                                "B makes Narrow implement Supplier<String>",
                                "Narrow also gets Supplier<Object> through Wide"),
                        conflict(
                                "A makes Base implement Supplier<String>",
                                "Sub already implements Supplier<CharSequence>"));
    }

    @Test
    void aMethodOrABridgeInThePlaceOfTheBridge() {
        Trial trial = Trial.of("""
                public interface Taker<E> { void take(E e); }
                interface Sink<E> { void take(E e); }
                public class Base { public void take(String text) {} }
                class Bridged extends Base implements Sink<Integer> { public void take(Integer number) {} }
                class Overloaded extends Base { private static void take(Object any) {} }
                """, "aspect A { add Base implements Taker<String>; }");

        String add = "A makes Base implement Taker<String>";
        assertThat(trial.reports())
                .containsExactly(
                        conflict(add, "take(String) would have the same erasure as void Sink.take(Integer) in Bridged"),
                        conflict(add, "take(String) would have the same erasure as void Overloaded.take(Object)"));
    }

    @Test
    void twoInterfacesThatNeedOneBridge() {
        Trial trial = Trial.of(
                """
                public interface Taker<E> { void take(E e); }
                public interface Sink<E> { void take(E e); }
                public class Base { public void take(String text) {} public void take(Integer number) {} }
                """, "aspect A { add Base implements Taker<String>; } aspect B { add Base implements Sink<Integer>; }");

        assertThat(trial.reports())
                .containsExactly(conflict(
                        "B makes Base implement Sink<Integer>",
                        "take(Integer) and take(String) would implement methods of one erasure in Base"));
    }

    @Test
    void aCycle() {
        Trial trial = Trial.of(
                "public interface I {} public interface J {}",
                "aspect A { <X> add X implements I; } aspect B { <X> add X implements J; }");

        assertThat(trial.reports())
                .containsExactly(
                        conflict("B makes I implement J", "added interfaces also make J a subtype of I"),
                        conflict("A makes J implement I", "added interfaces also make I a subtype of J"));
    }

    @Test
    void aConstantThatCapturesAnInheritedField() {
        Trial trial = Trial.of("""
                public @interface Tag {}
                public interface Sized { int SIZE = 1; }
                class Base { int SIZE = 2; }
                @Tag class Inherits extends Base {}
                @Tag class Declares extends Base { int SIZE = 3; }
                """, "aspect A { <@Tag X> add X implements Sized; }");

        assertThat(trial.reports())
                .containsExactly(conflict(
                        "A makes Inherits implement Sized",
                        "in Inherits its constant SIZE would take the place of the field int Base.SIZE"));
    }

    @Test
    void addedMethodsThatMeetOnlyThroughTheInterface() {
        Trial trial = Trial.of("""
                public interface Api {}
                public final class Job { public void run() {} }
                public final class Thing {}
                """, """
                aspect Members {
                  add String Api.p#m() { return ""; }
                  add int Thing.p#m() { return 1; }
                  add List<String> Runnable.p#all() { return List.of(); }
                  add List<Long> Job.p#all() { return List.of(); }
                }
                aspect A { add Thing implements Api; add Job implements Runnable; }
                """);

        assertThat(trial.reports())
                .containsExactly(
                        conflict(
                                "A makes Job implement Runnable",
                                "List<Long> Job.p#all() can't override List<String> Runnable.p#all()"),
                        conflict("A makes Thing implement Api", "int Thing.p#m() can't override String Api.p#m()"));
    }

    @Test
    void aMethodThatIsAddedToAClassOutsideTheWeave() {
        Trial trial = Trial.of("public class Base {} public class Sub extends Base {}", """
                aspect A {
                  public interface Counted { int n#get(); }
                  add int Base.n#get() { return 1; }
                  add Sub implements Counted;
                }
                """, "Base");

        assertThat(trial.reports())
                .containsExactly("not-woven: aspect A makes Sub implement A.Counted, "
                        + "but n#get() needs Base to be woven, and it is not");
    }

    @Test
    void aBodyThatCountsOnTheInterfaceOfAClassOutsideTheWeave() {
        Trial trial = Trial.of(
                "class Job { public void run() {} void go() {} } class User { { new Job().go(); } }", """
                aspect A {
                  add Job implements Runnable;
                  call void Job.go() { new Thread(this).start(); }
                }
                """, "Job");

        assertThat(trial.reports())
                .containsExactly("not-woven: the conversion to Runnable needs Job to be woven, and it is not");
    }

    @Test
    void anAddedMethodMeetsAWrittenInterfaceOnlyIfThatIsAddedToo() {
        Trial trial = Trial.of("public interface Api {} public class Root {}", """
                aspect A {
                  public interface Counted { default int n#get() { return 1; } }
                  add int Api.n#get() { return 2; }
                  add int Root.n#get() { return 3; }
                  add Root implements Counted;
                }
                class Torn implements A.Counted, Api {}
                class Repeats extends Root implements A.Counted {}
                """);

        assertThat(trial.reports())
                .singleElement()
                .asString()
                .startsWith("name-taken: aspect A adds n#get to Api, but Torn already has");
    }

    private static String conflict(String add, String cause) {
        return "override-conflict: aspect " + add + ", but " + cause;
    }
}
