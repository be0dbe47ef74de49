package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Tools;
import io.morphweave.weaver.internal.seal.OpenClass;
import io.morphweave.weaver.internal.template.Markers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javassist.bytecode.Opcode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stub casts its receiver only where Java would, since the JIT keeps a cast to an interface. */
class StubReceiversTest {
    private static final String SOURCE = """
            import java.util.*;
            import java.util.function.*;

            aspect Sizes {
              <X> add int Collection<X>.size#plus(int more) { return this.size() + more; }
            }

            class Declared {
              static List<String> field = List.of("a");

              static int sum(Collection<String> parameter, Object object, boolean flag) {
                int sum = parameter.size#plus(0) + field.size#plus(0) + Set.of(1).size#plus(0) + ((Set<?>) object).size#plus(0);
                { Set<String> first = Set.of("a"); sum += first.size#plus(flag ? 0 : 1); }
                { Deque<String> sameSlot = new ArrayDeque<>(field); sum += sameSlot.size#plus(0); }
                IntSupplier captures = () -> parameter.size#plus(0);
                return sum + captures.getAsInt();
              }
            }

            class Erased {
              static int element(List<List<String>> lists) { return lists.get(0).size#plus(0); }
              static <T extends Cloneable & Collection<String>> int bound(T both) { return both.size#plus(0); }
              static int either(boolean flag, Set<String> set, List<String> list) { return (flag ? set : list).size#plus(0); }
            }

            class Main {
              @SuppressWarnings({"unchecked", "rawtypes"})
              public static void main(String[] args) {
                System.out.println(Declared.sum(List.of("a"), Set.of(1), true));
                System.out.println(Erased.bound(new ArrayList<String>()) + " " + Erased.either(true, Set.of("a"), List.of()));
                try {
                  Erased.element((List) List.of("no list"));
                } catch (ClassCastException e) {
                  System.out.println("checked");
                }
              }
            }
            """;

    @Test
    void onlyAReceiverWithoutADeclaredInterfaceIsCast(@TempDir Path root) throws Exception {
        Path classes = root.resolve("classes");
        Tools.morphweave("compile", "-d", classes, Files.writeString(root.resolve("Main.mj"), SOURCE))
                .succeeded();

        assertThat(Jdk.CURRENT
                        .java("-cp", Tools.withRuntime(classes), "Main")
                        .succeeded()
                        .outLines())
                .containsExactly("7", "0 1", "checked");
        assertThat(stubsCast(classes.resolve("Declared.class"))).hasSize(7).containsOnly(false);
        assertThat(stubsCast(classes.resolve("Erased.class")))
                .as("the compiler has cast the element before the call")
                .containsExactly(false, true, true);
    }

    private static List<Boolean> stubsCast(Path classFile) throws IOException {
        OpenClass type = new OpenClass(Files.readAllBytes(classFile));
        return type.methods().stream()
                .filter(method -> Markers.stub(method.getName()) != null)
                .map(stub ->
                        type.code(stub).instructions().stream().anyMatch(each -> each.opcode() == Opcode.CHECKCAST))
                .toList();
    }
}
