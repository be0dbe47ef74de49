package io.morphweave.it.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Weaves a compiled aspect that counts the executions of instance methods into Guava, from jar to jar. */
final class WeaveJob implements Job {
    private static final String OURS = "morphweave";
    private static final String AROUND = "ajc, around advice";
    private static final String BEFORE = "ajc, before advice";
    private static final String TUNED = "ajc, before, our JVM flags";
    private static final String BYTE_BUDDY = "Byte Buddy";
    private static final String FLOOR = "Javassist, read and write";

    private final Map<Path, Double> growth = new HashMap<>();
    private Workshop shop;

    @Override
    public String title() {
        return "Weave a counter into every instance method of Guava";
    }

    @Override
    public List<Entry> prepare(Workshop workshop) throws Exception {
        shop = workshop;
        // The launcher tunes its JVM for a short run. One entry shows what that alone gives ajc.
        Command tuned = Command.java("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
        return List.of(
                morphweave(),
                ajc(AROUND, Command.java(), "around"),
                ajc(BEFORE, Command.java(), "before"),
                ajc(TUNED, tuned, "before"),
                byteBuddy(),
                floor());
    }

    @Override
    public List<Goal> goals(Map<String, Result> results) {
        double seconds = results.get(OURS).seconds();
        double memory = results.get(OURS).mebibytes();
        return List.of(
                Goal.atLeast(
                        7, "times as fast as " + AROUND, results.get(AROUND).seconds() / seconds),
                Goal.atLeast(
                        7, "times as fast as " + BEFORE, results.get(BEFORE).seconds() / seconds),
                Goal.none("times as fast as " + TUNED, results.get(TUNED).seconds() / seconds),
                Goal.atLeast(
                        4,
                        "times as fast as " + BYTE_BUDDY,
                        results.get(BYTE_BUDDY).seconds() / seconds),
                Goal.none(
                        "time over that of " + FLOOR,
                        seconds / results.get(FLOOR).seconds()),
                Goal.atMost(
                        0.25,
                        "memory over that of " + AROUND,
                        memory / results.get(AROUND).mebibytes()),
                Goal.atMost(
                        0.25,
                        "memory over that of " + BEFORE,
                        memory / results.get(BEFORE).mebibytes()),
                Goal.atMost(1.3, "class bytes over Guava's", growth.getOrDefault(output(OURS), Double.NaN)));
    }

    private Entry morphweave() throws Exception {
        Path aspect = shop.morphweaveAspect();
        Command weave = Command.morphweave(
                "weave", "-cp", Workshop.GUAVA_NEEDS, "--aspects", aspect, "-o", output(OURS), Workshop.GUAVA);
        return weaver(
                OURS,
                weave,
                Command.classPath(aspect, Command.morphweave("path", "runtime").run()));
    }

    private Entry ajc(String name, Command jvm, String advice) throws Exception {
        Path aspect = shop.ajcAspect(advice);
        Command weave =
                Workshop.ajc(jvm).with("-inpath", Workshop.GUAVA, "-aspectpath", aspect, "-outjar", output(name));
        return weaver(name, weave, Command.classPath(aspect, Workshop.library("aspectjrt")));
    }

    private Entry byteBuddy() throws Exception {
        Path advice = shop.byteBuddyAdvice();
        String classPath = Command.classPath(advice, Workshop.BYTE_BUDDY, Workshop.GUAVA_NEEDS);
        Command weave = Command.java("-cp", classPath, "counting.CountingPlugin", Workshop.GUAVA, output(BYTE_BUDDY));
        return weaver(BYTE_BUDDY, weave, advice.toString());
    }

    private Entry floor() throws Exception {
        Path javassist = Workshop.library("javassist");
        String classPath = Command.classPath(shop.javac("javassist", javassist), javassist);
        Command rewrite = Command.java("-cp", classPath, "Rewrite", Workshop.GUAVA, output(FLOOR));
        return new Entry(
                FLOOR,
                rewrite,
                output(FLOOR),
                printed -> written(output(FLOOR)).files().size() + " classes written");
    }

    private Entry weaver(String name, Command weave, String runtime) throws Exception {
        Path output = output(name);
        String classPath = Command.classPath(shop.programs(), output, runtime, Workshop.GUAVA_NEEDS);
        Command load = Command.java("-cp", classPath, "programs.LoadAll", Workshop.GUAVA);
        return new Entry(name, weave, output, printed -> {
            long advised = written(output).advised();
            long calls = Printed.parse(load.run()).calls();
            Command.require(calls > 0, "no advice ran in " + output);
            return String.format(
                    Locale.ROOT,
                    "%d classes advised, %+.0f%% bytes, %d calls",
                    advised,
                    100 * (growth.get(output) - 1),
                    calls);
        });
    }

    private JarClasses written(Path output) throws IOException {
        JarClasses before = JarClasses.of(Workshop.GUAVA);
        JarClasses after = JarClasses.of(output);
        Command.require(
                after.files().keySet().containsAll(before.files().keySet()), "classes are missing from " + output);
        growth.put(output, after.bytes() / before.bytes());
        return after;
    }

    private Path output(String name) {
        return shop.file("guava-" + name.replaceAll("\\W+", "-") + ".jar");
    }
}
