package io.morphweave.it.maven;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Asks the service of {@code examples/spring-boot}, which the invoker plugin has built with and without weaving. */
@DisabledIfSystemProperty(named = "invoker.skip", matches = "true")
class SpringBootIT {
    private static final Path BUILDS = PROJECT.resolve("it/target/examples");
    private static final Path WOVEN = BUILDS.resolve("woven/spring-boot/target/quotes.jar");
    private static final Path UNWOVEN = BUILDS.resolve("unwoven/spring-boot/target/unwoven/quotes.jar");
    private static final List<String> TIMED = List.of("PriceList.discounted", "PriceList.quote", "QuoteController.get");

    @TempDir
    Path work;

    @Test
    void thePluginWeavesTheService() throws Exception {
        assertThat(methodsTimedBy(WOVEN)).isEqualTo(TIMED);
    }

    @Test
    void theUnwovenJarHasNoAdvice() throws Exception {
        assertThat(methodsTimedBy(UNWOVEN)).isEmpty();
    }

    @Test
    void theAgentWeavesTheUnwovenJar() throws Exception {
        String agent = "-javaagent:" + PROJECT.resolve("cli/target/morphweave-agent.jar");

        assertThat(methodsTimedBy(UNWOVEN, agent)).isEqualTo(TIMED);
    }

    @Test
    void theCommandLineWeavesTheUnwovenJar() throws Exception {
        Path woven = work.resolve("woven.jar");

        morphweave("weave", "--aspects", UNWOVEN, "-o", woven, UNWOVEN).succeeded();

        assertThat(methodsTimedBy(woven)).isEqualTo(TIMED);
    }

    private List<String> methodsTimedBy(Path jar, String... jvmOptions) throws Exception {
        try (Service service = new Service(jar, work, jvmOptions)) {
            HttpResponse<String> response = service.get("/quotes/tea?quantity=10");

            assertThat(response.body())
                    .as("%s", service.log())
                    .isEqualTo("{\"item\":\"tea\",\"quantity\":10,\"cents\":3150}");
            assertThat(service.log()).doesNotContain("error[", "warning[", "\tat ");
            return response.headers().allValues("Server-Timing").stream()
                    .map(timing -> timing.replaceFirst(";dur=\\d+\\.\\d{3}$", ""))
                    .toList();
        }
    }
}
