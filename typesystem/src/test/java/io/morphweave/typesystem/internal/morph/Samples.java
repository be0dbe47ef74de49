package io.morphweave.typesystem.internal.morph;

import java.io.IOException;

/** Pattern classes and type arguments for the instances under test. */
public final class Samples {
    private Samples() {}

    public static class Shell<X> {}

    public static class Ranked<X> {
        public Integer size() {
            return 0;
        }
    }

    public static class Till {
        public static int opened;
        public final String owner = "";
        long secret;

        public Till(int cents) {}

        protected Till(CharSequence owner, String... notes) throws IOException {}

        private Till() {}

        public static Till empty() {
            return new Till();
        }

        public void pay(int cents) {}

        public void pay(String... coins) {}

        public final int total() {
            return 0;
        }

        protected void audit() throws IOException {}

        void count() {}
    }

    public static class Slot<T> {
        public void put(T value) {}

        public void put(String value) {}
    }

    public static class Closed {
        private Closed() {}
    }

    public interface Counter {
        Object size();
    }
}
