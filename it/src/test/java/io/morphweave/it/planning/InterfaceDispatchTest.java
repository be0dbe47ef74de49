package io.morphweave.it.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A call through an added interface reaches the method that Java would have chosen. */
class InterfaceDispatchTest {
    @Test
    void bridgesOfTwoInterfacesDoNotCompete() throws Exception {
        Trial trial = Trial.of("""
                public interface Named { Object name(); }
                interface Left { String name(); }
                interface Right { String name(); }
                interface Joined extends Left, Right {}
                class Both implements Left, Right { public String name() { return "both"; } }
                class Main {
                  static Object name(Object named) { return ((Named) named).name(); }
                  static Object run() { return List.of(name(new Both()), name((Left) () -> "l"), name((Joined) () -> "j")); }
                }
                """, "aspect A { add Left implements Named; add Right implements Named; }");

        assertThat(trial.result()).isEqualTo("[both, l, j]");
    }

    @Test
    void theMostSpecificDefaultStaysInForce() throws Exception {
        Trial trial = Trial.of("""
                public interface Greeter { String hi(); }
                public interface Plain { default String hi() { return "plain"; } }
                public interface Warm extends Plain { default String hi() { return "warm"; } }
                public class Base implements Plain {}
                public class Sub extends Base implements Warm {}
                public class Leaf extends Sub {}
                """, """
                aspect A {
                  add Base implements Greeter;
                  <X extends Plain> exec String X.hi() { return "<" + proceed() + ">"; }
                }
                class Main {
                  static String both(Plain plain) { return ((Greeter) plain).hi() + plain.hi$org(); }
                  static Object run() { return List.of(both(new Base()), both(new Sub()), both(new Leaf())); }
                }
                """);

        assertThat(trial.result()).isEqualTo("[<plain>plain, <warm>warm, <warm>warm]");
        assertThat(Trial.javac("class Later extends Base {}", trial.weave().classes()))
                .containsKey("Later");
    }

    @Test
    void addedMethodsImplementAndOverrideWithOtherDescriptors() throws Exception {
        Trial trial = Trial.of("class Base {} class Mid extends Base {} class Leaf extends Mid {}", """
                aspect A {
                  public interface Keyed<K> {
                    K k#key();
                    boolean k#has(K key);
                    default CharSequence k#show() { return "shown"; }
                  }
                  add String Base.k#key() { return "base"; }
                  add boolean Mid.k#has(String key) { return key.equals(k#key()); }
                  add String Leaf.k#key() { return "leaf"; }
                  add String Leaf.k#show() { return "own"; }
                  add Mid implements Keyed<String>;
                }
                class Main {
                  @SuppressWarnings("unchecked")
                  static String use(Object object) {
                    var keyed = (A.Keyed<String>) object;
                    return keyed.k#key() + " " + keyed.k#has("leaf") + " " + keyed.k#show();
                  }
                  static Object run() { return List.of(use(new Mid()), use(new Leaf())); }
                }
                """);

        assertThat(trial.result()).isEqualTo("[base false shown, leaf true own]");
    }

    @Test
    void methodsThatAnotherAspectAddsToTheInterfaceAreInherited() throws Exception {
        Trial trial = Trial.of("""
                public @interface Tag {}
                @Tag public interface Added {}
                @Tag interface Written {}
                final class Own {}
                final class Torn implements Written {}
                """, """
                aspect Members {
                  <@Tag X> add String X.p#origin() { return nameof(X); }
                  add Object Added.p#value() { return "default"; }
                  add String Own.p#value() { return "own"; }
                }
                aspect Interfaces { add Own implements Added; add Torn implements Added; }
                class Main {
                  static String use(Object object) { return ((Added) object).p#origin() + " " + ((Added) object).p#value(); }
                  static Object run() { return List.of(use(new Own()), use(new Torn())); }
                }
                """);

        assertThat(trial.result()).isEqualTo("[Added own, Written default]");
    }

    @Test
    void aMethodThatHidesAnotherImplementsTheInterfaceOfItsOwnClass() throws Exception {
        Trial trial = Trial.of("""
                class Base { private String id = "base"; }
                class Sub extends Base { private int id = 1; }
                class Leaf extends Sub { private int id = 2; }
                class Last extends Leaf {}
                """, """
                aspect A {
                  public interface Numbered { int get#id(); }
                  <X extends Base, F> [f] for (F f : X.fields) add F X.get#f() { return this.f; }
                  <X extends Base> for (int id : X.fields) add X implements Numbered;
                }
                class Main {
                  static int id(A.Numbered numbered) { return numbered.get#id(); }
                  static Object run() { return List.of(id(new Sub()), id(new Leaf()), id(new Last()), ((Base) new Leaf()).get#id()); }
                }
                """);

        assertThat(trial.result()).isEqualTo("[1, 2, 2, base]");
    }

    @Test
    void aGenericClassGetsItWhateverItsArguments() throws Exception {
        Trial trial = Trial.of("class Crate<T> { public T get() { return null; } }", """
                aspect A { <T> add Crate<T> implements Supplier<T>; }
                class Main { static Object run() { return Crate.class.getGenericInterfaces()[0]; } }
                """);

        assertThat(trial.result()).isEqualTo("java.util.function.Supplier<T>");
    }

    @Test
    void theInterfaceItsSupertypesAndItsHeirsAreLeftAlone() throws Exception {
        Trial trial = Trial.of("""
                public interface Upper {}
                public interface Marker extends Upper {}
                class Base {}
                class Sub extends Base {}
                class Main {
                  static Object run() {
                    return List.of(Upper.class, Marker.class, Base.class, Sub.class).stream()
                        .map(type -> List.of(type.getInterfaces())).toList();
                  }
                }
                """, "aspect A { <X> add X implements Marker; }");

        assertThat(trial.result()).isEqualTo("[[], [interface Upper], [interface Marker], []]");
    }

    @Test
    void anInterfaceIsSkippedWithTheMethodThatItNeeds() throws Exception {
        Trial trial = Trial.of("interface Api {} class Thing {}", """
                aspect A {
                  public interface Counted { int n#get(); }
                  <X> add private int X.own#count = 1;
                  <X> add int X.n#get() { return own#count; }
                  <X> add X implements Counted;
                }
                class Main {
                  static Object run() {
                    return A.Counted.class.isAssignableFrom(Api.class) + " " + A.Counted.class.isAssignableFrom(Thing.class);
                  }
                }
                """);

        assertThat(trial.result()).isEqualTo("false true");
    }

    @Test
    void argumentsComeFromTheClassButNotFromAMethod() throws Exception {
        Trial trial = Trial.of("""
                public @interface Tag {}
                @Tag class Box<E> { public E get() { return null; } }
                @Tag class Names extends Box<String> { public String get() { return "name"; } }
                @Tag class Raw extends Box {}
                @Tag class Any { public <Z> Z get() { return null; } }
                class Main {
                  static Object run() { return Box.class.getGenericInterfaces()[0] + " " + ((Supplier<?>) new Names()).get(); }
                }
                """, """
                aspect A { <@Tag X, ref R> for (public R get() !throws : X.methods) add X implements Supplier<R>; }
                """);

        assertThat(trial.result()).isEqualTo("java.util.function.Supplier<E> name");
        assertThat(trial.reports())
                .containsExactly("skipped: aspect A skips Z Any.get(): "
                        + "the interface Supplier<Z> would mention the type parameter Z");
    }
}
