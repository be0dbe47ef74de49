package io.morphweave.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds which declaration of one method name a call would run. It asks the JVM where it can,
 * because reflection loads the types of all of a class's methods, and some may be absent.
 */
final class Implementations {
    private static final int BRIDGE = 0x40;
    private static final int SYNTHETIC = 0x1000;

    private final Lookup caller;
    private final String name;
    private final boolean isStatic;

    Implementations(Lookup caller, String name, boolean isStatic) {
        this.caller = caller;
        this.name = name;
        this.isStatic = isStatic;
    }

    /** The declaration that the class has or inherits. */
    @Nullable
    Declared resolve(Class<?> start, MethodType type) {
        try {
            Lookup lookup = MethodHandles.privateLookupIn(start, caller);
            // findVirtual would report an inherited default method as the class's own.
            MethodHandleInfo info = lookup.revealDirect(
                    isStatic ? lookup.findStatic(start, name, type) : lookup.findSpecial(start, name, type, start));
            return new Declared(info.getDeclaringClass(), type, info.getModifiers());
        } catch (ReflectiveOperationException | IllegalArgumentException abstractOrOutOfReach) {
            return Declared.of(ReflectedMethods.resolve(start, name, type));
        }
    }

    /** The method as written that a virtual call of the named one runs on this receiver. */
    MethodHandle originalFor(Class<?> receiver, Declared named, MethodHandle plain) {
        String kotlinName = KotlinNames.of(name);
        Declared bridge = kotlinName == null ? null : override(receiver, named);
        if (kotlinName != null && bridge != null && bridge.is(BRIDGE)) {
            Implementations renamed = new Implementations(caller, kotlinName, false);
            Declared behind = Declared.of(KotlinNames.behind(bridge.owner(), kotlinName, bridge.type()));
            Declared written = behind == null ? null : renamed.select(receiver, behind);
            // If that is a bridge too, it leads to the method of a Java superclass.
            if (written != null && !written.is(BRIDGE)) {
                return renamed.original(written, plain);
            }
        }
        return original(select(receiver, named), plain);
    }

    /** What a virtual call of the named method runs on this receiver, past any bridges. */
    private @Nullable Declared select(Class<?> receiver, Declared named) {
        Declared found = override(receiver, named);
        Set<Declared> passed = new HashSet<>();
        while (found != null && found.is(BRIDGE) && passed.add(found)) {
            Declared target = Declared.of(ReflectedMethods.bridged(found.owner(), name, found.type()));
            Declared next = target == null ? null : override(receiver, target);
            // A bridge that leads back to itself calls its target as super.
            found = passed.contains(next) ? target : next;
        }
        return found;
    }

    /** The body that the weaver moved out of the method, or else the plain call. */
    MethodHandle original(@Nullable Declared method, MethodHandle plain) {
        if (method == null) {
            return plain;
        }
        Class<?> owner = method.owner();
        String moved = Originals.movedName(name);
        Lookup lookup;
        try {
            lookup = MethodHandles.privateLookupIn(owner, caller);
        } catch (IllegalAccessException closedModule) {
            if (owner.getClassLoader() == null || ReflectedMethods.declared(owner, moved, method.type()) == null) {
                return plain;
            }
            throw new IllegalStateException(
                    "cannot call " + owner.getName() + "." + moved + ": " + closedModule.getMessage(), closedModule);
        }
        try {
            MethodHandle body = isStatic
                    ? lookup.findStatic(owner, moved, method.type())
                    : lookup.findVirtual(owner, moved, method.type());
            MethodHandleInfo info = lookup.revealDirect(body);
            // A nestmate's is accessible too, but belongs to the method that this one overrides.
            boolean isOwn = info.getDeclaringClass() == owner && (info.getModifiers() & SYNTHETIC) != 0;
            return isOwn ? body.asType(plain.type()) : plain;
        } catch (NoSuchMethodException | IllegalAccessException notAdvised) {
            return plain;
        }
    }

    @Nullable
    Declared override(Class<?> receiver, Declared named) {
        if (named.is(Modifier.PUBLIC | Modifier.PROTECTED)) {
            Declared nearest = resolve(receiver, named.type());
            // A superclass's private method comes before a default method in resolution, but not in dispatch.
            return nearest != null && nearest.is(Modifier.PRIVATE)
                    ? Declared.of(ReflectedMethods.amongPublic(receiver, name, named.type()))
                    : nearest;
        }
        if (receiver == named.owner() || receiver.getSuperclass() == null) {
            return named;
        }
        // Only its own package overrides a package-private method, until an override widens it.
        Declared above = override(receiver.getSuperclass(), named);
        Declared own = resolve(receiver, named.type());
        boolean overrides = own != null
                && above != null
                && own.owner() == receiver
                && !own.is(Modifier.PRIVATE | Modifier.STATIC)
                && (above.is(Modifier.PUBLIC | Modifier.PROTECTED) || inOnePackage(receiver, named.owner()));
        return overrides ? own : above;
    }

    private static boolean inOnePackage(Class<?> one, Class<?> other) {
        return one.getClassLoader() == other.getClassLoader()
                && one.getPackageName().equals(other.getPackageName());
    }

    record Declared(Class<?> owner, MethodType type, int modifiers) {
        static @Nullable Declared of(@Nullable Method method) {
            return method == null
                    ? null
                    : new Declared(method.getDeclaringClass(), ReflectedMethods.typeOf(method), method.getModifiers());
        }

        boolean is(int anyModifier) {
            return (modifiers & anyModifier) != 0;
        }

        /** The generated one would leave this class, and so the runtime's loader, in a cache of the JDK. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Declared that && owner == that.owner && type.equals(that.type);
        }

        @Override
        public int hashCode() {
            return 31 * owner.hashCode() + type.hashCode();
        }
    }
}
