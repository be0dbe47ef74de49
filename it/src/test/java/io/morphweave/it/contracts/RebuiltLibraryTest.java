package io.morphweave.it.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A caller is proved against a library's class files, and may later run with another build of it. */
class RebuiltLibraryTest {
    @TempDir
    static Path work;

    @BeforeAll
    static void compileTheCaller() throws IOException {
        Path source = Files.writeString(work.resolve("Main.mj"), """
            import io.morphweave.runtime.ContractViolation;
            class Main {
              static void pay(lib.Till till, {int n | n > 0} sum) { System.out.print(till.pay(sum, "tea")); }
              public static void main(String[] args) {
                try { pay(new lib.Till() {}, 3); } catch (ContractViolation e) { System.out.print(e.blamed()); }
                System.out.print(" " + lib.Till.SEEN);
              }
            }
            """);
        Tools.morphweave("compile", "--release", 8, "-cp", library("first", 0), "-d", work.resolve("main"), source)
                .succeeded();
    }

    @Test
    void aProvedCallGoesStraightToTheBody() throws Exception {
        assertThat(run(work.resolve("first"), false)).isEqualTo("past the checks [tea]");
    }

    @Test
    void aPropertyMakesItAnOrdinaryCall() throws Exception {
        assertThat(run(work.resolve("first"), true)).isEqualTo("through the checks [tea]");
    }

    @Test
    void soDoesMockitoOnTheClassPath() throws Exception {
        Path library = library("mocked", 0);
        Files.createFile(Files.createDirectories(library.resolve("org/mockito")).resolve("Mockito.class"));
        assertThat(run(library, false)).isEqualTo("through the checks [tea]");
    }

    @Test
    void aContractThatHasChangedIsChecked() throws Exception {
        assertThat(run(library("second", 5), false)).isEqualTo("Main.pay []");
    }

    private static Path library(String name, int least) throws IOException {
        Path source = Files.writeString(work.resolve("Till.mj"), """
            package lib;
            public interface Till {
              java.util.List<String> SEEN = new java.util.ArrayList<>();
              default String pay({int n | n > %d} sum, {String s | SEEN.add(s)} item) {
                return new Throwable().getStackTrace()[1].getMethodName().equals("pay")
                        && new Throwable().getStackTrace()[1].getClassName().equals("lib.Till")
                    ? "through the checks" : "past the checks";
              }
            }
            """.formatted(least));
        Tools.morphweave("compile", "--release", 8, "-d", work.resolve(name), source)
                .succeeded();
        return work.resolve(name);
    }

    private static String run(Path library, boolean checksAll) throws IOException, InterruptedException {
        String classPath = Tools.withRuntime(work.resolve("main"), library);
        return Tools.java("-Dmorphweave.contracts.checkAll=" + checksAll, "-cp", classPath, "Main")
                .succeeded()
                .out();
    }
}
