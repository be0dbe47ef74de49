package io.morphweave.it.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Weaves a compiled aspect that counts every method's executions into Guava, from jar to jar. */
final class CountingGuava implements Job {
    private static final Path SOURCES = Path.of("it/src/test/resources/benchmark");
    private static final String AJC = "org.aspectj.tools.ajc.Main";

    private final Path work;
    private final Path guava;
    private final Path aspectjRuntime;
    private final String dependencies;

    CountingGuava(Path work) {
        this.work = work;
        this.guava = library("guava");
        this.aspectjRuntime = library("aspectjrt");
        this.dependencies = Command.classPath(
                library("failureaccess"),
                library("jspecify"),
                library("error_prone_annotations"),
                library("j2objc-annotations"));
    }

    @Override
    public String title() {
        return "Weave a counting aspect into Guava";
    }

    @Override
    public List<Entry> prepare() throws Exception {
        Path run = Files.createTempDirectory(work, "run");
        Path ajcAspect = run.resolve("ajc-aspect.jar");
        ajc(Command.java())
                .with("-outjar", ajcAspect, SOURCES.resolve("ajc/Counting.aj"))
                .run();
        // The launcher tunes its JVM for a short run. The last entry shows what that alone gives ajc.
        Command tuned = Command.java("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
        return List.of(
                morphweave(run),
                ajcEntry("ajc", Command.java(), ajcAspect, run.resolve("ajc.jar")),
                ajcEntry("ajc, serial collector and C1 only", tuned, ajcAspect, run.resolve("ajc-tuned.jar")));
    }

    private Entry morphweave(Path run) throws Exception {
        Path aspect = run.resolve("morphweave-aspect");
        Path output = run.resolve("morphweave.jar");
        Command.morphweave("compile", "--no-weave", "-d", aspect, SOURCES.resolve("morphweave"))
                .run();
        String runtime = Command.morphweave("path", "runtime").run();
        Command weave = Command.morphweave("weave", "-cp", dependencies, "--aspects", aspect, "-o", output, guava);
        return new Entry("morphweave", weave, output, () -> check(output, aspect, runtime));
    }

    private Entry ajcEntry(String peer, Command jvm, Path aspect, Path output) {
        Command weave = ajc(jvm).with("-inpath", guava, "-aspectpath", aspect, "-outjar", output);
        return new Entry(peer, weave, output, () -> check(output, aspect, aspectjRuntime));
    }

    private Command ajc(Command jvm) {
        return jvm.with(
                "-cp",
                library("aspectjtools"),
                AJC,
                "-17",
                "-Xlint:ignore",
                "-cp",
                Command.classPath(aspectjRuntime, dependencies));
    }

    private String check(Path woven, Path aspect, Object runtime) throws Exception {
        String classPath =
                Command.classPath(woven, aspect, runtime, dependencies, System.getProperty("java.class.path"));
        long calls = Long.parseLong(
                Command.java("-cp", classPath, Sample.class.getName()).run());
        if (calls == 0) {
            throw new Command.Failed("no advice ran in " + woven);
        }
        return Files.size(woven) / 1024 + " KiB; counts " + calls + " calls in a sample run";
    }

    private Path library(String artifact) {
        return work.resolve("lib").resolve(artifact + ".jar");
    }

    /** Uses Guava a little, and prints the aspect's count. */
    static final class Sample {
        public static void main(String[] arguments) throws ReflectiveOperationException {
            com.google.common.base.Joiner.on(',').join(com.google.common.collect.ImmutableSortedSet.of("b", "a", "c"));
            System.out.println(
                    Class.forName("counting.Counting").getField("calls").getLong(null));
        }
    }
}
