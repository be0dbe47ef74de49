package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.SyntheticMethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.jspecify.annotations.Nullable;

/**
 * Shows one run of ecj the added interfaces as if they were written, so that all of Java's typing takes them into
 * account. Neither the model nor the class files get them: that is for the weave.
 */
final class Grafts {
    private final AddedInterfaces added;
    private final Map<String, Set<String>> byClass = new HashMap<>();

    Grafts(AddedInterfaces added) {
        this.added = added;
    }

    /** Extends the clauses of a file's classes, which have bindings but as yet no supertypes. */
    void addTo(TypeDeclaration @Nullable [] types) {
        for (TypeDeclaration type : listOf(types)) {
            List<TypeReference> clause = new ArrayList<>(listOf(type.superInterfaces));
            if (type.binding != null) {
                take(ModelTypes.nameOf(type.binding)).forEach(each -> clause.add(new GraftReference(each, type)));
            }
            type.superInterfaces = clause.isEmpty() ? null : clause.toArray(TypeReference[]::new);
            addTo(type.memberTypes);
        }
    }

    /** The class with its added interfaces. */
    ClassFileReader addTo(ClassFileReader plain, Supplier<byte @Nullable []> bytes) throws ClassFormatException {
        List<ClassType> interfaces = take(new String(plain.getName()));
        return interfaces.isEmpty()
                ? plain
                : new GraftedClassFile(Objects.requireNonNull(bytes.get()), plain.getFileName(), interfaces);
    }

    /** Adds bounds to the type parameters of an aspect's templates. Their erasures stay. Gives what undoes that. */
    List<Runnable> addBounds(SourceTypeBinding aspect) {
        List<Runnable> undo = new ArrayList<>();
        for (MethodBinding method : aspect.methods()) {
            for (TypeVariableBinding variable : method.typeVariables()) {
                List<ReferenceBinding> bounds = new ArrayList<>(listOf(variable.superInterfaces));
                for (ClassType each : added.ofVariable(
                        ModelTypes.nameOf(aspect), new String(method.selector), new String(variable.sourceName))) {
                    bounds.add(GraftReference.resolve(each, method.typeVariables(), aspect));
                }
                TypeBinding first = variable.firstBound;
                ReferenceBinding[] written = variable.superInterfaces;
                if (bounds.size() > listOf(written).size()) {
                    variable.setFirstBound(first == null ? variable.superclass : first);
                    variable.setSuperInterfaces(bounds.toArray(ReferenceBinding[]::new));
                    undo.add(() -> {
                        variable.setFirstBound(first);
                        variable.setSuperInterfaces(written);
                    });
                }
            }
        }
        return undo;
    }

    private List<ClassType> take(String className) {
        List<ClassType> interfaces = added.ofClass(className);
        if (!interfaces.isEmpty()) {
            byClass.put(className, interfaces.stream().map(ClassType::name).collect(Collectors.toSet()));
        }
        return interfaces;
    }

    boolean isGrafted(ReferenceBinding type) {
        return byClass.containsKey(ModelTypes.nameOf(type));
    }

    Stream<ReferenceBinding> writtenInterfaces(ReferenceBinding type) {
        Set<String> grafted = byClass.getOrDefault(ModelTypes.nameOf(type), Set.of());
        return listOf(type.superInterfaces()).stream().filter(each -> !grafted.contains(ModelTypes.nameOf(each)));
    }

    /** The type and all that it inherits from without any aspect. */
    Stream<ReferenceBinding> writtenTypes(ReferenceBinding type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.ofNullable(type.superclass()), writtenInterfaces(type))
                        .flatMap(this::writtenTypes));
    }

    /** Whether the type has the method only through an added interface. */
    boolean brings(ReferenceBinding type, MethodBinding method) {
        TypeBinding owner = method.declaringClass.erasure();
        return owner.isInterface()
                && writtenTypes(type).noneMatch(each -> TypeBinding.equalsEquals(each.erasure(), owner));
    }

    /** Has ecj note an interface's one abstract method before it sees those that the weave will implement. */
    void keepFunctional(ReferenceBinding type, Scope scope) {
        IdentityHashMap<MethodBinding, Integer> modifiers = new IdentityHashMap<>();
        allInterfaces(type)
                .flatMap(each -> Stream.of(each.methods()))
                .filter(method -> brings(type, method))
                .forEach(method -> modifiers.put(method, method.modifiers));
        if (modifiers.isEmpty()) {
            return;
        }
        modifiers.keySet().forEach(method -> method.modifiers |= Flags.STATIC);
        type.getSingleAbstractMethod(scope, true);
        type.getSingleAbstractMethod(scope, false);
        modifiers.forEach((method, flags) -> method.modifiers = flags);
    }

    private static Stream<ReferenceBinding> allInterfaces(ReferenceBinding type) {
        return listOf(type.superInterfaces()).stream()
                .flatMap(each -> Stream.concat(Stream.of(each), allInterfaces(each)));
    }

    /** Takes the interfaces, and the bridges to them, from a class that is about to be written. Gives what restores it. */
    Runnable hide(SourceTypeBinding type) {
        for (SyntheticMethodBinding method : listOf(type.syntheticMethods())) {
            if (method.purpose == SyntheticMethodBinding.BridgeMethod && !isWrittenAbove(type, method)) {
                // Ecj writes no method that has no purpose.
                method.purpose = 0;
            }
        }
        ReferenceBinding[] all = type.superInterfaces;
        if (isGrafted(type)) {
            type.setSuperInterfaces(writtenInterfaces(type).toArray(ReferenceBinding[]::new));
        }
        return () -> type.setSuperInterfaces(all);
    }

    private boolean isWrittenAbove(SourceTypeBinding type, MethodBinding bridge) {
        String descriptor = ModelTypes.descriptorOf(bridge);
        return writtenTypes(type)
                .skip(1)
                .flatMap(each -> Stream.of(each.getMethods(bridge.selector)))
                .anyMatch(method -> ModelTypes.descriptorOf(method.original()).equals(descriptor));
    }

    static <T> List<T> listOf(T @Nullable [] elements) {
        return elements == null ? List.of() : Arrays.asList(elements);
    }
}
