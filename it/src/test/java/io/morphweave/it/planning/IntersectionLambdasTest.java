package io.morphweave.it.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A lambda with several interfaces is served, or refused, as a class with those interfaces is. */
class IntersectionLambdasTest {
    @Test
    void theSameBridgeInGenericInterfaces() throws ReflectiveOperationException {
        Trial trial = Trial.of("""
                public interface Name<T> { String apply(String text); }
                public interface Label { String apply(String text); }
                class Main {
                  @SuppressWarnings("unchecked")
                  static Object run() {
                    Object both = (Name<int[]> & Label) String::trim;
                    return ((Transform<String>) both).apply(" x ");
                  }
                }
                public interface Transform<T> { T apply(T value); }
                """, """
                aspect A {
                  <X> for (public String apply(String) !throws : X.methods) add X implements Transform<String>;
                }
                """);

        assertThat(trial.result()).isEqualTo("x");
    }

    @Test
    void aBridgeThatNeitherInterfaceNeedsAlone() throws ReflectiveOperationException {
        Trial trial = Trial.of("""
                public interface Wide<T> { default Object log$show(T value, long times) { return "wide"; } }
                public interface Narrow extends Wide<String> {
                  void run();
                  default String log$show(String value, long times) { return value + times; }
                }
                public interface Mark {}
                class Main {
                  static Object run() {
                    Wide<String> both = (Narrow & Mark) () -> {};
                    Class<?>[] all = both.getClass().getInterfaces();
                    return both.log$show("x", 2) + " " + all[all.length - 1].getDeclaredMethods()[0].isBridge();
                  }
                }
                """, "aspect A { add Mark implements Wide<String>; }");

        assertThat(trial.result()).isEqualTo("x2 true");
    }

    @Test
    void typeArgumentsComeFromTheLambdasMethod() {
        String program = """
                public interface Wide { default Object take(Integer number) { return 0; } }
                public interface Taker<T> { Object take(T value); }
                class Main { Object both = (Taker<%s> & Wide) %s; }
                """;
        String aspect = "aspect A { add Wide implements Taker<Integer>; }";

        assertThat(Trial.of(program.formatted("String", "text -> text"), aspect).reports())
                .containsExactly("override-conflict: aspect A makes Wide implement Taker<Integer>,"
                        + " but the lambda of type Taker<String> & Wide in Main already implements Taker<String>");
    }

    @Test
    void anInterfaceThatTheLambdaHasAlready() throws ReflectiveOperationException {
        String program = """
                public interface Tag<T> {}
                public interface Taker<T> extends Tag<T> { T take(T value); }
                public interface Mark {}
                class Main {
                  static Object run() { return ((Taker<%s> & Mark) value -> value).take(%s); }
                }
                """;
        String aspect = "aspect A { add Mark implements Tag<%s>; }";

        assertThat(Trial.of(program.formatted("String", "\"x\""), aspect.formatted("String"))
                        .result())
                .isEqualTo("x");
        assertThat(Trial.of(program.formatted("List<String>", "null"), aspect.formatted("List<Long>"))
                        .reports())
                .containsExactly("override-conflict: aspect A makes Mark implement Tag<List<Long>>,"
                        + " but the lambda of type Taker & Mark in Main already implements the raw Tag");
    }

    @Test
    void anAdvisedReferenceIsReadBack() throws ReflectiveOperationException {
        Trial trial = Trial.of("""
                public interface Root {}
                public interface Left extends Root { String text(); }
                public interface Right extends Root {}
                public class Words { public static String word() { return "word"; } }
                class Main {
                  static Object run() throws Exception {
                    var bytes = new java.io.ByteArrayOutputStream();
                    try (var out = new java.io.ObjectOutputStream(bytes)) {
                      out.writeObject((Left & Right & java.io.Serializable) Words::word);
                    }
                    Object copy = new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(bytes.toByteArray())).readObject();
                    return ((Left) copy).text() + Root.class.getMethod("my$name").invoke(copy);
                  }
                }
                """, """
                aspect A {
                  <X extends Root> add String X.my#name() { return nameof(X); }
                  call static String Words.word() { return proceed() + "!"; }
                }
                """);

        assertThat(trial.result()).isEqualTo("word!Left");
    }

    @Test
    void defaultsOfTwoAddedInterfaces() {
        Trial trial = Trial.of("""
                public interface Job { void run(); }
                public interface Mark {}
                class Main { Object both = (Job & Mark) () -> {}; }
                """, """
                aspect A {
                  public interface One { default int log#size() { return 1; } }
                  public interface Two { default int log#size() { return 2; } }
                  add Job implements One;
                  add Mark implements Two;
                }
                """);

        assertThat(trial.reports())
                .containsExactly(
                        "override-conflict: aspect A makes Job implement A.One, but the lambda of type Job & Mark"
                                + " in Main would inherit both int A.One.log#size() and int A.Two.log#size()");
    }
}
