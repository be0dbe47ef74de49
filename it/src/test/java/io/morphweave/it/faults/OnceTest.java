package io.morphweave.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.MemoryLoader;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.it.guarantee.programs.Javac;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The values of {@code once} in old class files, and across class loaders. */
class OnceTest {
    private static final int JAVA_5 = 49;
    private static final int MAJOR_VERSION = 7;
    private static final Map<String, byte[]> TARGET =
            Javac.compile(Map.of("p/Target", """
                    package p;
                    public class Target implements java.util.function.Supplier<Object> {
                      public Object get() { return null; }
                    }"""), Map.of()).classesOrFail();

    private static Compiled aspect;

    @BeforeAll
    static void compile() {
        try (Bench bench = new Bench(Map.of())) {
            aspect = bench.compile("""
                    aspect Keep {
                      static int count;
                      <X> [m] for (public Object m() : X.methods)
                      exec Object X.m() {
                        once(java.util.List.of(X.class));
                        return java.util.List.of(once(++count), once(class, ++count), once(instance, ++count));
                      }
                    }""");
        }
        assertThat(aspect.diagnostics()).isEmpty();
    }

    @Test
    void aClassFileWithoutInvokedynamicKeepsItsValues() throws Exception {
        byte[] old = TARGET.get("p/Target").clone();
        old[MAJOR_VERSION] = JAVA_5;
        Weave weave = aspect.weave(Map.of("p/Target", old));
        assertThat(weave.errors()).isEmpty();
        assertThat(weave.classes().get("p/Target")[MAJOR_VERSION]).isEqualTo((byte) JAVA_5);

        ClassLoader loader = weave.load();
        Supplier<?> first = targetIn(loader);
        assertThat(List.of(first.get(), first.get(), targetIn(loader).get()))
                .isEqualTo(List.of(List.of(1, 2, 3), List.of(1, 2, 3), List.of(1, 2, 4)));
    }

    @Test
    void loadersShareTheAspectsValueAndCanBeCollected() throws Exception {
        Map<String, byte[]> classes = new HashMap<>(aspect.weave(TARGET).classes());
        byte[] target = classes.remove("p/Target");
        ClassLoader parent = new MemoryLoader(classes);

        WeakReference<ClassLoader> first = useInChildOf(parent, target, List.of(1, 2, 3));
        System.gc();
        assertThat(first.get()).isNull();
        useInChildOf(parent, target, List.of(1, 4, 5));
    }

    private static WeakReference<ClassLoader> useInChildOf(ClassLoader parent, byte[] target, List<Integer> expected)
            throws ReflectiveOperationException {
        ClassLoader child = new ClassLoader(parent) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                return name.equals("p.Target") ? defineClass(name, target, 0, target.length) : super.findClass(name);
            }
        };
        assertThat(targetIn(child).get()).isEqualTo(expected);
        return new WeakReference<>(child);
    }

    private static Supplier<?> targetIn(ClassLoader loader) throws ReflectiveOperationException {
        return (Supplier<?>) loader.loadClass("p.Target").getConstructor().newInstance();
    }
}
