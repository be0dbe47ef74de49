package io.morphweave.runtime.internal.dynamic;

import io.morphweave.runtime.AmbiguousCallException;
import io.morphweave.runtime.NoSuchMemberException;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Links reads and writes of the fields of {@code dyn} values. */
final class Fields {
    private static final String GET = "$get";
    private static final String SET = "$set";

    private Fields() {}

    static MethodHandle getter(Site site, Operands operands) {
        Class<?> receiver = operands.receiver(site, "read " + site.written() + " of");
        if (receiver.isArray() && site.name().equals("length")) {
            return Elements.length(receiver);
        }
        return find(site, receiver, GET);
    }

    static MethodHandle setter(Site site, Operands operands) {
        Class<?> receiver = operands.receiver(site, "write " + site.written() + " of");
        return Handles.assigning(find(site, receiver, SET), operands.type(1), site);
    }

    /** The nearest field that the caller may access. An added one has accessors, which run its initialiser. */
    private static MethodHandle find(Site site, Class<?> receiver, String use) {
        Access access = new Access(site.caller());
        for (Class<?> owner : Types.supertypes(receiver)) {
            Method accessor = accessor(site, access, owner, use);
            MethodHandle added = accessor == null ? null : access.method(receiver, accessor);
            if (added != null) {
                return added;
            }
            Field field = declared(owner, site.name());
            MethodHandle getter = field == null ? null : access.getter(receiver, field);
            if (field != null && getter != null) {
                MethodHandle found = use.equals(GET) ? getter : access.setter(receiver, field);
                if (found == null) {
                    throw new NoSuchMemberException(
                            site.at("cannot write the final field " + Types.nameOf(owner) + "." + site.written()));
                }
                return found;
            }
        }
        throw new NoSuchMemberException(site.at(Types.nameOf(receiver) + " has no accessible field " + site.written()));
    }

    private static @Nullable Method accessor(Site site, Access access, Class<?> owner, String use) {
        if (site.name().indexOf('$') < 0) {
            return null;
        }
        for (String name : access.namesOf(site.name())) {
            List<Method> found = Methods.declaredBy(owner).stream()
                    .filter(method -> method.isSynthetic() && isAccessor(method.getName(), name, use))
                    .toList();
            if (found.size() > 1) {
                throw new AmbiguousCallException(site.at(
                        Types.nameOf(owner) + " has a field " + site.written() + " for each of several overloads"));
            } else if (found.size() == 1) {
                return found.get(0);
            }
        }
        return null;
    }

    /** The field's name, one hash, then the use. */
    private static boolean isAccessor(String method, String field, String use) {
        return method.startsWith(field + "$")
                && method.endsWith(use)
                && method.indexOf('$', field.length() + 1) == method.length() - use.length();
    }

    private static @Nullable Field declared(Class<?> owner, String name) {
        try {
            try {
                return owner.getDeclaredField(name);
            } catch (NoClassDefFoundError inSomeField) {
                return owner.getField(name);
            }
        } catch (NoSuchFieldException | NoClassDefFoundError absentOrUnreadable) {
            return null;
        }
    }
}
