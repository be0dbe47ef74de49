package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Signature;
import java.util.List;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.SyntheticMethodBinding;
import org.jspecify.annotations.Nullable;

/** The accessors that a record in the source has without writing them. Each promises what its component does. */
final class Accessors {
    private Accessors() {}

    /** Null for any other method. */
    static @Nullable FieldBinding fieldOf(MethodBinding method) {
        return method.original() instanceof SyntheticMethodBinding
                        && method.declaringClass.isRecord()
                        && method.parameters.length == 0
                ? method.declaringClass.getField(method.selector, true)
                : null;
    }

    static Signature signatureOf(MethodBinding method, Refinements refinements) {
        FieldBinding field = fieldOf(method);
        return field == null ? refinements.of(method) : new Signature(List.of(), refinements.of(field));
    }
}
