package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.gradual.Dyn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;

/** Compares the methods that a view of an interface needs with those of a static type. */
record ViewedMethods(BlockScope scope, ReferenceBinding wanted) {
    /**
     * The methods that a value of the type is sure to lack, unless it is of a subclass. {@code Object}, interfaces,
     * abstract classes and type variables settle nothing, since they do not say what class the value has.
     */
    List<String> missingIn(TypeBinding type) {
        boolean settles = type.isArrayType()
                || (type instanceof ReferenceBinding named
                        && named.isValidBinding()
                        && named.id != TypeIds.T_JavaLangObject
                        && !named.isTypeVariable()
                        && !named.isIntersectionType18()
                        && !named.isAbstract()
                        && !named.isInterface());
        if (!settles || type.erasure().isCompatibleWith(wanted.erasure())) {
            return List.of();
        }
        List<MethodBinding> present =
                methodsOf(type instanceof ReferenceBinding named ? named : scope.getJavaLangObject());
        List<MethodBinding> declared = methodsOf(wanted);
        return declared.stream()
                .filter(need -> need.isAbstract() && declared.stream().noneMatch(other -> overrides(other, need)))
                // An aspect may add a method with a prefix, to the interface or to the class.
                .filter(need -> !CharOperation.contains('$', need.selector))
                .filter(need -> present.stream().noneMatch(method -> serves(method, need)))
                .map(ViewedMethods::describe)
                .distinct()
                .toList();
    }

    private static boolean overrides(MethodBinding method, MethodBinding other) {
        return !method.declaringClass.erasure().equals(other.declaringClass.erasure())
                && method.declaringClass.erasure().isCompatibleWith(other.declaringClass.erasure())
                && Arrays.equals(method.selector, other.selector)
                && method.areParameterErasuresEqual(other);
    }

    private boolean serves(MethodBinding method, MethodBinding need) {
        int count = method.parameters.length;
        boolean takes = count == need.parameters.length
                && IntStream.range(0, count).allMatch(i -> passes(need.parameters[i], method.parameters[i]));
        boolean spreads = method.isVarargs()
                && need.parameters.length >= count - 1
                && IntStream.range(0, need.parameters.length)
                        .allMatch(i -> passes(
                                need.parameters[i],
                                i < count - 1
                                        ? method.parameters[i]
                                        : ((ArrayBinding) method.parameters[count - 1]).elementsType()));
        boolean gives = need.returnType.id == TypeIds.T_void
                || Dyn.is(need.returnType)
                || (method.returnType.id != TypeIds.T_void
                        && (method.returnType.isTypeVariable() || passes(method.returnType, need.returnType)));
        return Arrays.equals(method.selector, need.selector) && isAccessible(method) && (takes || spreads) && gives;
    }

    private boolean passes(TypeBinding from, TypeBinding to) {
        return Dyn.is(from)
                || from.erasure().isCompatibleWith(to.erasure())
                || scope.isBoxingCompatibleWith(from.erasure(), to.erasure());
    }

    private boolean isAccessible(MethodBinding method) {
        ReferenceBinding here = scope.enclosingSourceType();
        ReferenceBinding owner = (ReferenceBinding) method.declaringClass.erasure();
        if (method.isPrivate()) {
            return owner.outermostEnclosingType().equals(here.outermostEnclosingType());
        }
        return method.isPublic()
                || owner.getPackage().equals(here.getPackage())
                || (method.isProtected() && here.isCompatibleWith(owner));
    }

    private static List<MethodBinding> methodsOf(ReferenceBinding type) {
        List<MethodBinding> methods = new ArrayList<>(List.of(type.availableMethods()));
        Stream.concat(Stream.ofNullable(type.superclass()), Stream.of(type.superInterfaces()))
                .filter(above -> !(type.isInterface() && above.id == TypeIds.T_JavaLangObject))
                .forEach(above -> methods.addAll(methodsOf(above)));
        return methods.stream().filter(method -> method.returnType != null).toList();
    }

    private static String describe(MethodBinding method) {
        return Views.nameOf(method.returnType) + " " + new String(method.selector)
                + Stream.of(method.parameters).map(Views::nameOf).collect(Collectors.joining(", ", "(", ")"));
    }
}
