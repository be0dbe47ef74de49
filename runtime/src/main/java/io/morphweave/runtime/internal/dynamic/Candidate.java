package io.morphweave.runtime.internal.dynamic;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;

/**
 * A method or constructor that a call may choose.
 *
 * @param handle takes a receiver, then the parameters
 */
record Candidate(MethodHandle handle, boolean isVarargs) {
    List<Class<?>> parameters() {
        return handle.type().dropParameterTypes(0, 1).parameterList();
    }

    /** The parameters' types, with the last one's element repeated until there are so many. */
    List<Class<?>> spread(int count) {
        List<Class<?>> types = new ArrayList<>(parameters());
        Class<?> element = types.remove(types.size() - 1).getComponentType();
        while (types.size() < count) {
            types.add(element);
        }
        return types;
    }
}
