package io.morphweave.typesystem.internal.proof;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The classes that the declarations under test mention. */
public final class Fixtures {
    private Fixtures() {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Fast {}

    @interface Safe {}

    static class Animal {}

    static class Dog extends Animal {}

    static class Beagle extends Dog {
        public String sound() {
            return "woof";
        }
    }

    static class Car {}

    static final class Rock {}

    interface Pet {}

    interface Flies {}

    interface Swims {}

    sealed interface Shape permits Circle, Square {}

    record Circle() implements Shape {}

    record Square() implements Shape, Flies {}

    sealed interface Vehicle permits Truck {}

    static non-sealed class Truck implements Vehicle {}

    public static class Page {
        public Object title() {
            return 0;
        }

        public int number() {
            return 0;
        }

        public final Object author() {
            return 0;
        }

        int hidden() {
            return 0;
        }
    }

    static class Defaults {
        @Fast
        public int port() {
            return 80;
        }

        public String host() {
            return "here";
        }

        int secret() {
            return 0;
        }
    }

    interface Wide {
        void go(int a, int b, int c, int d, int e, int f);

        void go(int a, int b, int c, int d, int e, long f);
    }

    interface Source<T> {
        T get();

        void put(T value);

        <V> V pick(V value);
    }

    public interface Greeter {
        default void greet() {}
    }

    public interface Quiet extends Greeter {
        @Override
        void greet();
    }

    public interface Polite extends Greeter {}

    public interface Titled {
        Object title();
    }

    public interface Tag<T> {}

    public interface TextTag extends Tag<String> {}

    public sealed interface Closed permits Inside {}

    record Inside() implements Closed {}

    public interface Numbered {
        int p0id();
    }

    public interface Loud {
        default int p0id() {
            return 1;
        }
    }

    public interface Soft {
        default int p0id() {
            return 0;
        }
    }

    public interface Sink {
        void p0accept(Object value);
    }

    public interface Sunk<T> {
        void accept(T value);
    }

    static class Slot<T> {
        public void accept(T value) {}
    }

    interface Words extends Source<String> {
        @Override
        <W> W pick(W value);
    }
}
