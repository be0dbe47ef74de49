package io.morphweave.weaver;

import static io.morphweave.weaver.Workbench.STRING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.internal.model.Flags;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runtime's {@code $org} call sites, on classes in which every listed method is advised. */
class OriginalsTest {
    private static final String NO_ARGUMENTS = "()Ljava/lang/String;";

    private static Path child;
    private static URLClassLoader loader;

    @BeforeAll
    static void weave(@TempDir Path root) throws Exception {
        Workbench bench = new Workbench(root);
        Path in =
                bench.compile("""
                package p;
                public class Base {
                    public static java.lang.invoke.MethodHandles.Lookup lookup() { return java.lang.invoke.MethodHandles.lookup(); }
                    public String name() { return "base"; }
                    String local() { return "base"; }
                    public static String fixed() { return "base"; }
                    public static class Heir extends Base {}
                    public static class Over extends Base { public String name() { return "over"; } String local() { return "over"; } }
                    public static class Skipped extends Base { public String name() { return "skipped"; } }
                    public interface Face { default String name() { return "face"; } }
                    public static class Wearer implements Face {}
                    public interface Sink<T> { Object take(T item); }
                    public static class Words implements Sink<String> {
                        public String take(Integer other) { return "overload"; }
                        public String take(String item) { return "words"; }
                    }
                    public static class Giver { public String take(String item) { return "giver"; } }
                    public static class Taker extends Giver implements Sink<String> {}
                    static class Hidden { public String name() { return "hidden"; } }
                    public static class Shown extends Hidden {}
                }""", "package q; public class Far extends p.Base { String local() { return \"far\"; } }");
        String advised = "return \"advised\";";
        Path aspect = bench.aspect("A", in)
                .exec("java/lang/Object", 0, STRING, "name", advised)
                .exec("java/lang/Object", 0, STRING, "local", advised)
                .exec("java/lang/Object", Flags.STATIC, STRING, "fixed", advised)
                .exec("java/lang/Object", 0, STRING, "take", advised, STRING)
                .build();
        Path woven = bench.fresh("woven");
        Weaver.weave(bench.options(in, aspect)
                .excludes(List.of("p.Base$Skipped"))
                .output(woven)
                .build());
        child = bench.compile(List.of(in), "public class Child extends p.Base {}");
        loader = Workbench.load(woven, aspect);
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @Test
    void dispatchesVirtuallyOverMoreClassesThanAreCachedInline() throws Throwable {
        MethodHandle name = site("p.Base", "name", NO_ARGUMENTS, 1);
        for (int round = 0; round < 2; round++) {
            assertThat(name.invoke(make("p.Base"))).isEqualTo("base");
            assertThat(name.invoke(make("p.Base$Heir"))).isEqualTo("base");
            assertThat(name.invoke(make("p.Base$Over"))).isEqualTo("over");
            assertThat(name.invoke(make("p.Base$Skipped"))).isEqualTo("skipped");
            assertThat(name.invoke(make("q.Far"))).isEqualTo("base");
        }
        assertThatNullPointerException().isThrownBy(() -> name.invoke((Object) null));
    }

    @Test
    void findsAnInheritedDefaultOrStaticMethod() throws Throwable {
        assertThat(site("p.Base$Face", "name", NO_ARGUMENTS, 1).invoke(make("p.Base$Wearer")))
                .isEqualTo("face");
        assertThat(site("p.Base$Heir", "fixed", NO_ARGUMENTS, 0).invoke()).isEqualTo("base");
    }

    @Test
    void followsBridges() throws Throwable {
        MethodHandle take = site("p.Base$Sink", "take", "(Ljava/lang/Object;)Ljava/lang/Object;", 2);

        assertThat(take.invoke(make("p.Base$Words"), "x")).isEqualTo("words");
        assertThat(take.invoke(make("p.Base$Taker"), "x")).isEqualTo("giver");
        assertThat(site("p.Base$Shown", "name", NO_ARGUMENTS, 1).invoke(make("p.Base$Shown")))
                .isEqualTo("hidden");
    }

    @Test
    void anotherPackageDoesNotOverrideAPackagePrivateMethod() throws Throwable {
        MethodHandle local = site("p.Base", "local", NO_ARGUMENTS, 1);

        assertThat(local.invoke(make("q.Far"))).isEqualTo("base");
        assertThat(local.invoke(make("p.Base$Over"))).isEqualTo("over");
    }

    @Test
    void callsAMethodOfTheJdkAsItIs() throws Throwable {
        assertThat(site("java.lang.Object", "toString", NO_ARGUMENTS, 1).invoke(List.of(1)))
                .isEqualTo("[1]");
    }

    @Test
    void keepsNoReceiversLoaderAlive() throws Throwable {
        MethodHandle name = site("p.Base", "name", NO_ARGUMENTS, 1);
        WeakReference<ClassLoader> gone = callOnChild(name);
        for (int tries = 0; tries < 10 && gone.get() != null; tries++) {
            System.gc();
        }

        assertThat(gone.get()).isNull();
        assertThat(name.invoke(make("p.Base"))).isEqualTo("base");
    }

    private static WeakReference<ClassLoader> callOnChild(MethodHandle name) throws Throwable {
        try (URLClassLoader own = new URLClassLoader(new URL[] {child.toUri().toURL()}, loader)) {
            assertThat(name.invoke(own.loadClass("Child").getConstructor().newInstance()))
                    .isEqualTo("base");
            return new WeakReference<>(own);
        }
    }

    /** A site without operands is static. */
    private static MethodHandle site(String owner, String name, String descriptor, int operands) throws Exception {
        MethodHandles.Lookup caller = (MethodHandles.Lookup)
                loader.loadClass("p.Base").getMethod("lookup").invoke(null);
        MethodType type = MethodType.genericMethodType(operands);
        return Originals.bootstrap(caller, name, type, owner, descriptor, operands == 0 ? 1 : 0)
                .dynamicInvoker();
    }

    private static Object make(String name) throws Exception {
        return loader.loadClass(name).getConstructor().newInstance();
    }
}
