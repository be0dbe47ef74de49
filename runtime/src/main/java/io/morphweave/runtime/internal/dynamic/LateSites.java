package io.morphweave.runtime.internal.dynamic;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An operation on a {@code dyn} value whose member's name or number of arguments its code does not fix: it uses a name
 * variable or a pack. Each name and list of types gets an ordinary site.
 */
public final class LateSites {
    private final Lookup caller;
    private final String kind;
    private final String position;

    /** The key is no record, whose generated equals would leave its class, and so our loader, in a cache of the JDK. */
    private final Map<Map.Entry<String, List<Class<?>>>, MethodHandle> sites = new ConcurrentHashMap<>();

    private LateSites(Lookup caller, String kind, String position) {
        this.caller = caller;
        this.kind = kind;
        this.position = position;
    }

    /**
     * Links a site whose operands are the receiver, the member's name and the arguments.
     *
     * @param packs has a {@code *} at the index of each argument that is a pack
     */
    public static CallSite bootstrap(Lookup caller, String kind, MethodType type, String packs, String position)
            throws ReflectiveOperationException {
        MethodType spread = MethodType.methodType(Object.class, MethodType.class, String.class, Object[].class);
        MethodHandle target = MethodHandles.lookup().bind(new LateSites(caller, kind, position), "spread", spread);
        return new ConstantCallSite(MethodHandles.insertArguments(target, 0, type, packs)
                .asCollector(Object[].class, type.parameterCount())
                .asType(type));
    }

    @Nullable
    Object spread(MethodType type, String packs, @Nullable Object[] operands) throws Throwable {
        List<@Nullable Object> values = new ArrayList<>(Collections.singleton(operands[0]));
        List<Class<?>> types = new ArrayList<>(List.of(Object.class));
        for (int i = 2; i < operands.length; i++) {
            if (packs.startsWith("*", i - 2) && operands[i] instanceof List<?> pack) {
                values.addAll(pack);
                types.addAll(Collections.nCopies(pack.size(), Object.class));
            } else {
                values.add(operands[i]);
                types.add(type.parameterType(i));
            }
        }
        MethodHandle site = sites.computeIfAbsent(
                Map.entry(String.valueOf(operands[1]), types), key -> link(key.getKey(), key.getValue()));
        return (Object) site.invokeExact(values.toArray());
    }

    private MethodHandle link(String name, List<Class<?>> types) {
        MethodType type = MethodType.methodType(Object.class, types);
        return DynamicSites.bootstrap(caller, kind, type, name, position)
                .dynamicInvoker()
                .asSpreader(Object[].class, type.parameterCount());
    }
}
