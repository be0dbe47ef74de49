package io.morphweave.it;

import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input gives one message that names the file, exit code 1 and no output. */
class BadInputTest {
    @TempDir
    Path work;

    @Test
    void missingSource() {
        assertRefused("Absent.mj", morphweave("check", work.resolve("Absent.mj")));
    }

    @Test
    void fileThatIsNoSource() throws IOException {
        assertRefused("notes.txt", morphweave("check", Files.writeString(work.resolve("notes.txt"), "class A {}")));
    }

    @Test
    void folderWithoutSources() throws IOException {
        assertRefused("hollow", morphweave("check", Files.createDirectory(work.resolve("hollow"))));
    }

    @Test
    void syntaxError() throws IOException {
        Path source = Files.writeString(work.resolve("Broken.mj"), "class Broken {\n\tint x = ;\n}\n");

        Outcome outcome = morphweave("compile", "-d", work.resolve("out"), source);

        assertRefused("Broken.mj:2:", outcome);
        assertThat(outcome.err()).contains("error[syntax]", "\tint x = ;");
        assertThat(work.resolve("out")).doesNotExist();
    }

    @Test
    void damagedJarOnTheClassPath() throws IOException {
        Path damaged = Files.writeString(work.resolve("damaged.jar"), "not a jar");

        assertRefused("damaged.jar", morphweave("check", "-cp", damaged, Shop.SOURCES));
    }

    @Test
    void missingInput() throws IOException {
        Shop shop = Shop.buildIn(work);

        assertRefused("absent.jar", shop.weave(work.resolve("out"), work.resolve("absent.jar")));
        assertThat(work.resolve("out")).doesNotExist();
    }

    @Test
    void missingAspects() throws IOException {
        Shop shop = Shop.buildIn(work);

        assertRefused(
                "absent",
                morphweave("weave", "--aspects", work.resolve("absent"), "-o", work.resolve("out"), shop.classes()));
    }

    @Test
    void damagedJarThatIsAlsoTheOutput() throws IOException {
        Shop shop = Shop.buildIn(work);
        byte[] half = cutInHalf(shop.jar());

        assertRefused("shop.jar", shop.weave(shop.jar(), shop.jar()));
        assertThat(shop.jar()).hasBinaryContent(half);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out", "out.jar"})
    void damagedClass(String out) throws IOException {
        Shop shop = Shop.buildIn(work);
        cutInHalf(shop.classes().resolve("shop/Cart.class"));
        var before = filesIn(work, "");

        assertRefused("Cart.class", shop.weave(work.resolve(out), shop.classes()));
        assertThat(work.resolve(out)).doesNotExist();
        assertThat(filesIn(work, "")).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocker", "blocker/out", "blocker/out.jar"})
    void unwritableOutput(String out) throws IOException {
        Shop shop = Shop.buildIn(work);
        Path blocker = Files.writeString(work.resolve("blocker"), "a file, not a folder");

        assertRefused("blocker", shop.weave(work.resolve(out), shop.classes()));
        assertRefused("blocker", morphweave("compile", "-d", work.resolve(out), Shop.SOURCES));
        assertRefused("blocker", morphweave("compile", "--no-weave", "-d", work.resolve(out), Shop.SOURCES));
        assertThat(blocker).hasContent("a file, not a folder");
    }

    @Test
    void missingMainClass() {
        assertRefused("shop.Absent", morphweave("run", "--main", "shop.Absent", Shop.SOURCES));
    }

    private static void assertRefused(String name, Outcome outcome) {
        outcome.exitedWith(1);
        assertThat(outcome.err().lines().filter(line -> line.matches(".*\\berror(\\[[a-z-]+])?: .*")))
                .singleElement()
                .asString()
                .contains(name)
                .doesNotContain("Exception");
        assertThat(outcome.out()).isEmpty();
    }

    private static byte[] cutInHalf(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        byte[] half = Arrays.copyOf(whole, whole.length / 2);
        Files.write(file, half);
        return half;
    }
}
