package io.morphweave.it;

import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeaveCommandTest {
    @TempDir
    Path work;

    private Shop shop;
    private Path out;

    @BeforeEach
    void buildTheShop() throws IOException {
        shop = Shop.buildIn(work);
        out = work.resolve("woven shop.jar");
    }

    @Test
    void endsWithOneSummaryLine() throws Exception {
        Outcome woven = shop.weave(out, shop.jar()).succeeded();

        assertThat(woven.outLines()).containsExactly("3 classes read, 2 changed, 1 member added, 2 methods advised");
        assertThat(woven.err()).isEmpty();
        assertThat(shop.run(out)).containsExactly("Cart.total", "Vat.rate", "120");
    }

    @Test
    void weavesInPlace() throws Exception {
        shop.weave(shop.jar(), shop.jar()).succeeded();
        shop.weave(shop.classes(), shop.classes()).succeeded();

        assertThat(shop.run(shop.jar())).containsExactly("Cart.total", "Vat.rate", "120");
        assertThat(shop.run(shop.classes())).containsExactly("Cart.total", "Vat.rate", "120");
    }

    @ParameterizedTest
    @CsvSource({
        "--include, shop.*, Cart.total 120",
        "--include, shop.**, Cart.total Vat.rate 120",
        "--exclude, shop.tax.*, Cart.total 120",
        "--only, Rounding, 120"
    })
    void narrowsTheWeave(String option, String value, String printed) throws Exception {
        shop.weave(out, option, value, shop.jar()).succeeded();

        assertThat(shop.run(out)).containsExactly(printed.split(" "));
    }

    @Test
    void warnsOfAnAspectThatMatchedNothing() {
        Outcome woven = shop.weave(out, "--exclude", "shop.tax.*", shop.jar()).succeeded();

        assertThat(woven.err()).containsOnlyOnce("warning").contains("Rounding");
    }

    @Test
    void compileWeavesTheAspectsOnItsClassPathAndKeepsOtherFiles() throws Exception {
        Path classes = Files.createDirectory(work.resolve("compiled"));
        Path other = Files.writeString(classes.resolve("other.txt"), "kept");

        morphweave("compile", "-cp", shop.aspects(), "-d", classes, filesIn(Shop.SOURCES, ".java"))
                .succeeded();

        assertThat(shop.run(classes)).containsExactly("Cart.total", "Vat.rate", "120");
        assertThat(other).hasContent("kept");
    }
}
