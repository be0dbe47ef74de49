package io.morphweave.aspects.internal;

import io.morphweave.aspects.Call;
import io.morphweave.aspects.Calls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The writing side of {@link Calls}. */
public final class Journal implements Calls {
    private final List<Entry> entries = new ArrayList<>();

    /** Notes a call before it runs, so that one which it causes comes after it. */
    public synchronized Entry begin(String method, List<?> arguments) {
        Entry entry = new Entry(new Call(method, arguments, null, null));
        entries.add(entry);
        return entry;
    }

    @Override
    public synchronized List<Call> all() {
        return entries.stream().map(entry -> entry.call).toList();
    }

    @Override
    public synchronized void clear() {
        entries.clear();
    }

    @Override
    public String toString() {
        return all().toString();
    }

    /** A call whose end is still to be noted. */
    public static final class Entry {
        private final Call begun;
        private volatile Call call;

        private Entry(Call begun) {
            this.begun = begun;
            this.call = begun;
        }

        public void returned(@Nullable Object result) {
            call = new Call(begun.method(), begun.arguments(), result, null);
        }

        public void threw(Throwable thrown) {
            call = new Call(begun.method(), begun.arguments(), null, thrown);
        }
    }
}
