package io.morphweave.lang.internal.contracts.flows;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.source.Snippet;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Calls the methods that check the values of refined fields. */
final class FieldChecks {
    private FieldChecks() {}

    /** @param receiver the field's, with its dot; empty where none is written */
    static String methodOf(FieldBinding field, String receiver, BlockScope scope) {
        ReferenceBinding owner = field.original().declaringClass;
        boolean isImported = receiver.isEmpty();
        for (ReferenceBinding type = scope.enclosingSourceType(); type != null; type = type.enclosingType()) {
            isImported &= type.findSuperTypeOriginatingFrom(owner) == null;
        }
        return (isImported ? nameOf(owner) : receiver) + ContractNames.checkOf(owner, field.name);
    }

    static String methodOf(ReferenceBinding aspect, int declaration) {
        return nameOf(aspect) + ContractNames.checkOf(aspect.sourceName, declaration);
    }

    /** @param value null unless it goes to the check as it is written */
    static Wrapper call(
            String method, TypeBinding type, @Nullable Expression value, BlockScope scope, String position) {
        // An assignment narrows a constant, and a call does not.
        String cast = value != null && (type.isBaseType() || type.isBoxedPrimitiveType())
                ? Store.castTo(type, value, scope)
                : "";
        return new Wrapper(
                Snippet.of(method + "(" + (cast.isEmpty() ? "" : cast + "(")),
                Snippet.of((cast.isEmpty() ? ", " : "), ") + position + ")"));
    }

    private static String nameOf(ReferenceBinding type) {
        return ContractNames.staticsOf(new String(type.readableName()).replaceFirst("<.*", ""));
    }
}
