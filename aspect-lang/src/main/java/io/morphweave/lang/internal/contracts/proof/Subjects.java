package io.morphweave.lang.internal.contracts.proof;

import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;

/** The user's words for what has a refined type. */
final class Subjects {
    private Subjects() {}

    static String nameOf(MethodBinding method) {
        ReferenceBinding owner = method.declaringClass;
        String type = owner.isAnonymousType() ? "the anonymous class's " : new String(owner.sourceName()) + ".";
        return method.isConstructor() ? "new " + new String(owner.sourceName()) : type + new String(method.selector);
    }

    static String argument(MethodBinding method, int index) {
        return "argument " + (index + 1) + " of " + nameOf(method);
    }
}
