package io.morphweave.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import io.morphweave.runtime.Aspects;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The runtime keeps no plug-in's loader alive, whether the plug-in makes the call or is its receiver. */
class DiscardedLoadersTest {
    private static final String FEATURES = """
            public Object apply(String feature, Object receiver) {
              Shape shape = (Shape) receiver;
              return switch (feature) {
                case "extension" -> ((CharSequence) "text").OWN#twice() + " " + shape.OWN#kind();
                case "original" -> shape.name$org();
                case "contract" -> shape.scale(feature.length() - 6);
                case "once" -> shape.OWN#kept() == shape.OWN#kept();
                case "dyn" -> ((dyn) receiver).name() + ((dyn) "text").length();
                case "view" -> ((like Named) receiver).name();
                case "bridge" -> shape.inherited$org();
                case "pack" -> shape.OWNLate#scale(2);
                case "switch" -> {
                  try (var off = io.morphweave.runtime.Aspects.suspend(ASPECT.class)) { yield shape.name(); }
                }
                default -> throw new IllegalArgumentException(feature);
              };
            }
            public interface Named { String name(); }
            """;
    private static final String ASPECT = """
            switchable aspect ASPECT {
              <X extends CharSequence> add int X.OWN#twice() { return 2 * this.length(); }
              <X extends Shape> add String X.OWN#kind() { return "kind"; }
              <X extends Shape> add Object X.OWN#kept() { return once(instance, new Object[] {this.getClass(), ASPECT.class}); }
              <X extends Shape, U*> for (public int scale(U) : X.methods)
              add Object X.OWNLate#scale(U u) { return ((dyn) this).scale(u); }
              <X extends Shape> for (public String name() : X.methods)
              exec String X.name() { return proceed() + "!"; }
            }
            """;
    private static final String SHAPE = """
            package host;
            class Hidden { public String inherited() { return "bridged"; } }
            public class Shape extends Hidden implements java.util.function.BiFunction<String, Object, Object> {
              public String name() { return "shape"; }
              public int scale({int n | n > 0} by) { return by; }
              public Object own() { return once(new Object[] {this}); }
            """;
    private static final String PLUGIN = """
            package plugin;
            import host.Shape;
            public class Plugin extends Shape {
              public String name() { return "shape"; }
              public int scale({int n | n > 0} by) { return by; }
            """;

    private static Path host;
    private static Path plugin;

    @BeforeAll
    static void compile(@TempDir Path work) throws IOException {
        host = work.resolve("host");
        plugin = work.resolve("plugin");
        Tools.morphweave("compile", "-d", host, source(work, "Shape", SHAPE)).succeeded();
        Tools.morphweave("compile", "-cp", host, "-d", plugin, source(work, "Plugin", PLUGIN))
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({
        "extension,8 kind",
        "original,shape",
        "contract,2",
        "once,true",
        "dyn,shape",
        "view,shape",
        "switch,shape"
    })
    void aPluginIsCollected(String feature, String result) throws Exception {
        try (URLClassLoader parent = loader(host, getClass().getClassLoader());
                URLClassLoader other = loader(plugin, parent)) {
            BiFunction<String, Object, Object> shape = make(parent, "host.Shape");
            BiFunction<String, Object, Object> sibling = make(other, "plugin.Plugin");

            Reference<ClassLoader> discarded = usePlugin(feature, result, shape, sibling);
            for (int i = 0; i < 3 && !discarded.refersTo(null); i++) {
                System.gc();
            }

            assertThat(discarded.get()).isNull();
            assertThat(shape.apply(feature, sibling)).asString().startsWith(result);
            assertThat(sibling.apply(feature, shape)).asString().startsWith(result);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"extension", "original", "contract", "once", "dyn", "view", "switch", "bridge", "pack"})
    void anApplicationWithItsOwnRuntimeIsCollected(String feature) throws Exception {
        Reference<ClassLoader> discarded = useApplication(feature);
        for (int i = 0; i < 3 && !discarded.refersTo(null); i++) {
            System.gc();
        }

        assertThat(discarded.get()).isNull();
    }

    private static Reference<ClassLoader> useApplication(String feature) throws Exception {
        URL[] path = {
            host.toUri().toURL(),
            Aspects.class.getProtectionDomain().getCodeSource().getLocation()
        };
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            BiFunction<String, Object, Object> shape = make(loader, "host.Shape");
            // The second call finds what the first has cached.
            assertThat(shape.apply(feature, shape)).isEqualTo(shape.apply(feature, shape));
            return new WeakReference<>(loader);
        }
    }

    private static Reference<ClassLoader> usePlugin(
            String feature,
            String result,
            BiFunction<String, Object, Object> shape,
            BiFunction<String, Object, Object> sibling)
            throws Exception {
        try (URLClassLoader loader = loader(plugin, shape.getClass().getClassLoader())) {
            BiFunction<String, Object, Object> own = make(loader, "plugin.Plugin");
            assertThat(own.apply(feature, own)).asString().startsWith(result);
            assertThat(own.apply(feature, shape)).asString().startsWith(result);
            assertThat(shape.apply(feature, own)).asString().startsWith(result);
            assertThat(own.apply(feature, make(sibling.getClass().getClassLoader(), "plugin.Plugin")))
                    .asString()
                    .startsWith(result);
            assertThat(sibling.apply(feature, own)).asString().startsWith(result);
            return new WeakReference<>(loader);
        }
    }

    private static Path source(Path work, String name, String start) throws IOException {
        String text =
                (start + FEATURES + "}\n" + ASPECT).replace("OWN", "of" + name).replace("ASPECT", name + "Aspect");
        return Files.writeString(work.resolve(name + ".mj"), text);
    }

    private static URLClassLoader loader(Path folder, ClassLoader parent) throws IOException {
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, parent);
    }

    @SuppressWarnings("unchecked")
    private static BiFunction<String, Object, Object> make(ClassLoader loader, String name) throws Exception {
        return (BiFunction<String, Object, Object>)
                loader.loadClass(name).getConstructor().newInstance();
    }
}
