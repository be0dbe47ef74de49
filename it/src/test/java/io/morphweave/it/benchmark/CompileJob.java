package io.morphweave.it.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Compiles the counting aspect, and weaves nothing. */
final class CompileJob implements Job {
    private static final String OURS = "morphweave";
    private static final String AJC = "ajc";

    @Override
    public String title() {
        return "Compile one aspect";
    }

    @Override
    public List<Entry> prepare(Workshop shop) throws Exception {
        // The launcher's first start records its class-data archive.
        shop.morphweaveAspect();
        Path output = shop.file("compiled");
        Entry.Check check =
                printed -> "Counting.class has " + Files.size(output.resolve("counting/Counting.class")) + " bytes";
        Command ours =
                Command.morphweave("compile", "--no-weave", "-d", output, Workshop.SOURCES.resolve("morphweave"));
        Command ajc = Workshop.ajc(Command.java()).with("-d", output, Workshop.ajcSource("around"));
        return List.of(new Entry(OURS, ours, output, check), new Entry(AJC, ajc, output, check));
    }

    @Override
    public List<Goal> goals(Map<String, Result> results) {
        return List.of(Goal.atMost(
                1,
                "time over ajc's",
                results.get(OURS).seconds() / results.get(AJC).seconds()));
    }
}
