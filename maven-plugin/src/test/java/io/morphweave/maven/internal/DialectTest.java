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

    private static Dialect dialect(String pom, Scope scope, String release) throws Exception {
        MavenProject project =
                new MavenProject(new MavenXpp3Reader().read(new StringReader("<project>" + pom + "</project>")));
        return Dialect.of(project, new Properties(), scope, null, release);
    }
}
