package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Signature;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.SyntheticMethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeConstants;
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
        return field == null ? refinements.of(method) : new Signature(List.of(), contractOf(field, refinements));
    }

    /** With a compact constructor, a component's refined type is that of a parameter. */
    static Contract contractOf(FieldBinding field, Refinements refinements) {
        if (!field.isStatic()
                && field.declaringClass.erasure() instanceof SourceTypeBinding record
                && record.isRecord()) {
            for (MethodBinding constructor : record.getMethods(TypeConstants.INIT)) {
                for (int i = 0; constructor.isCompactConstructor() && i < record.components().length; i++) {
                    if (Arrays.equals(record.components()[i].name, field.name)) {
                        return refinements.of(constructor).parameter(i);
                    }
                }
            }
        }
        return refinements.of(field);
    }
}
