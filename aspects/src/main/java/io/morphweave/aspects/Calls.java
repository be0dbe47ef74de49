package io.morphweave.aspects;

import java.util.List;

/** The calls that a {@code Recording} has seen, in the order in which they began. Any thread may ask. */
public interface Calls {
    /** The calls so far. The list does not change. */
    List<Call> all();

    /** The calls so far of the methods with this name. */
    default List<Call> to(String method) {
        return all().stream().filter(call -> call.method().equals(method)).toList();
    }

    /** Forgets the calls so far. */
    void clear();
}
