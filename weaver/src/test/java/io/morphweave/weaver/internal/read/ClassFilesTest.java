package io.morphweave.weaver.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.runtime.internal.Added;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.ElementType;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javassist.bytecode.ClassFile;
import javassist.bytecode.SignatureAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassFilesTest {
    private static final String SAMPLE = nameOf(Sample.class);

    private final ClassFiles files = new ClassFiles(ClassFilesTest::bytesOf);

    @interface Mark {
        byte small() default 3;

        char letter() default 'a';

        ElementType[] where() default {};

        Class<?> type() default void.class;

        Deprecated nested() default @Deprecated;
    }

    static class Sample<T extends Number> {
        @Added
        public int added;

        volatile int count;

        @Mark(letter = 'x', where = ElementType.FIELD, type = int[].class, nested = @Deprecated(since = "1"))
        @Deprecated
        List<T> marked(T value) throws IOException {
            return List.of(value);
        }

        static <S extends CharSequence> Object local() {
            return new Object() {
                S held;
            };
        }
    }

    @Test
    void agreesWithReflectionOnTheJdk() throws Exception {
        Path root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
        List<String> names;
        try (Stream<Path> paths = Files.walk(root.resolve("java"))) {
            names = paths.map(path -> root.relativize(path).toString())
                    .filter(path -> path.matches("java/(util|time|nio/file|lang/constant)/.*\\.class"))
                    .map(path -> path.substring(0, path.length() - ".class".length()))
                    .toList();
        }
        assertThat(names).hasSizeGreaterThan(1000);
        for (String name : names) {
            Class<?> loaded = Class.forName(name.replace('/', '.'), false, null);
            ClassDef read = files.find(name);
            assertThat(read.simpleName()).isEqualTo(loaded.getSimpleName());
            boolean inner = loaded.isMemberClass() && !Modifier.isStatic(loaded.getModifiers());
            assertThat(read.outer()).as(name).isEqualTo(inner ? nameOf(loaded.getDeclaringClass()) : null);
            assertThat(read.permitted()).hasSize(loaded.isSealed() ? loaded.getPermittedSubclasses().length : 0);
            assertThat(read.typeParameters()).isEqualTo(types(loaded.getTypeParameters()));
            for (int i = 0; i < read.typeParameters().size(); i++) {
                List<Type> bounds = types(loaded.getTypeParameters()[i].getBounds());
                assertThat(read.typeParameters().get(i).bounds())
                        .isEqualTo(bounds.equals(List.of(ClassType.OBJECT)) ? List.of() : bounds);
            }
            assertThat(read.superclass())
                    .isEqualTo(loaded.isInterface() ? ClassType.OBJECT : type(loaded.getGenericSuperclass()));
            assertThat(read.interfaces()).isEqualTo(types(loaded.getGenericInterfaces()));
            assertThat(read.members().stream()
                            .map(member -> List.of(member.name(), member.flags(), member.signature())))
                    .as(name)
                    .containsExactlyInAnyOrderElementsOf(membersOf(loaded));
        }
    }

    @Test
    void leavesOutConstructorsAndAddedMembers() {
        assertThat(files.find(SAMPLE).members()).extracting(Member::name).containsExactly("count", "marked", "local");
    }

    @Test
    void readsAnnotationsOfBothRetentionsAndTheirDefaults() {
        Annotation deprecated = new Annotation("java/lang/Deprecated", Map.of("since", new Annotation.Constant("1")));
        Annotation.Value field = new Annotation.EnumConstant(nameOf(ElementType.class), "FIELD");
        assertThat(member(files, SAMPLE, "marked").annotations())
                .containsExactly(
                        new Annotation("java/lang/Deprecated", Map.of()),
                        new Annotation(
                                nameOf(Mark.class),
                                Map.of(
                                        "letter", new Annotation.Constant('x'),
                                        "where", new Annotation.Array(List.of(field)),
                                        "type", new Annotation.ClassLiteral(new ArrayType(Primitive.INT)),
                                        "nested", new Annotation.Nested(deprecated))));
        assertThat(member(files, nameOf(Mark.class), "small").defaultValue())
                .isEqualTo(new Annotation.Constant((byte) 3));
    }

    @Test
    void findsTheVariablesOfAnEnclosingMethod() {
        TypeVar held =
                (TypeVar) member(files, SAMPLE + "$1", "held").signature().result();
        assertThat(member(files, SAMPLE, "local").signature().typeParameters()).containsExactly(held);
        assertThat(held.bounds()).containsExactly(ClassType.of("java/lang/CharSequence"));
    }

    @Test
    void givesNoBoundToTheVariableOfAnAbsentClass() {
        String inner = "java/util/ArrayList$Itr";
        ClassFiles alone = new ClassFiles(name -> name.equals(inner) ? bytesOf(name) : null);
        assertThat(member(alone, inner, "next").signature().result())
                .isInstanceOfSatisfying(
                        TypeVar.class, variable -> assertThat(variable.bounds()).isEmpty());
        assertThat(alone.find("java/util/ArrayList")).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "(TT;",
                "()Ljava/util/List<TT;>;",
                "(TGone;)Ljava/util/List<TT;>;",
                "(TT;)Ljava/util/List<>;",
                "(TT;)Ljava/util/Set<TT;>;",
                "<A:TB;B:TA;>(TA;)Ljava/util/List;",
                "<A:[TA;>(TA;)Ljava/util/List;"
            })
    void prefersTheDescriptorToAWrongSignature(String signature) throws IOException {
        ClassFile file = new ClassFile(new DataInputStream(new ByteArrayInputStream(bytesOf(SAMPLE))));
        file.getMethod("marked").addAttribute(new SignatureAttribute(file.getConstPool(), signature));
        file.setMajorVersion(200);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        file.write(new DataOutputStream(out));
        assertThat(member(new ClassFiles(name -> out.toByteArray()), SAMPLE, "marked")
                        .signature())
                .isEqualTo(new Signature(
                        List.of(), List.of(type(Number.class)), type(List.class), List.of(type(IOException.class))));
    }

    @Test
    void namesATruncatedClass() {
        byte[] whole = bytesOf(SAMPLE);
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> new ClassFiles(name -> part).find(SAMPLE))
                    .isInstanceOf(DiagnosticException.class)
                    .hasMessageContaining(SAMPLE + ".class is damaged");
        }
    }

    @Test
    void readsOrReportsAClassWithAnyOneByteChanged() {
        int reported = 0;
        for (int at = 0; at < bytesOf(SAMPLE).length; at++) {
            byte[] bytes = bytesOf(SAMPLE);
            bytes[at] ^= 0x7F;
            try {
                ClassDef read = new ClassFiles(name -> name.equals(SAMPLE) ? bytes : null).find(SAMPLE);
                for (Member member : read == null ? List.<Member>of() : read.members()) {
                    member.annotations();
                    assertThat(member.descriptor())
                            .endsWith(member.signature().result().descriptor());
                }
            } catch (DiagnosticException e) {
                assertThat(e).hasMessageContaining(SAMPLE);
                reported++;
            }
        }
        assertThat(reported).isGreaterThan(100);
    }

    private static Member member(ClassFiles files, String owner, String name) {
        return files.find(owner).members().stream()
                .filter(member -> member.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<List<Object>> membersOf(Class<?> loaded) {
        List<List<Object>> members = new ArrayList<>();
        for (Field field : loaded.getDeclaredFields()) {
            if (!field.isSynthetic()) {
                members.add(List.of(
                        field.getName(), field.getModifiers(), Signature.ofField(type(field.getGenericType()))));
            }
        }
        for (Method method : loaded.getDeclaredMethods()) {
            if (!method.isSynthetic()) {
                Signature signature = new Signature(
                        Stream.of(method.getTypeParameters())
                                .map(variable -> (TypeVar) type(variable))
                                .toList(),
                        types(method.getGenericParameterTypes()),
                        type(method.getGenericReturnType()),
                        types(method.getGenericExceptionTypes()));
                members.add(List.of(method.getName(), method.getModifiers(), signature));
            }
        }
        return members;
    }

    private static List<Type> types(java.lang.reflect.Type[] types) {
        return Stream.of(types).map(ClassFilesTest::type).toList();
    }

    private static Type type(java.lang.reflect.Type type) {
        if (type instanceof ParameterizedType generic) {
            ClassType outer =
                    generic.getOwnerType() instanceof ParameterizedType owner ? (ClassType) type(owner) : null;
            return new ClassType(
                    nameOf((Class<?>) generic.getRawType()), types(generic.getActualTypeArguments()), outer);
        }
        if (type instanceof GenericArrayType array) {
            return new ArrayType(type(array.getGenericComponentType()));
        }
        if (type instanceof WildcardType wildcard) {
            boolean upper = wildcard.getLowerBounds().length == 0;
            return new Wildcard(upper, type((upper ? wildcard.getUpperBounds() : wildcard.getLowerBounds())[0]));
        }
        if (type instanceof TypeVariable<?> variable) {
            String owner = variable.getGenericDeclaration() instanceof Method method
                    ? nameOf(method.getDeclaringClass()) + "." + method.getName()
                            + java.lang.invoke.MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                                    .descriptorString()
                    : nameOf((Class<?>) variable.getGenericDeclaration());
            return TypeScope.unknown(owner, variable.getName());
        }
        return Types.ofDescriptor(((Class<?>) type).descriptorString());
    }

    private static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    private static byte[] bytesOf(String name) {
        try (InputStream in = ClassFilesTest.class.getResourceAsStream("/" + name + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
