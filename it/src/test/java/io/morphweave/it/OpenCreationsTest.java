package io.morphweave.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A morphing class that creates another over its own parameter needs a constructor that the argument may lack. */
class OpenCreationsTest {
    @TempDir
    Path work;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public Part(int size) {}",
                "public Part() throws Exception {}",
                "private Part() {} Part(int size) {}"
            })
    void aConstructorThatIsNotThereIsRefused(String constructor) throws IOException {
        assertThat(compile(constructor).exitedWith(1).err())
                .contains("error[bad-instantiation]: Maker<Part> calls new Sub<Part>()");
        assertThat(work.resolve("out")).doesNotExist();
    }

    @Test
    void oneThatIsThereIsCalled() throws Exception {
        compile("public Part() { System.out.print(\"made\"); }").succeeded();
        assertThat(Tools.java("-cp", Tools.withRuntime(work.resolve("out")), "Main")
                        .succeeded()
                        .out())
                .isEqualTo("made");
    }

    private Outcome compile(String constructor) throws IOException {
        Path source = Files.writeString(work.resolve("Main.mj"), """
            class Sub<X> extends X {}
            class Maker<X> {
              Object make() { return new Sub<X>(); }
              <R> [m] for (R m() : X.methods) String name#m() { return nameof(m); }
            }
            class Part { %s }
            class Main { public static void main(String[] args) { new Maker<Part>().make(); } }
            """.formatted(constructor));
        return Tools.morphweave("compile", "-d", work.resolve("out"), source);
    }
}
