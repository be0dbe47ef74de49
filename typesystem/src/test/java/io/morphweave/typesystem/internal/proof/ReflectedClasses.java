package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Constructor;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The classes of the JDK and of the tests, read by reflection. */
public final class ReflectedClasses implements ClassSource {
    @Override
    public ClassDef find(String name) {
        Class<?> type = load(name.replace('/', '.'));
        if (type == null) {
            return null;
        }
        ClassType superclass =
                type.getSuperclass() == null ? ClassType.OBJECT : (ClassType) typeOf(type.getGenericSuperclass());
        return new ClassDef(
                name,
                type.getModifiers(),
                type.getSimpleName(),
                null,
                variablesOf(type.getTypeParameters()),
                type == Object.class ? null : superclass,
                typesOf(type.getGenericInterfaces()).stream()
                        .map(ClassType.class::cast)
                        .toList(),
                type.isSealed()
                        ? Stream.of(type.getPermittedSubclasses())
                                .map(ReflectedClasses::nameOf)
                                .toList()
                        : List.of(),
                () -> annotationsOf(type),
                new Lazy<>(() -> membersOf(type)));
    }

    @Override
    public List<Constructor> constructors(String name) {
        return Stream.of(load(name.replace('/', '.')).getDeclaredConstructors())
                .map(constructor -> new Constructor(
                        constructor.getModifiers(),
                        new Signature(
                                variablesOf(constructor.getTypeParameters()),
                                typesOf(constructor.getGenericParameterTypes()),
                                Primitive.VOID,
                                typesOf(constructor.getGenericExceptionTypes()))))
                .toList();
    }

    static Class<?> load(String name) {
        try {
            return Class.forName(name, false, ReflectedClasses.class.getClassLoader());
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    private static List<Member> membersOf(Class<?> type) {
        List<Member> members = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            members.add(new Member(
                    Member.Kind.FIELD,
                    nameOf(type),
                    field.getName(),
                    field.getType().descriptorString(),
                    field.getModifiers(),
                    () -> Signature.ofField(typeOf(field.getGenericType())),
                    () -> annotationsOf(field),
                    null));
        }
        for (Method method : type.getDeclaredMethods()) {
            Signature signature = new Signature(
                    variablesOf(method.getTypeParameters()),
                    typesOf(method.getGenericParameterTypes()),
                    typeOf(method.getGenericReturnType()),
                    typesOf(method.getGenericExceptionTypes()));
            members.add(new Member(
                    Member.Kind.METHOD,
                    nameOf(type),
                    // The style check allows no $, so a fixture writes p#id as p0id.
                    method.getName().replace("p0", "p$"),
                    signature.methodDescriptor(),
                    method.getModifiers(),
                    () -> signature,
                    () -> annotationsOf(method),
                    null));
        }
        return members.stream().filter(member -> !member.is(Flags.SYNTHETIC)).toList();
    }

    private static List<Annotation> annotationsOf(AnnotatedElement element) {
        return Stream.of(element.getDeclaredAnnotations())
                .map(annotation -> new Annotation(nameOf(annotation.annotationType()), Map.of()))
                .toList();
    }

    private static List<TypeVar> variablesOf(TypeVariable<?>[] variables) {
        return typesOf(variables).stream().map(TypeVar.class::cast).toList();
    }

    private static List<Type> typesOf(java.lang.reflect.Type[] types) {
        return Stream.of(types).map(ReflectedClasses::typeOf).toList();
    }

    private static Type typeOf(java.lang.reflect.Type type) {
        if (type instanceof Class<?> plain) {
            return Types.ofDescriptor(plain.descriptorString());
        }
        if (type instanceof ParameterizedType generic) {
            return new ClassType(
                    nameOf((Class<?>) generic.getRawType()), typesOf(generic.getActualTypeArguments()), null);
        }
        if (type instanceof GenericArrayType array) {
            return new ArrayType(typeOf(array.getGenericComponentType()));
        }
        if (type instanceof WildcardType wildcard) {
            boolean isUpper = wildcard.getLowerBounds().length == 0;
            return new Wildcard(isUpper, typeOf((isUpper ? wildcard.getUpperBounds() : wildcard.getLowerBounds())[0]));
        }
        TypeVariable<?> variable = (TypeVariable<?>) type;
        Object owner = variable.getGenericDeclaration();
        return new TypeVar(
                owner instanceof Class<?> declaring ? nameOf(declaring) : owner.toString(),
                variable.getName(),
                owner instanceof Class<?> ? TypeVar.Kind.CLASS_PARAMETER : TypeVar.Kind.METHOD_PARAMETER,
                List.of(),
                () -> typesOf(variable.getBounds()));
    }
}
