package io.morphweave.lang.internal.jdt;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.model.Member;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelClassesTest {
    private static final String SOURCE = """
        package p;
        import java.lang.annotation.*;
        import java.util.*;
        @Inherited @Repeatable(Marks.class) @interface Mark {
          long size() default 3;
          String[] tags() default "one";
          Class<?> type() default int[].class;
          ElementType kind() default ElementType.FIELD;
        }
        @Inherited @interface Marks { Mark[] value(); }
        @Target(ElementType.TYPE_USE) @interface OnType {}
        @Mark(size = 'a', tags = "x", type = List.class)
        public abstract class A<T extends Number & Comparable<T>> implements Comparable<A<T>> {
          private transient T zebra;
          static final int ANT = 1;
          A() {}
          @Mark @Mark(size = 2) @SuppressWarnings("all") protected abstract <E extends Exception> Map<? super T, ?>[] yak(int... n) throws E;
          @Override public synchronized int compareTo(A<T> other) { Runnable r = () -> {}; return 0; }
          private @OnType Inner bee(List raw) { class Local { class Deep {} } return null; }
          protected class Inner {}
          private static class Nested {}
        }
        sealed interface Shape permits Point, Colour { default void draw() {} private void hide() {} }
        record Point(@Mark int y, List<String> x) implements Shape { static int count; void own() {} }
        enum Colour implements Shape { RED { }, BLUE; void own() {} }
        """;

    @TempDir
    Path folder;

    private static List<String> describe(ClassDef type) {
        List<String> lines = new ArrayList<>();
        lines.add(List.of(
                        type.flags(),
                        type.simpleName(),
                        String.valueOf(type.outer()),
                        JvmSignatures.ofTypeParameters(type.typeParameters(), name -> null),
                        type.supertypes(),
                        type.permitted())
                .toString());
        type.annotations().stream().map(Annotation::toString).sorted().forEach(lines::add);
        for (Member member : type.members()) {
            lines.add(List.of(
                            member.name(),
                            member.descriptor(),
                            member.flags(),
                            JvmSignatures.ofMethod(member.signature(), name -> null),
                            member.signature().exceptions(),
                            member.annotations(),
                            String.valueOf(member.defaultValue()))
                    .toString());
        }
        return lines;
    }

    @Test
    void aSourceClassIsDescribedAsItsClassFileIs() throws IOException {
        try (Ecj first = new Ecj(new CompileOptions(List.of(), List.of()));
                Ecj second = new Ecj(new CompileOptions(List.of(), List.of(folder)))) {
            EcjRun source = EcjTest.compile(first, SOURCE);
            assertThat(EcjTest.errors(source)).isEmpty();
            Files.createDirectory(folder.resolve("p"));
            for (Map.Entry<String, byte[]> file : source.classFiles().entrySet()) {
                Files.write(folder.resolve(file.getKey() + ".class"), file.getValue());
            }
            ClassSource binary = EcjTest.compile(second, "").classes();
            assertThat(source.classFiles().keySet())
                    .hasSize(12)
                    .allSatisfy(name -> assertThat(describe(source.classes().find(name)))
                            .containsExactlyElementsOf(describe(binary.find(name))));
        }
    }

    @Test
    void membersComeInOrderWithTheirFlagsAndAnnotations() {
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            ClassSource classes = EcjTest.compile(ecj, SOURCE).classes();
            ClassDef type = classes.find("p/A");
            assertThat(type.members())
                    .extracting(Member::name)
                    .containsExactly("zebra", "ANT", "yak", "compareTo", "bee");
            Member yak = type.members().get(2);
            assertThat(yak.flags()).isEqualTo(Flags.PROTECTED | Flags.ABSTRACT | Flags.VARARGS);
            assertThat(yak.annotations()).extracting(Annotation::name).containsExactly("p/Marks");
            assertThat(type.annotations())
                    .containsExactly(new Annotation(
                            "p/Mark",
                            Map.of(
                                    "size", new Annotation.Constant(97L),
                                    "tags", new Annotation.Array(List.of(new Annotation.Constant("x"))),
                                    "type", new Annotation.ClassLiteral(ClassType.of("java/util/List")))));
            assertThat(classes.find("p/Mark").members().get(0).defaultValue()).isEqualTo(new Annotation.Constant(3L));
            assertThat(classes.find("p/A$Inner"))
                    .extracting(ClassDef::flags, ClassDef::outer)
                    .containsExactly(Flags.PUBLIC, "p/A");
        }
    }

    @Test
    void classesOfTheJdkAreFoundByTheirBinaryNames() {
        try (Ecj ecj = new Ecj(new CompileOptions(List.of(), List.of()))) {
            ClassSource classes = EcjTest.compile(ecj, "").classes();
            assertThat(classes.find("java/util/Map$Entry").superclass()).isEqualTo(ClassType.OBJECT);
            assertThat(classes.find("java/lang/Object").superclass()).isNull();
            assertThat(classes.find("java/util/ArrayList").members())
                    .anyMatch(member -> member.name().equals("size") && member.is(Flags.PRIVATE));
            assertThat(classes.find("java/util/Absent")).isNull();
        }
    }
}
