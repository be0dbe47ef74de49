package io.morphweave.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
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

    @Test
    void followsTheProperties() throws Exception {
        assertThat(dialect("", Scope.MAIN, null)).isEqualTo(new Dialect(null, null));
        assertThat(dialect(PROPERTIES, Scope.MAIN, null)).isEqualTo(new Dialect(StandardCharsets.ISO_8859_1, 8));
    }

    @Test
    void prefersTheCompilersConfiguration() throws Exception {
        assertThat(dialect(PROPERTIES + COMPILER, Scope.MAIN, null))
                .isEqualTo(new Dialect(StandardCharsets.ISO_8859_1, 11));
        assertThat(dialect(PROPERTIES + COMPILER, Scope.TEST, null))
                .isEqualTo(new Dialect(StandardCharsets.UTF_16, 17));
    }

    @Test
    void putsItsOwnParameterFirst() throws Exception {
        assertThat(dialect(COMPILER, Scope.MAIN, "9").release()).isEqualTo(9);
        assertThatThrownBy(() -> dialect(COMPILER, Scope.MAIN, "new"))
                .hasMessageContaining("'new' is not a Java version");
    }

    @Test
    void weavesForTheCompilersReleaseButNotForItsTarget() throws Exception {
        Properties none = new Properties();
        assertThat(Dialect.releaseToWeave(project(PROPERTIES), none, Scope.MAIN, null))
                .isZero();
        assertThat(Dialect.releaseToWeave(project(PROPERTIES), none, Scope.MAIN, "9"))
                .isEqualTo(9);
        assertThat(Dialect.releaseToWeave(project(COMPILER), none, Scope.MAIN, "9"))
                .isEqualTo(11);
        assertThat(Dialect.releaseToWeave(project(COMPILER), none, Scope.TEST, null))
                .isEqualTo(17);
        assertThat(Dialect.releaseToWeave(project(COMPILER.replace("11", "99")), none, Scope.MAIN, null))
                .isEqualTo(Runtime.version().feature());
    }

    private static Dialect dialect(String pom, Scope scope, String release) throws Exception {
        return Dialect.of(project(pom), new Properties(), scope, null, release);
    }

    private static MavenProject project(String pom) throws Exception {
        return new MavenProject(new MavenXpp3Reader().read(new StringReader("<project>" + pom + "</project>")));
    }
}
