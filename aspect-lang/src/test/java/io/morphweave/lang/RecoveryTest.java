package io.morphweave.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A malformed file gets one error. The other files are checked all the same, and get none for using it. */
class RecoveryTest {
    private static final String OTHER = """
        class Big extends Cart { @Override int total() { return super.total() + count; } }
        aspect Other {
          exec int Cart.total() { return proceed() + this.my#id() + Ids.next; }
          add int Big.big#twice() { return 2 * this.total(); }
          static int wrong() { return "text"; }
          <X, R, U*> [m] for (R m(U) : X.methods) add void X.calls#m() {}
        }
        """;
    private static final String IDS = "aspect Ids { static int next; add int Cart.my#id() { return 1; } }\n";
    private static final String CART = "class Cart { int count; int total() { return 0; } }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Cart { int count; int total() { return 0; }",
                "class Cart { int count; int total() { return 0; } } }",
                "/* class Cart { int count; int total() { return 0; } }",
                "class Cart { String s = \"open; int count; int total() { return 0; } }",
                "class Cart { int count int total() { return 0; } }",
                "class Cart { int count; int total( { return 0; } }",
                "clas Cart { int count; int total() { return 0; } }",
                "class Cart { int count; int total() { return 0 } }"
            })
    void checksTheOtherFiles(String damaged) throws IOException {
        assertThat(errors("Cart.mj", IDS + damaged))
                .containsExactly("Cart.mj:2 syntax", "Other.mj:5 java", "Other.mj:6 duplicate-member");
    }

    @Test
    void checksAspectsBesideMalformedJava() throws IOException {
        Files.writeString(folder.resolve("Ids.mj"), IDS);

        assertThat(errors("Cart.java", CART.replace("total()", "total)")))
                .containsExactly("Cart.java:1 syntax", "Other.mj:5 java", "Other.mj:6 duplicate-member");
    }

    @Test
    void checksTheOtherFilesAfterABadImport() throws IOException {
        assertThat(errors("Cart.mj", "import absent.Key;\naspect Keys { add Key Cart.key#key; }\n" + IDS + CART))
                .containsExactly("Cart.mj:1 java", "Other.mj:5 java", "Other.mj:6 duplicate-member");
    }

    private List<String> errors(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        Files.writeString(folder.resolve("Other.mj"), OTHER);
        return AspectCompiler.compile(CompileOptions.of(List.of(folder))).diagnostics().stream()
                .map(error -> Path.of(error.position().file()).getFileName() + ":"
                        + error.position().line() + " " + error.code().label())
                .toList();
    }
}
