package io.morphweave.lang.internal.once;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.CaptureBinding;
import org.eclipse.jdt.internal.compiler.lookup.IntersectionTypeBinding18;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.WildcardBinding;
import org.jspecify.annotations.Nullable;

/** Takes ecj's types apart into their classes and variables. */
final class TypeLeaves {
    private final Set<TypeBinding> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<TypeBinding> leaves = new ArrayList<>();

    private TypeLeaves() {}

    static List<TypeBinding> of(@Nullable TypeBinding... types) {
        TypeLeaves found = new TypeLeaves();
        found.addAll(types);
        return found.leaves;
    }

    private void addAll(@Nullable TypeBinding @Nullable [] types) {
        for (int i = 0; types != null && i < types.length; i++) {
            add(types[i]);
        }
    }

    private void add(@Nullable TypeBinding type) {
        if (type == null || !seen.add(type)) {
            return;
        }
        if (type instanceof ArrayBinding array) {
            add(array.leafComponentType);
        } else if (type instanceof WildcardBinding wildcard) {
            add(wildcard.bound);
            addAll(wildcard.otherBounds);
        } else if (type instanceof IntersectionTypeBinding18 all) {
            addAll(all.intersectingTypes);
        } else if (type instanceof CaptureBinding capture) {
            leaves.add(capture);
            add(capture.wildcard == null ? capture.upperBound() : capture.wildcard);
        } else if (type instanceof ReferenceBinding named) {
            leaves.add(named);
            if (!named.isTypeVariable() && !named.isRawType()) {
                addAll(named instanceof ParameterizedTypeBinding generic ? generic.arguments : named.typeVariables());
                add(named.isMemberType() && !named.isStatic() ? named.enclosingType() : null);
            }
            if (named.isAnonymousType()) {
                add(named.superclass());
                addAll(named.superInterfaces());
            }
        }
    }
}
