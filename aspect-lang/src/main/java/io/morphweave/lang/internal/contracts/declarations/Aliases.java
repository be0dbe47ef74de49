package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.sites.SourceTypes;
import io.morphweave.lang.internal.syntax.AliasSyntax;
import io.morphweave.typesystem.Code;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.jspecify.annotations.Nullable;

/** What the aliases of the source and of the class path stand for. Each is a class with a method that tests a value. */
final class Aliases {
    private record Written(AliasSyntax syntax, TypeNames names) {}

    private final Refinements refinements;
    private final Map<ReferenceBinding, Written> written = new LinkedHashMap<>();
    private final Map<ReferenceBinding, Alias> known = new HashMap<>();
    private final Set<ReferenceBinding> pending = new HashSet<>();

    Aliases(Refinements refinements, List<TypeNames> files) {
        this.refinements = refinements;
        for (TypeNames names : files) {
            for (AliasSyntax alias : names.file().aliases()) {
                TypeDeclaration declared = names.classOf(alias);
                if (declared != null && declared.binding != null) {
                    written.put(declared.binding, new Written(alias, names));
                }
            }
        }
        written.keySet().forEach(this::of);
    }

    /** Null unless the class is that of an alias. */
    static @Nullable MethodBinding testOf(ReferenceBinding type) {
        if (!type.isValidBinding() || type.isTypeVariable() || !type.isFinal()) {
            return null;
        }
        MethodBinding[] tests = ((ReferenceBinding) type.erasure()).getMethods(ContractNames.HOLDS.toCharArray());
        return tests.length == 1 && tests[0].parameters.length == 1 ? tests[0] : null;
    }

    Alias of(ReferenceBinding type) {
        Alias alias = known.get(type);
        if (alias == null) {
            Written source = written.get(type);
            alias = source == null ? compiled(type) : define(type, source);
            known.put(type, alias);
        }
        return alias;
    }

    private Alias compiled(ReferenceBinding type) {
        Refined stored = refinements
                .of(Objects.requireNonNull(testOf(type)))
                .parameter(0)
                .own();
        return new Alias(baseOf(type), new Refined(stored == null ? List.of() : stored.clauses(), nameOf(type), null));
    }

    private Alias define(ReferenceBinding type, Written source) {
        ContractFile file = source.names().file();
        AliasSyntax syntax = source.syntax();
        ReferenceBinding inner = source.names().uses().get(syntax.base());
        pending.add(type);
        boolean isCircular = inner != null && pending.contains(inner);
        Alias base = inner == null || isCircular ? null : of(inner);
        pending.remove(type);
        if (isCircular) {
            refinements.reject(file.error(
                    Code.JAVA,
                    syntax.base().start(),
                    "the type " + syntax.name().text() + " is defined by itself"));
        } else if (base == null && syntax.refined() == null && !baseOf(type).equals(Dyn.SOURCE)) {
            refinements.reject(file.error(Code.SYNTAX, syntax.base().start(), "'type' can name only a refined type")
                    .withFix("write {T x | predicate}, or the name of another refined type"));
        }
        Refined whole = Uses.refine(base == null ? null : base.refined(), syntax.refined(), file, refinements);
        file.add(edits -> AliasClasses.lower(syntax, whole, edits));
        String spelt = base != null ? base.base() : isCircular ? Dyn.SOURCE : baseOf(type);
        return new Alias(spelt, new Refined(whole.clauses(), nameOf(type), null));
    }

    /** A base that is in error counts as {@code dyn}, so that its uses give no further errors. */
    private static String baseOf(ReferenceBinding type) {
        MethodBinding test = testOf(type);
        return test == null || (test.parameters[0].tagBits & TagBits.HasMissingType) != 0 || Dyn.is(test.parameters[0])
                ? Dyn.SOURCE
                : SourceTypes.forCast(test.parameters[0]).orElse(Dyn.SOURCE);
    }

    private static String nameOf(ReferenceBinding type) {
        return SourceTypes.forCast(type).orElseThrow();
    }
}
