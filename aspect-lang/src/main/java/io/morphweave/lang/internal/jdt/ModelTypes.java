package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.BaseTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.BinaryTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.CaptureBinding;
import org.eclipse.jdt.internal.compiler.lookup.IntersectionTypeBinding18;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.WildcardBinding;
import org.jspecify.annotations.Nullable;

/** Turns the type bindings of one run into types of the model. */
public final class ModelTypes {
    /** The type annotation that marks an {@code Object} as {@code dyn}. */
    public static final String DYN = "io/morphweave/runtime/internal/Dyn";

    private final PatternVariables patternVariables;
    private final IdentityHashMap<TypeBinding, TypeVar> unnamed = new IdentityHashMap<>();

    private final Morphs morphs;

    ModelTypes(PatternVariables patternVariables, Morphs morphs) {
        this.morphs = morphs;
        this.patternVariables = patternVariables;
    }

    /** The internal name of the class, or of the erasure of any other reference type. */
    public static String nameOf(ReferenceBinding type) {
        char[] name = type.erasure().constantPoolName();
        return new String(name != null ? name : type.sourceName());
    }

    /** Whether the type was written {@code dyn}. */
    public static boolean isDyn(TypeBinding type) {
        return type.id == TypeIds.T_JavaLangObject
                && type.hasTypeAnnotations()
                && Arrays.stream(type.getTypeAnnotations())
                        .anyMatch(mark ->
                                mark != null && nameOf(mark.getAnnotationType()).equals(DYN));
    }

    /**
     * A capture or an intersection becomes a variable with its upper bounds. The type of {@code
     * null}, and that of an expression that has none, become {@code Object}.
     */
    public Type of(TypeBinding type) {
        if (type instanceof BaseTypeBinding) {
            Primitive primitive = type.id == TypeIds.T_null ? null : Primitive.of(type.signature()[0]);
            return primitive == null ? ClassType.OBJECT : primitive;
        }
        if (type instanceof ArrayBinding array) {
            return new ArrayType(of(array.elementsType()));
        }
        if (type instanceof TypeVariableBinding variable) {
            return variable(variable);
        }
        if (type instanceof IntersectionTypeBinding18 intersection) {
            return unnamed(type, () -> all(intersection.intersectingTypes));
        }
        if (type instanceof WildcardBinding wildcard) {
            return wildcard(wildcard);
        }
        if (type instanceof ReferenceBinding reference) {
            TypeVar pack = patternVariables.packOf(nameOf(reference));
            return pack != null ? pack : isDyn(reference) ? ClassType.DYN : classType(reference);
        }
        return ClassType.OBJECT;
    }

    /** A type in one of the class's headers, whether or not its instantiations are lowered yet. */
    public Type inHeaderOf(String className, TypeBinding type) {
        return morphs.asSeenFrom(className, of(type));
    }

    public Signature signatureOf(MethodBinding method) {
        Signature signature = new Signature(
                variables(method.typeVariables()),
                all(method.parameters),
                method.returnType == null ? Primitive.VOID : of(method.returnType),
                all(method.thrownExceptions));
        return method.declaringClass instanceof SourceTypeBinding owner
                ? morphs.asSeenFrom(nameOf(owner), signature)
                : signature;
    }

    ClassType classType(ReferenceBinding type) {
        if (type.isRawType()) {
            return ClassType.of(nameOf(type));
        }
        TypeBinding[] arguments = type instanceof ParameterizedTypeBinding parameterized
                ? parameterized.typeArguments()
                : type.typeVariables();
        ReferenceBinding enclosing = enclosingInstanceOf(type);
        ClassType outer = enclosing == null ? null : classType(enclosing);
        return morphs.spell(
                new ClassType(nameOf(type), all(arguments), outer != null && outer.isParameterized() ? outer : null));
    }

    /** The type of the instance that an inner member class belongs to; null for any other class. */
    static @Nullable ReferenceBinding enclosingInstanceOf(ReferenceBinding type) {
        // Ecj marks a local class that it reads from a class file as a member too.
        boolean isLocal = type.erasure() instanceof BinaryTypeBinding binary && binary.isLocalType();
        return type.isMemberType() && !isLocal && !type.isStatic() ? type.enclosingType() : null;
    }

    List<TypeVar> variables(TypeVariableBinding @Nullable [] variables) {
        return variables == null
                ? List.of()
                : Arrays.stream(variables).map(this::variable).toList();
    }

    private List<Type> all(TypeBinding @Nullable [] types) {
        return types == null ? List.of() : Arrays.stream(types).map(this::of).toList();
    }

    private Type wildcard(WildcardBinding wildcard) {
        if (wildcard.bound == null) {
            return Wildcard.ANY;
        }
        if (wildcard.otherBounds == null) {
            return new Wildcard(
                    wildcard.boundKind != org.eclipse.jdt.internal.compiler.ast.Wildcard.SUPER, of(wildcard.bound));
        }
        // Inference writes "? extends A & B", which Java has no syntax for.
        return new Wildcard(
                true,
                unnamed(
                        wildcard,
                        () -> Stream.concat(Stream.of(of(wildcard.bound)), all(wildcard.otherBounds).stream())
                                .toList()));
    }

    private TypeVar variable(TypeVariableBinding variable) {
        if (!variable.isCapture()) {
            String name = new String(variable.sourceName);
            if (variable.declaringElement instanceof ReferenceBinding owner) {
                TypeVar.Kind kind = patternVariables.variableSupertypes(nameOf(owner)) == null
                        ? TypeVar.Kind.CLASS_PARAMETER
                        : TypeVar.Kind.REFERENCE;
                return new TypeVar(nameOf(owner), name, kind, List.of(), () -> boundsOf(variable));
            }
            if (variable.declaringElement instanceof MethodBinding method) {
                String className = nameOf(method.declaringClass);
                String selector = new String(method.selector);
                TypeVar pattern = patternVariables.variable(className, selector, name);
                return pattern != null
                        ? pattern
                        : new TypeVar(
                                className + "." + selector + descriptorOf(method.original()),
                                name,
                                TypeVar.Kind.METHOD_PARAMETER,
                                List.of(),
                                () -> boundsOf(variable));
            }
        }
        return unnamed(variable, () -> boundsOf(variable));
    }

    /** Unlike the binding's own, this is defined for a method whose types are in error too. */
    public static String descriptorOf(MethodBinding method) {
        StringBuilder out = new StringBuilder("(");
        for (TypeBinding parameter : method.parameters == null ? Binding.NO_PARAMETERS : method.parameters) {
            out.append(parameter.erasure().signature());
        }
        TypeBinding result = method.returnType == null ? TypeBinding.VOID : method.returnType;
        return out.append(')').append(result.erasure().signature()).toString();
    }

    private TypeVar unnamed(TypeBinding type, Supplier<List<Type>> bounds) {
        return unnamed.computeIfAbsent(
                type, key -> TypeVar.unnamed(unnamed.size() + 1, () -> describe(type, bounds.get()), bounds));
    }

    /** Bounds may mention the variable itself, so only their classes are shown. */
    private String describe(TypeBinding type, List<Type> bounds) {
        if (type instanceof CaptureBinding capture && capture.wildcard != null) {
            return of(capture.wildcard).toString();
        }
        return bounds.isEmpty()
                ? "?"
                : bounds.stream()
                        .map(bound -> (bound instanceof TypeVar ? bound : Types.erasure(bound)).toString())
                        .collect(Collectors.joining(" & "));
    }

    private List<Type> boundsOf(TypeVariableBinding variable) {
        Set<Type> bounds = new LinkedHashSet<>();
        if (variable.firstBound != null) {
            bounds.add(of(variable.firstBound));
        }
        ReferenceBinding superclass = variable.superclass();
        if (superclass != null && superclass.id != TypeIds.T_JavaLangObject) {
            bounds.add(of(superclass));
        }
        bounds.addAll(all(variable.superInterfaces()));
        return bounds.equals(Set.of(ClassType.OBJECT)) ? List.of() : List.copyOf(bounds);
    }
}
