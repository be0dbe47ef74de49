package io.morphweave.it.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code it/popular-jars} does, on a few jars that the build has anyway. */
class PopularJarsTest {
    private static final Path TOOLS = Tools.PROJECT.resolve("it/target/tools");

    @TempDir
    static Path work;

    private static AllKinds aspects;

    @BeforeAll
    static void compileTheAspects() {
        aspects = AllKinds.compile(work.resolve("aspects"));
    }

    @ParameterizedTest
    @ValueSource(classes = {org.junit.Assert.class, picocli.CommandLine.class, com.google.gson.Gson.class})
    void dependenciesLink(Class<?> resident) throws Exception {
        assertLinks(Library.jarOf(resident), List.of());
    }

    @Test
    void classesOfJava1Link() throws IOException {
        assertLinks(TOOLS.resolve("junit.jar"), List.of());
    }

    @Test
    void classesLinkWithoutAJarThatTheWeaveSaw() throws IOException {
        assertLinks(TOOLS.resolve("mockito-core.jar"), List.of(TOOLS.resolve("byte-buddy.jar")));
    }

    @Test
    void aClassThatNoLongerLinksIsFound() throws IOException {
        Path jar = TOOLS.resolve("objenesis.jar");
        Path woven = work.resolve("without-its-aspects.jar");
        aspects.weave(jar, List.of(), woven);

        assertThat(Linkage.compare(jar, List.of(woven), List.of()).broken()).containsKey("org.objenesis.ObjenesisStd");
    }

    @Test
    void theListHasEachJarThatALineNeeds() throws IOException {
        JarList list = JarList.read(work);

        assertThat(list.jars())
                .filteredOn(JarList.Jar::isWoven)
                .hasSizeGreaterThanOrEqualTo(100)
                .allSatisfy(jar -> assertThat(list.classPath(jar, true)).doesNotContain(list.file(jar)));
    }

    private static void assertLinks(Path jar, List<Path> optional) throws IOException {
        Path woven = work.resolve(jar.getFileName());
        aspects.weave(jar, optional, woven);
        Linkage linkage = Linkage.compare(jar, aspects.around(woven), List.of());

        assertThat(linkage.broken()).isEmpty();
        assertThat(linkage.linked()).isGreaterThan(Library.classNames(jar).size() / 2);
    }
}
