package io.morphweave.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

class DialectTest {
    private static final String PROPERTIES = """
        <properties>
          <project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>
          <maven.compiler.target>1.8</maven.compiler.target>
        </properties>
        """;
    private static final String COMPILER = """
        <build><plugins><plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <configuration><release>11</release><encoding>${unset}</encoding></configuration>
          <executions><execution>
            <id>default-testCompile</id>
            <configuration><release>17</release><encoding>UTF-16</encoding></configuration>
          </execution></executions>
        </plugin></plugins></build>
        """;

    private static final Jdk JDK_11 = new Jdk(Path.of("jdk"), "11.0.2", List.of());
    private static final Jdk JDK_25 = new Jdk(Path.of("jdk"), "25", List.of());

    @Test
    void followsTheProperties() throws Exception {
        assertThat(dialect("", Scope.MAIN, null)).isEqualTo(new Dialect(JDK_25, null, 0, false));
        assertThat(dialect(PROPERTIES, Scope.MAIN, null))
                .isEqualTo(new Dialect(JDK_25, StandardCharsets.ISO_8859_1, 8, false));
    }

    @Test
    void prefersTheCompilersConfiguration() throws Exception {
        assertThat(dialect(PROPERTIES + COMPILER, Scope.MAIN, null))
                .isEqualTo(new Dialect(JDK_25, StandardCharsets.ISO_8859_1, 11, false));
        assertThat(dialect(PROPERTIES + COMPILER, Scope.TEST, null))
                .isEqualTo(new Dialect(JDK_25, StandardCharsets.UTF_16, 17, false));
    }

    @Test
    void putsItsOwnParameterFirst() throws Exception {
        assertThat(dialect(COMPILER, Scope.MAIN, "9").release()).isEqualTo(9);
        assertThatThrownBy(() -> dialect(COMPILER, Scope.MAIN, "new"))
                .hasMessageContaining("'new' is not a Java version");
    }

    @Test
    void weavesForTheCompilersReleaseButNotForItsTarget() throws Exception {
        assertThat(releaseToWeave(PROPERTIES, Scope.MAIN, null)).isZero();
        assertThat(releaseToWeave(PROPERTIES, Scope.MAIN, "9")).isEqualTo(9);
        assertThat(releaseToWeave(COMPILER, Scope.MAIN, "9")).isEqualTo(11);
        assertThat(releaseToWeave(COMPILER, Scope.TEST, null)).isEqualTo(17);
        assertThat(releaseToWeave(COMPILER.replace("11", "99"), Scope.MAIN, null))
                .isEqualTo(25);
    }

    @Test
    void aJdkTooOldToRunOnGivesItsReleaseAndNoPreviews() throws Exception {
        Javac javac = javac(compiler("<enablePreview>true</enablePreview>"), Scope.MAIN);
        for (Dialect dialect :
                List.of(Dialect.toCompile(javac, JDK_11, null, null), Dialect.toWeave(javac, JDK_11, null))) {
            assertThat(dialect.release()).isEqualTo(11);
            assertThat(dialect.hasPreviews()).isFalse();
        }
    }

    @Test
    void previewsAreEnabledInEachOfTheCompilersWays() throws Exception {
        for (String pom : List.of(
                "<properties><maven.compiler.enablePreview>true</maven.compiler.enablePreview></properties>",
                compiler("<enablePreview>true</enablePreview>"),
                compiler("<compilerArgs><arg>-Xlint</arg><arg>--enable-preview</arg></compilerArgs>"),
                compiler("<compilerArgs>--enable-preview</compilerArgs>"),
                compiler("<compilerArgument>--enable-preview</compilerArgument>"))) {
            assertThat(dialect(pom, Scope.MAIN, null).hasPreviews()).as(pom).isTrue();
        }
        String forTests = compiler("<testCompilerArgument>--enable-preview</testCompilerArgument>");
        assertThat(dialect(forTests, Scope.MAIN, null).hasPreviews()).isFalse();
        assertThat(dialect(forTests, Scope.TEST, null).hasPreviews()).isTrue();
    }

    @Test
    void followsTheExecutionThatReplacesTheDefaultOne() throws Exception {
        Javac javac = javac("""
            <build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><executions>
              <execution><id>default-compile</id><phase>none</phase></execution>
              <execution><id>java</id><goals><goal>compile</goal></goals><configuration>
                <compilerArgs><arg>--release</arg><arg>21</arg></compilerArgs>
                <jdkToolchain><version>25</version></jdkToolchain>
              </configuration></execution>
            </executions></plugin></plugins></build>
            """, Scope.MAIN);
        assertThat(javac.release()).contains("21");
        assertThat(javac.toolchain()).contains(Map.of("version", "25"));
    }

    private static String compiler(String configuration) {
        return "<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><configuration>" + configuration
                + "</configuration></plugin></plugins></build>";
    }

    private static Dialect dialect(String pom, Scope scope, String release) throws Exception {
        return Dialect.toCompile(javac(pom, scope), JDK_25, null, release);
    }

    private static int releaseToWeave(String pom, Scope scope, String release) throws Exception {
        return Dialect.toWeave(javac(pom, scope), JDK_25, release).release();
    }

    private static Javac javac(String pom, Scope scope) throws Exception {
        MavenProject project =
                new MavenProject(new MavenXpp3Reader().read(new StringReader("<project>" + pom + "</project>")));
        return new Javac(project, new Properties(), scope, phase -> !phase.equals("none"));
    }
}
