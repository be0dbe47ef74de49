package io.morphweave.it.docs;

import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.javac;
import static io.morphweave.it.Tools.morphweave;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import io.morphweave.it.StandardAspects;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder that holds an example's files. Everything runs in this process, as if it had started there. */
record Workspace(Path folder) {
    private static final String PROMPT = "$ ";
    private static final Set<String> OPTIONS_WITHOUT_PATH =
            Set.of("--include", "--exclude", "--only", "--why", "--format", "--class");

    /** Compiles and weaves the files, which must give no warning, and returns what {@code Main} prints. */
    List<String> runMain() throws IOException, ReflectiveOperationException {
        Path classes = folder.resolve("out");
        assertThat(morphweave("compile", libraries(), "-d", classes, folder)
                        .succeeded()
                        .err())
                .isEmpty();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream standard = System.out;
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Method main = loader.loadClass("Main").getMethod("main", String[].class);
            main.setAccessible(true);
            System.setOut(new PrintStream(printed, true, UTF_8));
            main.invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(standard);
        }
        return printed.toString(UTF_8).lines().toList();
    }

    /** Runs the commands of a transcript, and returns the transcript that they really give. */
    List<String> replay(List<String> transcript) {
        List<String> replayed = new ArrayList<>();
        for (String line : transcript) {
            if (line.startsWith(PROMPT)) {
                Outcome outcome = run(List.of(line.substring(PROMPT.length()).split(" +")));
                replayed.add(line);
                (outcome.err() + outcome.out())
                        .replace(folder + File.separator, "")
                        .lines()
                        .forEach(replayed::add);
            }
        }
        return replayed;
    }

    /** Only an example that names the standard aspects gets them, since they take prefixes. */
    private List<String> libraries() throws IOException {
        for (String ending : List.of(".mj", ".java")) {
            for (Path file : filesIn(folder, ending)) {
                if (Files.readString(file).contains("io.morphweave.aspects")) {
                    return List.of("-cp", StandardAspects.withLibraries());
                }
            }
        }
        return List.of();
    }

    private Outcome run(List<String> words) {
        return switch (words.get(0)) {
            case "morphweave" -> morphweave(words.get(1), arguments(words, 2));
            case "javac" -> javac(arguments(words, 1));
            default -> throw new AssertionError("a transcript cannot run " + words.get(0));
        };
    }

    private List<String> arguments(List<String> words, int first) {
        List<String> arguments = new ArrayList<>();
        for (int i = first; i < words.size(); i++) {
            String word = words.get(i);
            boolean isPath = !word.startsWith("-") && !OPTIONS_WITHOUT_PATH.contains(words.get(i - 1));
            arguments.add(isPath ? inFolder(word) : word);
        }
        return arguments;
    }

    private String inFolder(String searchPath) {
        return Stream.of(searchPath.split(":"))
                .map(entry -> folder.resolve(entry).normalize().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
