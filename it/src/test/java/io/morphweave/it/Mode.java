package io.morphweave.it;

import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.javac;
import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.Tools.withRuntime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The ways to get from a folder of sources to a woven program. They must all agree. */
enum Mode {
    /** All sources at once. */
    COMPILE {
        @Override
        List<String> build(Path sources, Path work) throws IOException {
            Path out = work.resolve("out");
            morphweave("compile", "-d", out, filesIn(sources, ".mj"), filesIn(sources, ".java"))
                    .succeeded();
            return List.of("-cp", withRuntime(out));
        }
    },

    /** The Java files stand for somebody else's library, which is woven as class files. */
    WEAVE {
        @Override
        List<String> build(Path sources, Path work) throws IOException {
            Path library = work.resolve("library");
            Path unwoven = work.resolve("unwoven");
            Path out = work.resolve("woven");
            compileApart(sources, library, unwoven);
            morphweave("weave", "--aspects", unwoven, "-o", out, library, unwoven)
                    .succeeded();
            return List.of("-cp", withRuntime(out));
        }
    },

    /** The same class files, woven as they are loaded. */
    AGENT {
        @Override
        List<String> build(Path sources, Path work) throws IOException {
            Path library = work.resolve("library");
            Path unwoven = work.resolve("unwoven");
            compileApart(sources, library, unwoven);
            return List.of("-javaagent:" + AgentJar.writeIn(work), "-cp", withRuntime(unwoven, library));
        }
    };

    /** Builds in a folder that only the modes of these sources share, and returns the JVM options that run the result. */
    abstract List<String> build(Path sources, Path work) throws IOException;

    private static void compileApart(Path sources, Path library, Path unwoven) throws IOException {
        if (Files.exists(unwoven)) {
            return;
        }
        Files.createDirectories(library);
        List<Path> java = filesIn(sources, ".java");
        if (!java.isEmpty()) {
            javac("-g", "-encoding", "UTF-8", "-cp", library, "-d", library, java)
                    .succeeded();
        }
        morphweave("compile", "--no-weave", "-cp", library, "-d", unwoven, filesIn(sources, ".mj"))
                .succeeded();
    }
}
