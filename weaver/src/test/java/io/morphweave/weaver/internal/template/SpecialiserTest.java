package io.morphweave.weaver.internal.template;

import static io.morphweave.weaver.internal.template.Workbench.E;
import static io.morphweave.weaver.internal.template.Workbench.M;
import static io.morphweave.weaver.internal.template.Workbench.R;
import static io.morphweave.weaver.internal.template.Workbench.U;
import static io.morphweave.weaver.internal.template.Workbench.X;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javassist.bytecode.MethodInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecialiserTest {
    private static final String BODY =
            "public static Object $body0(Object self, List<Object> u, Context<?> mj) throws Throwable ";
    private static final String PROCEED = "$site0(Bound.of(self, mj), u)";
    private static final String EVERY_RESULT = "[true, 1, a, 7, 3, 1099511627781, 1.5, 0.75, [x, null], 1]";

    private Workbench bench;

    @BeforeEach
    void declareEveryType(@TempDir Path folder) {
        bench = new Workbench(folder)
                .source("app/Target", """
                    public class Target {
                      int calls;
                      boolean onZ(boolean z) { return z; }
                      byte onB(byte b) { return b; }
                      char onC(char c) { return c; }
                      short onS(short s) { return s; }
                      int onI() { return 3; }
                      long onJ(long a, int b, long c) { return a + b + c; }
                      float onF(float f) { return f; }
                      double onD(double a, String s, double b, char c) { return a + b; }
                      <T> List<T> onL(T a, T b) { return Arrays.asList(a, b); }
                      void onV() { calls = 1; }
                    }\
                    """)
                .main("""
                    Target t = new Target();
                    t.onV();
                    return List.of(t.onZ(true), t.onB((byte) 1), t.onC('a'), t.onS((short) 7), t.onI(), t.onJ(1L << 40, 2, 3),
                        t.onF(1.5f), t.onD(0.25, "x", 0.5, 'c'), t.onL("x", null), t.calls);\
                    """)
                .site(new Operation.Proceed(List.of(U)), "Object", "List<Object>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "return P;",
                "P; return P;",
                "try { return P; } finally { self.hashCode(); }",
                "synchronized (self) { return P; }",
                "Object r = null; long t = 5; try { r = P; } catch (RuntimeException e) { t++; } return t == 5 ? r :"
                        + " null;",
                "Object r; if (u.isEmpty()) { r = P; } else { double d = 1; r = P; } Object copy = r; return copy;",
                "return u.size() > 1 ? P : new ArrayList<>(Collections.singleton(P)).get(0);",
                "for (int i = 0; ; i++) { Object r = P; switch (i) { case 0: case 1: continue; case 900: throw new"
                        + " Error(); default: return r; } }",
                "return switch (\"k\" + u.size()) { case \"k1\" -> { try { yield P; } finally { u.size(); } } default"
                        + " -> P; };",
                "List<Object> v = u; for (int i = 0; i < 2; i++) { self.hashCode(); } return $site0(Bound.of(self,"
                        + " mj), v);",
                "List<Object> v; return $site0(Bound.of(self, mj), v = new ArrayList<>(u));",
                "return $site0(Bound.of(self, mj), u.isEmpty() ? u : new ArrayList<>(u));",
                "return $site0(Bound.of(self, mj), switch (u.size()) { case 1 -> { try { yield u; } finally {"
                        + " u.size(); } } default -> u; });",
                "Object a, b; a = b = P; return new Object[] {a, b}[1];",
                "return new java.util.concurrent.atomic.AtomicReference<>(u.isEmpty() ? P : P).get();",
                "Supplier<Supplier<Object>> s = () -> () -> P; return s.get().get();",
                "Object r = P; LongFunction<Object> f = n -> { while (n > 0) { n--; P; } return r; }; return"
                        + " f.apply(2);",
                "UnaryOperator<Object> f = o -> { if (o == null) { o = P; } return o; }; return f.apply(null);",
                "return java.util.concurrent.CompletableFuture.supplyAsync(() -> P, job -> new"
                        + " Thread(job).start()).join();",
                "return escape(self, u, mj);",
            })
    void everyTypeSurvives(String statements) throws Exception {
        // Sealing would put the lambda that holds no site behind an accessor.
        String accessor =
                "public static java.util.concurrent.Executor pool() { return job -> new Thread(job).start(); }";
        String escape =
                "public static Object escape(Object self, List<Object> u, Context<?> mj) { return " + PROCEED + "; }";
        String body = statements
                .replace("job -> new Thread(job).start()", "pool()")
                .replaceAll("\\bP\\b", PROCEED.replace("$", "\\$"));

        assertThat(bench.weave(BODY + "{" + body + "}" + accessor + escape).run())
                .containsExactly(EVERY_RESULT);
    }

    @Test
    void valuesThatPassThroughAreNeverBoxed() throws Exception {
        bench.weave(BODY + "{ Object r = " + PROCEED + "; System.gc(); return r; }");

        assertThat(bench.opcodes("onJ"))
                .containsExactly(
                        "aload_0",
                        "lload_1",
                        "iload_3",
                        "lload",
                        "invokespecial",
                        "lstore",
                        "invokestatic",
                        "lload",
                        "lreturn");
        assertThat(bench.opcodes("onV")).containsExactly("aload_0", "invokespecial", "invokestatic", "return");
    }

    @Test
    void lambdasCaptureArgumentsUnboxed() throws Exception {
        bench.weave(BODY + "{ Supplier<Object> s = () -> " + PROCEED + "; return s.get(); }");

        assertThat(bench.target().getMethods())
                .filteredOn(method -> method.getName().startsWith("lambda$aspect$"))
                .extracting(MethodInfo::getDescriptor)
                .hasSize(10)
                .contains("(Lapp/Target;JIJ)Ljava/lang/Object;");
    }

    @Test
    void packsAreListsAndNamesAreConstants() throws Exception {
        bench.site(new Operation.MemberName(M), "String")
                .site(new Operation.ClassLiteral(R), "Class<?>")
                .weave(BODY + "{ LOG.add($site2(Bound.of(null, mj)) + \" \" + $site1(Bound.of(null, mj)) + u); return "
                        + PROCEED + "; }");

        assertThat(bench.run())
                .contains(
                        "void onV[]",
                        "long onJ[1099511627776, 2, 3]",
                        "double onD[0.25, x, 0.5, c]",
                        "interface java.util.List onL[x, null]");
    }

    @Test
    void primitivesCompareByValueAndReferencesByIdentity() throws Exception {
        bench.source("app/Target", """
            public class Target {
              long onJ() { return 1000; }
              double onD() { return Double.NaN; }
              String onS() { return new String("s"); }
            }\
            """)
                .main("Target t = new Target(); t.onJ(); t.onD(); return t.onS();")
                .site(new Operation.Same(R), "boolean", "Object", "Object")
                .weave(BODY + "{ LOG.add($site1(Bound.of(null, mj), %s, %<s)); return %<s; }".formatted(PROCEED));

        assertThat(bench.run()).containsExactly("true", "false", "false", "s");
    }

    @Test
    void aCatchTakesOnlyTheDeclaredExceptions() throws Exception {
        bench.source("app/Target", """
            public class Target {
              void onA() throws InterruptedException, java.io.IOException { throw new java.io.EOFException("declared"); }
              void onB() { throw new IllegalStateException("undeclared"); }
            }\
            """)
                .main("try { new Target().onA(); new Target().onB(); return null; } catch (IllegalStateException e)"
                        + " { return e.getMessage(); }")
                .site(new Operation.CatchFilter(E), "void", "Throwable")
                .weave(BODY + "{ try { return " + PROCEED
                        + "; } catch (Throwable e) { $site1(Bound.of(null, mj), e); LOG.add(e.getMessage());"
                        + " return null; } }");

        assertThat(bench.run()).containsExactly("declared", "undeclared");
    }

    @Test
    void staticMethodsOfAnInterfaceTakeAPackBetweenFixedParameters() throws Exception {
        bench.source("app/Target", """
            public interface Target {
              static long onTwo(int a, long z) { return a + z; }
              static long onFour(int a, double b, String c, long z) { return a + (long) b + c.length() + z; }
            }\
            """)
                .main("return List.of(Target.onTwo(1, 2), Target.onFour(1, 10.0, \"abc\", 2));")
                .onStaticMethods()
                .parameters(Primitive.INT, U, Primitive.LONG)
                .site(
                        new Operation.Proceed(List.of(Primitive.INT, U, Primitive.LONG)),
                        "Object",
                        "int",
                        "List<Object>",
                        "long")
                .weave("""
                    public static Object $body0(int a, List<Object> u, long z, Context<?> mj) {
                      Supplier<Object> s = () -> { List<Object> v; return $site1(Bound.of(null, mj), a * 100, v = u, z > 0 ? z * 1000 : 0); };
                      return s.get();
                    }\
                    """);

        assertThat(bench.run()).containsExactly("[2100, 2113]");
    }

    @Test
    void membersOfInaccessibleClassesAreLinkedByName() throws Exception {
        bench.source("base/Base", """
            public class Base<T> {
              static class Secret { public String toString() { return "secret"; } }
              public T field;
              public Secret make() { return new Secret(); }
              public String show(Secret s) { return "shown " + s; }
            }\
            """)
                .source("app/Target", "public class Target extends base.Base<String> { int onA() { return 1; } }")
                .main("Target t = new Target(); t.onA(); return t.field;")
                .site(new Operation.MemberUse(X, Member.Kind.METHOD, Name.fixed("make"), List.of(), false), "Object")
                .site(
                        new Operation.MemberUse(
                                X,
                                Member.Kind.METHOD,
                                Name.fixed("show"),
                                List.of(ClassType.of("base/Base$Secret")),
                                false),
                        "String",
                        "Object")
                .site(new Operation.MemberUse(X, Member.Kind.FIELD, Name.fixed("field"), List.of(), false), "void")
                .marker(Markers.Access.GET, "String")
                .marker(Markers.Access.SET, "void", "String")
                .weave(BODY + """
                    { Object boxed = List.of($site1(Bound.of(self, mj))).get(0);
                      $site3$set(Bound.of(self, mj), $site2(Bound.of(self, mj), boxed));
                      LOG.add($site3$get(Bound.of(self, mj)).length());
                      return 0; }\
                    """);

        assertThat(bench.run()).containsExactly("12", "shown secret");
    }

    @Test
    void aCatchOfAnInaccessibleClassRunsInTheAspect() throws Exception {
        bench.weave("static class Own extends Error {} " + BODY + "{ try { throw new Own(); } catch (Own e) { return "
                + PROCEED + "; } }");

        assertThat(bench.run()).containsExactly(EVERY_RESULT);
    }

    @Test
    void annotationElementsAreConstants() throws Exception {
        bench.source("base/Tag", """
            public @interface Tag {
              enum Level { LOW, HIGH }
              @interface Part { long[] sizes() default {1, 2}; char mark(); }
              Level[] levels(); Part part(); Class<?> type() default int[].class; double ratio() default 0.5;
            }\
            """)
                .source("app/Target", """
                    public class Target {
                      @base.Tag(levels = base.Tag.Level.HIGH, part = @base.Tag.Part(mark = 'x')) void onA() {}
                    }\
                    """)
                .main("new Target().onA(); return null;")
                .binding("base/Tag")
                .site(new Operation.AnnotationElement("a", "levels"), "base.Tag.Level[]")
                .site(new Operation.AnnotationElement("a", "part"), "base.Tag.Part")
                .site(new Operation.AnnotationElement("a", "type"), "Class<?>")
                .site(new Operation.AnnotationElement("a", "ratio"), "double")
                .weave(BODY + """
                    { LOG.add($site1(Bound.of(null, mj))[0]);
                      base.Tag.Part part = $site2(Bound.of(null, mj));
                      Collections.addAll(LOG, part, part.sizes()[1], part.equals($site2(Bound.of(null, mj))));
                      LOG.add($site3(Bound.of(null, mj)).getSimpleName());
                      LOG.add($site4(Bound.of(null, mj)) * 2);
                      return null; }\
                    """);

        assertThat(bench.run())
                .containsExactly("HIGH", "@base.Tag$Part(sizes=[1, 2], mark=x)", "2", "true", "int[]", "1.0", "null");
    }

    @Test
    void adviceLinesAreMappedAboveTheHostsOwn() throws Exception {
        bench.weave(BODY + "{\n LOG.add(new Error().getStackTrace()[0].getLineNumber());\n return " + PROCEED + "; }");

        assertThat(bench.run()).startsWith("20003");
        assertThat(new String(
                        bench.target().getAttribute("SourceDebugExtension").get(), StandardCharsets.UTF_8))
                .contains("+ 2 Advice.mj\nlib/Advice.mj\n", "*L\n1#1,19999:1\n3#2,2:20003\n*E\n");
    }
}
