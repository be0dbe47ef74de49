package io.morphweave.it.benchmark;

import java.util.List;

/** What a sample program printed: a line about its work, then how many calls the aspect counted. */
record Printed(String work, long calls) {
    static Printed parse(String printed) {
        List<String> lines =
                printed.lines().filter(line -> !line.startsWith("WARNING: ")).toList();
        Command.require(lines.size() == 2 && lines.get(1).matches("\\d+"), "unexpected output:\n" + printed);
        return new Printed(lines.get(0), Long.parseLong(lines.get(1)));
    }
}
