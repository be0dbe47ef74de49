package io.morphweave.maven.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The JVM argument that starts the agent, as Surefire and Failsafe read it from a property. */
public record AgentArgument(Path jar, Selection selection) {
    /** Adds it to the arguments that are there, in place of the one from an earlier run of the goal. */
    public String addTo(String arguments) {
        String agent = Pattern.quote("-javaagent:" + jar);
        String others = arguments.replaceAll("\\s*(\"" + agent + "[^\"]*\"|" + agent + "\\S*)", "");
        List<String> options = selection.agentOptions();
        String argument = "-javaagent:" + jar + (options.isEmpty() ? "" : "=" + String.join(",", options));
        boolean needsQuotes =
                argument.chars().anyMatch(character -> character == '\'' || Character.isWhitespace(character));
        return (others + " " + (needsQuotes ? '"' + argument + '"' : argument)).strip();
    }
}
