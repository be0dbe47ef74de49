package io.morphweave.it.guarantee.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The generator is only worth what survives pruning, so this counts features in the compiled classes. */
class ProgramsTest {
    private static final int PROGRAMS = 40;
    private static final int FLOOR = 3;

    @Test
    void aSeedAlwaysGivesTheSameProgram() {
        assertThat(Programs.generate(1).sources())
                .isEqualTo(Programs.generate(1).sources())
                .isNotEqualTo(Programs.generate(2).sources());
    }

    @Test
    void everyFeatureSurvives() throws ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Program program = Programs.generate(seed);
            ClassLoader loader = program.load();
            for (String name : program.classes().keySet()) {
                if (!Vocabulary.classes().containsKey(name)) {
                    types.add(Class.forName(name.replace('/', '.'), true, loader));
                }
            }
        }
        List<Method> methods = types.stream().flatMap(ProgramsTest::written).toList();
        Map<String, Long> counts = new TreeMap<>();
        ofTypes()
                .forEach((feature, test) ->
                        counts.put(feature, types.stream().filter(test).count()));
        ofMethods()
                .forEach((feature, test) ->
                        counts.put(feature, methods.stream().filter(test).count()));
        System.out.printf("%d programs, %d types, %d methods: %s%n", PROGRAMS, types.size(), methods.size(), counts);
        assertThat(counts)
                .allSatisfy((feature, count) -> assertThat(count).as(feature).isGreaterThanOrEqualTo(FLOOR));
    }

    private static Map<String, Predicate<Class<?>>> ofTypes() {
        Map<String, Predicate<Class<?>>> tests = new HashMap<>();
        tests.put("enum", Class::isEnum);
        tests.put("record", Class::isRecord);
        tests.put("nested type", Class::isMemberClass);
        tests.put("annotated type", type -> type.getAnnotations().length > 0);
        tests.put("generic type", type -> type.getTypeParameters().length > 0);
        tests.put(
                "raw supertype",
                type -> Stream.concat(
                                Stream.of(type.getGenericInterfaces()), Stream.ofNullable(type.getGenericSuperclass()))
                        .anyMatch(parent -> parent instanceof Class<?> raw && raw.getTypeParameters().length > 0));
        tests.put(
                "diamond",
                type -> above(type).filter(Class::isInterface).count()
                        > above(type).filter(Class::isInterface).distinct().count());
        tests.put("bridge", type -> Stream.of(type.getDeclaredMethods()).anyMatch(Method::isBridge));
        tests.put(
                "overload",
                type -> written(type).count()
                        > written(type).map(Method::getName).distinct().count());
        tests.put(
                "hidden field",
                type -> Stream.of(type.getDeclaredFields())
                        .map(Field::getName)
                        .anyMatch(name -> above(type)
                                .flatMap(parent -> Stream.of(parent.getDeclaredFields()))
                                .anyMatch(field -> field.getName().equals(name))));
        tests.put(
                "inherited implementation",
                type -> Stream.of(type.getInterfaces())
                        .flatMap(ProgramsTest::written)
                        .anyMatch(wanted -> !is(wanted, Modifier.STATIC | Modifier.PRIVATE)
                                && written(type).noneMatch(own -> isNamesake(own, wanted))
                                && above(type)
                                        .filter(parent -> !parent.isInterface()
                                                && !wanted.getDeclaringClass().isAssignableFrom(parent))
                                        .flatMap(ProgramsTest::written)
                                        .anyMatch(given -> is(given, Modifier.PUBLIC) && isNamesake(given, wanted))));
        return tests;
    }

    private static Map<String, Predicate<Method>> ofMethods() {
        Map<String, Predicate<Method>> tests = new HashMap<>();
        for (int flag : List.of(
                Modifier.PUBLIC,
                Modifier.PROTECTED,
                Modifier.PRIVATE,
                Modifier.ABSTRACT,
                Modifier.FINAL,
                Modifier.SYNCHRONIZED)) {
            tests.put(Modifier.toString(flag) + " method", method -> is(method, flag));
        }
        tests.put("default method", Method::isDefault);
        tests.put("varargs", Method::isVarArgs);
        tests.put("annotated method", method -> method.getAnnotations().length > 0);
        tests.put("generic method", method -> method.getTypeParameters().length > 0);
        tests.put("throws clause", method -> method.getExceptionTypes().length > 0);
        tests.put(
                "hidden type in a public signature",
                method -> is(method, Modifier.PUBLIC)
                        && Stream.concat(Stream.of(method.getParameterTypes()), Stream.of(method.getReturnType()))
                                .anyMatch(type -> !Modifier.isPublic(type.getModifiers())));
        tests.put(
                "covariant return",
                below((own, other) -> is(other, Modifier.PUBLIC)
                        && !is(other, Modifier.STATIC)
                        && own.getReturnType() != other.getReturnType()));
        tests.put(
                "erased override",
                below((own, other) -> is(other, Modifier.PUBLIC)
                        && Arrays.equals(own.getGenericParameterTypes(), own.getParameterTypes())
                        && Arrays.toString(other.getGenericParameterTypes()).contains("<")));
        tests.put(
                "hidden static method", below((own, other) -> is(own, Modifier.STATIC) && is(other, Modifier.STATIC)));
        tests.put("hidden private method", below((own, other) -> is(other, Modifier.PRIVATE)));
        tests.put(
                "hidden package-private method",
                below((own, other) -> !is(other, Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE)
                        && own.getDeclaringClass().getPackage()
                                != other.getDeclaringClass().getPackage()));
        return tests;
    }

    private static Predicate<Method> below(BiPredicate<Method, Method> test) {
        return own -> above(own.getDeclaringClass())
                .flatMap(ProgramsTest::written)
                .anyMatch(other -> isNamesake(own, other) && test.test(own, other));
    }

    /** The proper supertypes outside the JDK, once for each path to them. */
    private static Stream<Class<?>> above(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent.getClassLoader() != null)
                .flatMap(parent -> Stream.concat(Stream.of(parent), above(parent)));
    }

    private static Stream<Method> written(Class<?> type) {
        return Stream.of(type.getDeclaredMethods()).filter(method -> !method.isSynthetic());
    }

    private static boolean isNamesake(Method one, Method other) {
        return one.getName().equals(other.getName())
                && Arrays.equals(one.getParameterTypes(), other.getParameterTypes());
    }

    private static boolean is(Member member, int anyFlag) {
        return (member.getModifiers() & anyFlag) != 0;
    }
}
