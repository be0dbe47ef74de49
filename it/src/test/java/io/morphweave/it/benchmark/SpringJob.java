package io.morphweave.it.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts the Spring Boot example, which ends once it has made its beans, before it would open a port. */
final class SpringJob implements Job {
    private static final String NONE = "no agent";
    private static final String INCLUDE = "agent, include=com.example.**";
    private static final String ALL = "agent, no options";
    private static final Path JAR = Path.of("it/target/examples/unwoven/spring-boot/target/unwoven/quotes.jar");

    @Override
    public String title() {
        return "Start the Spring Boot example";
    }

    @Override
    public List<Entry> prepare(Workshop shop) throws Exception {
        Command.of("mvn", "-B", "-q", "-Dquick", "-DskipTests", "-Dinvoker.skip=false", "-Pbenchmark")
                .with("-pl", "it", "-am", "pre-integration-test")
                .run();
        String agent = "-javaagent:" + Command.morphweave("path", "agent").run();
        return List.of(
                new Entry(NONE, start(), SpringJob::started),
                woven(INCLUDE, agent + "=include=com.example.**", ",", shop.file("dump-included")),
                woven(ALL, agent, "=", shop.file("dump-all")));
    }

    @Override
    public List<Goal> goals(Map<String, Result> results) {
        double plain = results.get(NONE).seconds();
        return Stream.of(INCLUDE, ALL)
                .map(name -> Goal.atMost(
                        1.1, name + ", over no agent", results.get(name).seconds() / plain))
                .toList();
    }

    private static Entry woven(String name, String agent, String separator, Path dump) throws Exception {
        start(agent + separator + "dump=" + dump).run();
        for (String target : List.of("PriceList", "QuoteController")) {
            Command.require(
                    Files.exists(dump.resolve("com/example/quotes/" + target + ".class")),
                    "the agent did not weave " + target);
        }
        return new Entry(name, start(agent), printed -> started(printed) + "; weaves both timed classes");
    }

    private static Command start(Object... options) {
        return Command.java(options)
                .with("-Dspring.context.exit=onRefresh", "-jar", JAR, "--server.address=127.0.0.1", "--server.port=0");
    }

    private static String started(String printed) {
        boolean fine = printed.contains("initialization completed") && !printed.contains("morphweave: ");
        Command.require(fine, "the service did not start cleanly:\n" + printed);
        return "context started";
    }
}
