package io.morphweave.lang.internal.contracts.calls;

import io.morphweave.lang.internal.contracts.Clause;
import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.sites.SourceTypes;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.runtime.internal.contracts.FunctionContract;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.WildcardBinding;
import org.jspecify.annotations.Nullable;

/** Writes the expression that describes a function contract to the runtime. */
final class FunctionContracts {
    private static final String GIVEN = ContractNames.LOCAL + "Given";
    private static final String PREFIX = ContractNames.LOCAL + "Passed$";

    private final SourceFile file;
    private final Map<Integer, Diagnostic> errors = new TreeMap<>();

    FunctionContracts(SourceFile file) {
        this.file = file;
    }

    List<Diagnostic> errors() {
        return List.copyOf(errors.values());
    }

    void reject(int offset, String message, String fix) {
        errors.put(
                offset,
                Diagnostic.error(Code.UNSUPPORTED, file.position(offset), message)
                        .withFix(fix));
    }

    /** Only calls can be intercepted, so any other type would drop the predicate unchecked. */
    void requireFunction(Contract contract, @Nullable TypeBinding type, Scope scope, int offset) {
        if (!contract.arguments().isEmpty()
                && type != null
                && type.isValidBinding()
                && !type.erasure().isFunctionalInterface(scope)) {
            reject(
                    offset,
                    new String(type.erasure().sourceName())
                            + " is no functional interface, so no contract can check its type arguments",
                    "give the base type as the type argument, or refine the whole type with a predicate");
        }
    }

    /** Null if the type has no such contract, or is in error. */
    @Nullable
    Snippet describe(Contract contract, @Nullable TypeBinding type, Scope scope, int offset) {
        if (contract.arguments().isEmpty()
                || !(type instanceof ParameterizedTypeBinding function)
                || function.arguments == null) {
            return null;
        }
        ReferenceBinding generic = function.genericType();
        String name = new String(generic.sourceName());
        MethodBinding method = generic.getSingleAbstractMethod(scope, false);
        if (method == null || !method.isValidBinding()) {
            return null;
        }
        Snippet code = Snippet.of("new %s(%s.class, %s)"
                .formatted(
                        FunctionContract.class.getName(),
                        new String(generic.readableName()).replaceAll("<.*>", ""),
                        ContractNames.position(file, offset)));
        for (Map.Entry<Integer, Refined> argument : new TreeMap<>(contract.arguments()).entrySet()) {
            TypeBinding variable = generic.typeVariables()[argument.getKey()];
            for (int place = FunctionContract.RESULT; place < method.parameters.length; place++) {
                TypeBinding used = place == FunctionContract.RESULT ? method.returnType : method.parameters[place];
                if (TypeBinding.equalsEquals(used, variable)) {
                    code = code.plus(check(place, argument.getValue(), function.arguments[argument.getKey()]));
                } else if (used.mentionsAny(new TypeBinding[] {variable}, -1)) {
                    reject(
                            offset,
                            "%s.%s passes its %s inside %s, where no contract can check it"
                                    .formatted(
                                            name,
                                            new String(method.selector),
                                            new String(variable.sourceName()),
                                            new String(used.shortReadableName())),
                            "give the base type as this type argument");
                }
            }
        }
        return code;
    }

    private static Snippet check(int place, Refined refined, TypeBinding argument) {
        String alias = refined.inline() == null ? Objects.requireNonNull(refined.alias()) : "";
        String type = SourceTypes.forCast(baseOf(refined, argument)).orElse("java.lang.Object");
        return Snippet.of(".check(%s, %s, %s, %s -> { final %s %s = (%s) %s; return "
                        .formatted(
                                place,
                                ContractNames.literal(alias),
                                ContractNames.literal(refined.text()),
                                GIVEN,
                                type,
                                refined.variable(PREFIX),
                                type,
                                GIVEN))
                .plus(refined.holds(PREFIX))
                .plus("; })");
    }

    /** A predicate sees a primitive base unboxed. */
    private static TypeBinding baseOf(Refined refined, TypeBinding argument) {
        Clause.Resolved last =
                refined.clauses().get(refined.clauses().size() - 1).resolved();
        if (refined.inline() != null
                && last != null
                && last.value().type != null
                && last.value().type.isBaseType()) {
            return last.value().type;
        }
        return argument instanceof WildcardBinding wildcard && wildcard.bound != null ? wildcard.bound : argument;
    }
}
