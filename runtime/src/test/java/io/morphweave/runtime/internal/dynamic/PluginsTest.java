package io.morphweave.runtime.internal.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.runtime.NoSuchMemberException;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sites that meet the classes of other loaders and packages. */
class PluginsTest {
    private static final Lookup HERE = MethodHandles.lookup();

    @TempDir
    static Path folder;

    @BeforeAll
    static void compile() throws IOException {
        String plugin = """
                package plugin;
                public class Plugin {
                    public Object value = this;
                    public java.lang.invoke.MethodHandles.Lookup lookup() { return java.lang.invoke.MethodHandles.lookup(); }
                    public Plugin self(Plugin other) { return other; }
                    public int getAsInt() { return 3; }
                    public Object unnamed() { return new Unnamed(); }
                    public Class<?> maker() { return Maker.class; }
                    protected void guarded() {}
                    private void optional(Absent absent) {}
                    public interface Maker { Unnamed unnamed(); }
                }
                class Unnamed { public String open() { return "open"; } String shut() { return "shut"; } }
                class Absent {}
                """;
        assertThat(Compiled.errors(folder, Map.of("Plugin", plugin))).isEmpty();
        Files.delete(folder.resolve("plugin/Absent.class"));
    }

    @Test
    void onlyPublicMembersAreWithinReach() throws Throwable {
        Object plugin = plugin();
        Object unnamed = Use.once(HERE, "call", "unnamed", plugin);
        assertThat(Use.once(HERE, "call", "open", unnamed)).isEqualTo("open");
        assertThatThrownBy(() -> Use.once(HERE, "call", "shut", unnamed)).isInstanceOf(NoSuchMemberException.class);
        assertThatThrownBy(() -> Use.once(HERE, "call", "guarded", plugin)).isInstanceOf(NoSuchMemberException.class);
    }

    @Test
    void aSiteKeepsNoLoaderOfItsOperandsAlive() throws Throwable {
        Map<String, Use> sites = Map.of(
                "call", Use.of(HERE, "call", "self", MethodType.genericMethodType(2)),
                "set", Use.of(HERE, "set", "value", MethodType.genericMethodType(2)),
                "store", Use.of(HERE, "store", "", MethodType.genericMethodType(3)),
                "like", Use.of(HERE, "like", "", MethodType.genericMethodType(2)));
        for (int version = 0; version < 2; version++) {
            assertCollected(useFromHere(sites));
        }
        Reference.reachabilityFence(sites);
    }

    @Test
    void operandsKeepNoLoaderOfACallerAlive() throws Throwable {
        Object sibling = plugin();
        assertCollected(callFromPlugin(List.of(sibling, "text", this)));
        Reference.reachabilityFence(sibling);
    }

    private static Reference<ClassLoader> useFromHere(Map<String, Use> sites) throws Throwable {
        Object plugin = plugin();
        for (int i = 0; i < 2; i++) {
            assertThat(sites.get("call").on(plugin, plugin)).isSameAs(plugin);
            assertThat(sites.get("set").on(plugin, plugin)).isSameAs(plugin);
            assertThat(sites.get("store").on(Array.newInstance(plugin.getClass(), 1), 0, plugin))
                    .isSameAs(plugin);
            assertThat(((IntSupplier) sites.get("like").on(IntSupplier.class, plugin)).getAsInt())
                    .isEqualTo(3);
        }
        return new WeakReference<>(plugin.getClass().getClassLoader());
    }

    private static Reference<ClassLoader> callFromPlugin(List<Object> receivers) throws Throwable {
        Object plugin = plugin();
        Lookup caller = (Lookup) Use.once(HERE, "call", "lookup", plugin);
        Use equals = Use.of(caller, "call", "equals", MethodType.genericMethodType(2));
        for (Object receiver : receivers) {
            assertThat(equals.on(receiver, receiver)).isEqualTo(true);
            assertThat(equals.on(receiver, plugin)).isEqualTo(false);
        }
        Object view = Use.once(caller, "like", "", Use.once(caller, "call", "maker", plugin), plugin);
        assertThat(Use.once(caller, "call", "shut", Use.once(caller, "call", "unnamed", view)))
                .isEqualTo("shut");
        return new WeakReference<>(plugin.getClass().getClassLoader());
    }

    private static Object plugin() throws ReflectiveOperationException, IOException {
        URLClassLoader loader = Compiled.loader(folder);
        return loader.loadClass("plugin.Plugin").getConstructor().newInstance();
    }

    private static void assertCollected(Reference<ClassLoader> loader) {
        for (int i = 0; i < 10 && !loader.refersTo(null); i++) {
            System.gc();
        }
        assertThat(loader.get()).isNull();
    }
}
