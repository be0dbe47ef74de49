package io.morphweave.runtime.internal;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Links the uses of {@code once}. A call site takes the object, if each has its own value, and then a {@link Thunk}. */
public final class OnceSites {
    /** The private field in which an object keeps its values. Of several, that of the topmost class counts. */
    public static final String FIELD = "$once";

    private static final MethodType SHARED = MethodType.methodType(Object.class, Thunk.class);
    private static final MethodType PER_OBJECT = SHARED.insertParameterTypes(0, Object.class);
    private static final ClassValue<Map<List<String>, MethodHandle>> IN_OLD_CLASS = new ClassValue<>() {
        @Override
        protected Map<List<String>, MethodHandle> computeValue(Class<?> host) {
            return new ConcurrentHashMap<>();
        }
    };

    private OnceSites() {}

    /**
     * Links one use.
     *
     * @param name {@code target} if the object is known to be of the target class
     * @param owner the binary name of the class whose source has the use
     * @param target that of the class whose value it is; the owner, if it is no target's
     * @param key tells the values of that pair of classes apart
     */
    public static CallSite bootstrap(
            MethodHandles.Lookup caller,
            String name,
            MethodType type,
            String owner,
            String target,
            String key,
            String position)
            throws ReflectiveOperationException {
        ClassLoader loader = caller.lookupClass().getClassLoader();
        Class<?> targetClass = Class.forName(target, false, loader);
        OnceSlot slot =
                OnceSlot.of(caller.lookupClass(), Class.forName(owner, false, loader), targetClass, key, position);
        if (type.equals(SHARED)) {
            MutableCallSite site = new MutableCallSite(type);
            site.setTarget(
                    MethodHandles.insertArguments(step("first", OnceSlot.class, MutableCallSite.class), 0, slot, site));
            return site;
        }
        MethodHandle inField = step("inField", VarHandle.class, Object.class, OnceSlot.class);
        VarHandle fixed = name.equals("target") && slot.mayLieIn(targetClass) ? fieldOf(targetClass, caller) : null;
        if (fixed != null) {
            return new ConstantCallSite(MethodHandles.insertArguments(inField.bindTo(fixed), 1, slot));
        }
        // The slot is an argument, since a receiver's class may hold a target.
        MethodHandle outside = step("outside", Object.class, OnceSlot.class);
        CallSite byReceiver = new ReceiverCache(caller.lookupClass(), outside, receiver -> {
            VarHandle field = slot.mayLieIn(receiver) ? fieldOf(receiver, caller) : null;
            return field == null ? outside : inField.bindTo(field);
        });
        return new ConstantCallSite(MethodHandles.insertArguments(byReceiver.dynamicInvoker(), 1, slot));
    }

    /** A use in an old class file that was woven without {@link Backports}. The object is null if the value is shared. */
    public static @Nullable Object get(
            @Nullable Object object,
            Thunk<?> thunk,
            MethodHandles.Lookup caller,
            String owner,
            String target,
            String key,
            String position)
            throws Throwable {
        Map<List<String>, MethodHandle> linked = IN_OLD_CLASS.get(caller.lookupClass());
        List<String> identity = List.of(owner, target, key);
        MethodHandle use = linked.get(identity);
        if (use == null) {
            use = bootstrap(caller, "object", object == null ? SHARED : PER_OBJECT, owner, target, key, position)
                    .dynamicInvoker();
            linked.put(identity, use);
        }
        if (object == null) {
            return (Object) use.invokeExact(thunk);
        }
        return (Object) use.invokeExact(object, thunk);
    }

    /** Leaves the value in the call site, where the JIT takes it for a constant. */
    static @Nullable Object first(OnceSlot slot, MutableCallSite site, Thunk<?> thunk) throws Throwable {
        Object value = slot.shared.get(thunk);
        site.setTarget(MethodHandles.dropArguments(MethodHandles.constant(Object.class, value), 0, Thunk.class));
        return value;
    }

    static @Nullable Object inField(VarHandle field, Object object, OnceSlot slot, Thunk<?> thunk) throws Throwable {
        return ObjectCells.in(field, object, slot).get(thunk);
    }

    static @Nullable Object outside(Object object, OnceSlot slot, Thunk<?> thunk) throws Throwable {
        return slot.cellOutside(object).get(thunk);
    }

    /** One of the three methods above, by its parameters before the thunk. */
    private static MethodHandle step(String name, Class<?>... leading) throws ReflectiveOperationException {
        return MethodHandles.lookup().findStatic(OnceSites.class, name, SHARED.insertParameterTypes(0, leading));
    }

    private static @Nullable VarHandle fieldOf(@Nullable Class<?> type, MethodHandles.Lookup caller) {
        if (type == null || type.getClassLoader() == null || type.isArray()) {
            return null;
        }
        VarHandle inherited = fieldOf(type.getSuperclass(), caller);
        try {
            return inherited != null
                    ? inherited
                    : MethodHandles.privateLookupIn(type, caller).findVarHandle(type, FIELD, Object.class);
        } catch (NoSuchFieldException | IllegalAccessException absentOrInClosedModule) {
            return null;
        }
    }
}
