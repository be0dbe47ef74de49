package io.morphweave.it.maven;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Spring Boot jar that runs on a free port of the loopback address. */
final class Service implements AutoCloseable {
    private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+) ");
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final String LOOPBACK = "127.0.0.1";

    private final Path output;
    private final Process process;

    Service(Path jar, Path work, String... jvmOptions) throws IOException {
        output = work.resolve("service.log");
        process = Tools.process(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djava.io.tmpdir=" + work),
                        List.of(jvmOptions),
                        List.of("-jar", jar, "--server.address=" + LOOPBACK, "--server.port=0"))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    /** Waits until the service listens, and asks it. */
    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        URI uri = URI.create("http://" + LOOPBACK + ":" + awaitPort() + path);
        HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        return client.send(HttpRequest.newBuilder(uri).timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    }

    private String awaitPort() throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!process.waitFor(50, TimeUnit.MILLISECONDS) && Instant.now().isBefore(deadline)) {
            Matcher started = STARTED.matcher(log());
            if (started.find()) {
                return started.group(1);
            }
        }
        throw new AssertionError("the service did not start:\n" + log());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
