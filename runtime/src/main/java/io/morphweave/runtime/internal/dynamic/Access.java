package io.morphweave.runtime.internal.dynamic;

import io.morphweave.runtime.internal.EnhancedFields;
import io.morphweave.runtime.internal.ReflectedMethods;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Decides which members a caller may use, by asking the JVM for them on its behalf. */
final class Access {
    private final Lookup caller;
    private final List<Class<?>> enclosing;

    Access(Lookup caller) {
        this.caller = caller;
        this.enclosing = enclosing(caller.lookupClass());
    }

    /** The names in class files of the member that the caller calls so: its aspect's private one, or the public one. */
    List<String> namesOf(String name) {
        return name.indexOf('$') < 0 ? List.of(name) : List.of(suffixed(name, topLevel(enclosing)), name);
    }

    /** As the weaver tells added members apart. See "Names in woven classes" in docs/formats.md. */
    static String suffixed(String name, Class<?> owner) {
        CRC32 checksum = new CRC32();
        checksum.update(owner.getName().replace('.', '/').getBytes(StandardCharsets.UTF_8));
        return name + "$" + Long.toString(checksum.getValue(), Character.MAX_RADIX);
    }

    /** Takes a receiver first, even for a static method. */
    @Nullable
    MethodHandle method(Class<?> receiver, Method method) {
        String name = method.getName();
        MethodType type = ReflectedMethods.typeOf(method);
        return open(
                receiver,
                method,
                lookup -> lookup.unreflect(method),
                heir -> isStatic(method)
                        ? MethodHandles.publicLookup().findStatic(heir, name, type)
                        : MethodHandles.publicLookup().findVirtual(heir, name, type));
    }

    @Nullable
    MethodHandle getter(Class<?> receiver, Field field) {
        return open(
                receiver,
                field,
                lookup -> orAccessor(lookup, field, lookup.unreflectGetter(field)),
                heir -> isStatic(field)
                        ? MethodHandles.publicLookup().findStaticGetter(heir, field.getName(), field.getType())
                        : MethodHandles.publicLookup().findGetter(heir, field.getName(), field.getType()));
    }

    @Nullable
    MethodHandle setter(Class<?> receiver, Field field) {
        return open(
                receiver,
                field,
                lookup -> orAccessor(lookup, field, lookup.unreflectSetter(field)),
                heir -> isStatic(field)
                        ? MethodHandles.publicLookup().findStaticSetter(heir, field.getName(), field.getType())
                        : MethodHandles.publicLookup().findSetter(heir, field.getName(), field.getType()));
    }

    private static MethodHandle orAccessor(Lookup lookup, Field field, MethodHandle direct) {
        return isStatic(field) || Modifier.isTransient(field.getModifiers())
                ? direct
                : EnhancedFields.orAccessor(lookup, field.getName(), direct);
    }

    @Nullable
    MethodHandle constructor(Constructor<?> constructor) {
        for (Lookup lookup : lookupsFor(constructor)) {
            MethodHandle handle = attempt(each -> each.unreflectConstructor(constructor), lookup);
            if (handle != null) {
                return Handles.ignoringFirst(handle);
            }
        }
        return null;
    }

    static boolean isStatic(Member member) {
        return Modifier.isStatic(member.getModifiers());
    }

    /**
     * Unreflects, since a search by name would tie the classes in the member's type to the caller's loader, and two
     * versions of a plug-in would then clash.
     */
    private @Nullable MethodHandle open(
            Class<?> receiver, Member member, Request<Lookup> declared, Request<Class<?>> inherited) {
        List<Supplier<@Nullable MethodHandle>> ways = new ArrayList<>();
        for (Lookup lookup : lookupsFor(member)) {
            ways.add(() -> attempt(declared, lookup));
        }
        if (Modifier.isPublic(member.getModifiers())) {
            for (Class<?> heir : Types.supertypes(receiver)) {
                if (heir != member.getDeclaringClass()
                        && member.getDeclaringClass().isAssignableFrom(heir)) {
                    ways.add(() -> attempt(inherited, heir));
                }
            }
        }
        for (Supplier<@Nullable MethodHandle> way : ways) {
            MethodHandle handle = way.get();
            if (handle != null && isStatic(member)) {
                return Handles.ignoringFirst(handle);
            }
            // The handle of a protected member takes only receivers of the caller's own class.
            if (handle != null && handle.type().parameterType(0).isAssignableFrom(receiver)) {
                return handle;
            }
        }
        return null;
    }

    /** Java gives a nested class the rights of those around it, and the JVM does not. */
    private List<Lookup> lookupsFor(Member member) {
        Class<?> owner = member.getDeclaringClass();
        List<Lookup> lookups = new ArrayList<>(List.of(caller, MethodHandles.publicLookup()));
        List<Class<?>> others = new ArrayList<>(enclosing.subList(1, enclosing.size()));
        if (Modifier.isPublic(member.getModifiers()) || topLevel(enclosing(owner)) == topLevel(enclosing)) {
            others.add(owner);
        }
        Module own = caller.lookupClass().getModule();
        for (Class<?> other : others) {
            if (own.canRead(other.getModule()) && other.getModule().isOpen(other.getPackageName(), own)) {
                try {
                    lookups.add(MethodHandles.privateLookupIn(other, caller));
                } catch (IllegalAccessException e) {
                    throw new LinkageError(e.getMessage(), e);
                }
            }
        }
        return lookups;
    }

    private static <T> @Nullable MethodHandle attempt(Request<T> request, T source) {
        try {
            return request.from(source).asFixedArity();
        } catch (ReflectiveOperationException refused) {
            return null;
        }
    }

    private static Class<?> topLevel(List<Class<?>> enclosing) {
        return enclosing.get(enclosing.size() - 1);
    }

    /** The class, then those around it. */
    private static List<Class<?>> enclosing(Class<?> innermost) {
        List<Class<?>> classes = new ArrayList<>();
        try {
            for (Class<?> each = innermost; each != null; each = each.getEnclosingClass()) {
                classes.add(each);
            }
            return classes;
        } catch (LinkageError outerIsAbsentOrDisagrees) {
            return classes;
        }
    }

    private interface Request<T> {
        MethodHandle from(T source) throws ReflectiveOperationException;
    }
}
