package io.morphweave.it;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.javac;
import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.Tools.withRuntime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A small program, as a class folder and as a jar, and two compiled aspects for it. */
record Shop(Path classes, Path jar, Path aspects) {
    static final Path SOURCES = PROJECT.resolve("it/src/test/resources/shop");

    static Shop buildIn(Path work) throws IOException {
        Shop shop = new Shop(work.resolve("classes"), work.resolve("shop.jar"), work.resolve("aspects"));
        javac("-d", shop.classes, filesIn(SOURCES, ".java")).succeeded();
        Tools.jar("--create", "--file", shop.jar, "-C", shop.classes, ".").succeeded();
        morphweave("compile", "--no-weave", "-d", shop.aspects, filesIn(SOURCES, ".mj"))
                .succeeded();
        return shop;
    }

    Outcome weave(Path out, Object... arguments) {
        return morphweave("weave", "--aspects", aspects, "-o", out, List.of(arguments));
    }

    List<String> run(Path woven) throws IOException, InterruptedException {
        return Tools.java("-cp", withRuntime(woven, aspects), "shop.Main")
                .succeeded()
                .outLines();
    }
}
