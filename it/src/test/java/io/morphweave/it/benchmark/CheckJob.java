package io.morphweave.it.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks a small aspect and one with ten times the declarations. */
final class CheckJob implements Job {
    private static final String FEW = "20 declarations";
    private static final String MANY = "200 declarations";

    /** Each @ stands for the declaration's number. */
    private static final List<String> KINDS = List.of(
            "<X, R, U*> [m] for (R m(U) : X.methods) add R X.quiet@#m(U u) { return this.m$org(u); }",
            "<X, R, U*> [m] for (public R m(U) : X.methods) exec R X.m(U u) { calls += @; return proceed(); }",
            "<X, F> [f] for (F f : X.fields) add F X.get@#f() { return this.f; }",
            "<X> add int X.own#number@() { return @; }");

    @Override
    public String title() {
        return "Check ten times the declarations";
    }

    @Override
    public List<Entry> prepare(Workshop shop) throws Exception {
        return List.of(entry(FEW, 20, shop), entry(MANY, 200, shop));
    }

    @Override
    public List<Goal> goals(Map<String, Result> results) {
        return List.of(Goal.atMost(
                3,
                "time for 200 over that for 20",
                results.get(MANY).seconds() / results.get(FEW).seconds()));
    }

    private static Entry entry(String name, int count, Workshop shop) throws Exception {
        String declarations =
                IntStream.range(0, count).mapToObj(CheckJob::declaration).collect(Collectors.joining());
        // An accepted aspect leaves no trace, so a twin shows that the proofs reach the last declaration.
        Command twin = check(shop.file("wrong-" + count), declarations + declaration(0));
        Command.require(rejectsDuplicate(twin), "a duplicate after " + name + " was not reported");
        return new Entry(name, check(shop.file("right-" + count), declarations), printed -> {
            Command.require(printed.isEmpty(), "unexpected output:\n" + printed);
            return "accepted; rejected with a duplicate at its end";
        });
    }

    private static String declaration(int number) {
        return "  " + KINDS.get(number % KINDS.size()).replace("@", Integer.toString(number)) + "\n";
    }

    private static Command check(Path folder, String declarations) throws IOException {
        Path source = Files.createDirectories(folder).resolve("Large.mj");
        Files.writeString(source, "public aspect Large {\n  static long calls;\n" + declarations + "}\n");
        return Command.morphweave("check", source);
    }

    private static boolean rejectsDuplicate(Command check) throws Exception {
        try {
            check.run();
            return false;
        } catch (Command.Failed e) {
            return e.getMessage().contains("error[duplicate-member]");
        }
    }
}
