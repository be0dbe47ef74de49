package io.morphweave.runtime.internal.dynamic;

import io.morphweave.runtime.BadCastException;
import java.lang.invoke.MethodHandles.Lookup;

/** One operation in the source: whose it is, the member or operator that it names, and where it stands. */
record Site(Lookup caller, String name, String position) {
    /** The name as the user wrote it. */
    String written() {
        return name.indexOf('$') > 0 ? name.replaceFirst("\\$", "#") : name;
    }

    String at(String problem) {
        return problem + " at " + position;
    }

    BadCastException badCast(Class<?> from, String to) {
        return new BadCastException(at("cannot cast " + Types.nameOf(from) + " to " + to));
    }
}
