package io.morphweave.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AgentArgumentTest {
    private static final Selection ALL = Selection.of(List.of(), List.of(), List.of());

    @Test
    void keepsOtherArgumentsAndPassesTheSelection() {
        Selection selection = Selection.of(List.of("a.**"), Arrays.asList("a.B", null), List.of("Log"));
        assertThat(new AgentArgument(Path.of("agent.jar"), selection).addTo("-Xmx1g"))
                .isEqualTo("-Xmx1g -javaagent:agent.jar=include=a.**,exclude=a.B,only=Log");
    }

    @Test
    void quotesASpaceAndIsAddedOnce() {
        AgentArgument argument = new AgentArgument(Path.of("my agent.jar"), ALL);
        assertThat(argument.addTo(argument.addTo("-ea"))).isEqualTo("-ea \"-javaagent:my agent.jar\"");
    }
}
