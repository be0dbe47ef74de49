package io.morphweave.lang.internal.gradual.casts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.lookup.InvocationSite;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Looks methods up by name alone, for the calls in which ecj finds none that fits. */
final class Methods {
    private Methods() {}

    /** The accessible methods of the type and its supertypes, without the overridden ones. */
    static List<MethodBinding> in(@Nullable TypeBinding receiver, char[] name, InvocationSite site, Scope scope) {
        List<MethodBinding> found = new ArrayList<>();
        if (!(receiver instanceof ReferenceBinding start) || !start.isValidBinding()) {
            return found;
        }
        Set<ReferenceBinding> seen = new HashSet<>();
        Deque<ReferenceBinding> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            ReferenceBinding type = pending.removeFirst();
            if (!seen.add(type)) {
                continue;
            }
            for (MethodBinding method : type.getMethods(name)) {
                boolean isInherited = !(method.isStatic() && type.isInterface()) || type.equals(start);
                if (isInherited
                        && method.canBeSeenBy(start, site, scope)
                        && found.stream().noneMatch(method::areParameterErasuresEqual)) {
                    found.add(method);
                }
            }
            Stream.ofNullable(type.superclass()).forEach(pending::addFirst);
            Stream.ofNullable(type.superInterfaces()).flatMap(Arrays::stream).forEach(pending::addLast);
        }
        return found;
    }
}
