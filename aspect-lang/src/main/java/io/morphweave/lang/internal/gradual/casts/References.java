package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.sites.SourceTypes;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.sites.Spans;
import io.morphweave.lang.internal.source.Edits;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.ThisReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeConstants;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;

/** Turns a method reference whose method differs from its interface's by {@code dyn} into a lambda with casts. */
record References(Casting casting, ReferenceExpression reference, BlockScope scope) {
    /** @param isUnbound whether the function's first parameter is the receiver */
    private record Meaning(MethodBinding method, boolean isUnbound) {}

    void convert() {
        MethodBinding function = reference.descriptor;
        TypeBinding owner = reference.lhs.resolvedType;
        if (function == null
                || !function.isValidBinding()
                || !(owner instanceof ReferenceBinding type)
                || Dyn.is(owner)
                || reference.typeArguments != null
                || casting.unit().text().isGenerated(reference.nameSourceStart)) {
            return;
        }
        List<MethodBinding> named = reference.isConstructorReference()
                ? List.of(type.getMethods(TypeConstants.INIT))
                : Methods.in(type, reference.selector, reference, scope);
        List<Meaning> fitting = named.stream()
                .map(method ->
                        new Meaning(method, reference.isTypeAccess() && !method.isStatic() && !method.isConstructor()))
                .filter(meaning -> takes(meaning, function))
                .toList();
        if (fitting.size() == 1) {
            rewrite(fitting.get(0), function);
        }
    }

    /** The receiver of an unbound reference, then the method's parameters. */
    private List<TypeBinding> inputsOf(Meaning meaning) {
        Stream<TypeBinding> receiver = meaning.isUnbound() ? Stream.of(reference.lhs.resolvedType) : Stream.empty();
        return Stream.concat(receiver, Stream.of(meaning.method().parameters))
                .map(type -> type.isTypeVariable() || !isGeneric(meaning) ? type : Typing.raw(type, scope))
                .toList();
    }

    private boolean isGeneric(Meaning meaning) {
        return meaning.method().typeVariables().length > 0 || reference.lhs.resolvedType.isGenericType();
    }

    private boolean takes(Meaning meaning, MethodBinding function) {
        List<TypeBinding> inputs = inputsOf(meaning);
        return inputs.size() == function.parameters.length
                && IntStream.range(0, inputs.size())
                        .allMatch(i -> Typing.converts(
                                        function.parameters[i], inputs.get(i).erasure(), scope)
                                || casting.typing().needsCast(function.parameters[i], inputs.get(i), scope));
    }

    private void rewrite(Meaning meaning, MethodBinding function) {
        Span whole = casting.spanOf(reference);
        Span receiver = casting.spanOf(reference.lhs);
        String stem = "$mj$" + receiver.end();
        List<TypeBinding> inputs = inputsOf(meaning);
        List<String> names =
                IntStream.range(0, inputs.size()).mapToObj(i -> stem + "$" + i).toList();
        List<String> values = IntStream.range(0, inputs.size())
                .mapToObj(
                        i -> cast(function.parameters[i], inputs.get(i), whole).around(names.get(i)))
                .toList();
        MethodBinding method = meaning.method();
        CastText result = method.isConstructor() || function.returnType.id == TypeIds.T_void
                ? CastText.NONE
                : cast(method.returnType, function.returnType, whole);
        if (values.equals(names) && result.equals(CastText.NONE)) {
            return;
        }
        String head = "(" + String.join(", ", names) + ") -> " + result.opening();
        String arguments = "(" + String.join(", ", values.subList(meaning.isUnbound() ? 1 : 0, values.size())) + ")"
                + result.closing();
        String call = "." + new String(reference.selector) + arguments;
        if (method.isConstructor()) {
            String diamond =
                    reference.lhs.resolvedType.isRawType() || reference.lhs.resolvedType.isGenericType() ? "<>" : "";
            replace(receiver, head + "new ", diamond + arguments);
        } else if (meaning.isUnbound()) {
            replace(receiver, head + "((", ") " + values.get(0) + ")" + call);
        } else if (reference.isTypeAccess() || reference.lhs instanceof ThisReference) {
            replace(receiver, head, call);
        } else if (reference.expectedType() instanceof ReferenceBinding target) {
            // The receiver is evaluated, and checked for null, once: where the reference is.
            SourceTypes.forCast(target)
                    .ifPresent(type -> replace(
                            receiver,
                            "java.util.Optional.of(",
                            ").map(" + stem + " -> (" + type + ") " + head + stem + call + ").get()"));
        }
    }

    private void replace(Span receiver, String before, String after) {
        int end =
                new Spans(casting.unit().text()).wordAfter(receiver.end(), ":").end();
        casting.insertions().put(Insertions.Kind.FUNCTION, receiver, edits -> {
            edits.wrap(receiver.start(), end, Edits.Layer.OWN, before, "");
            edits.replace(receiver.end(), end, after);
        });
    }

    private CastText cast(TypeBinding from, TypeBinding to, Span at) {
        CastText cast =
                casting.typing().needsCast(from, to, scope) ? casting.targets().to(to, at, scope) : null;
        return cast == null ? CastText.NONE : cast;
    }
}
