package io.morphweave.it.benchmark;

import java.util.List;
import java.util.Map;

/**
 * Runs a program without an agent, and with each agent that counts the executions of instance methods.
 *
 * @param share how much of what Byte Buddy's agent adds to the time ours may add
 * @param advised whether the program calls a method that the agents advise
 */
record AgentJob(String title, double share, boolean advised, List<Object> program) implements Job {
    private static final String NONE = "no agent";
    private static final String OURS = "morphweave";
    private static final String ASPECTJ = "aspectjweaver";
    private static final String BYTE_BUDDY = "Byte Buddy";

    static AgentJob guava() {
        return new AgentJob("Agent: load all of Guava", 0.2, true, List.of("programs.LoadAll", Workshop.GUAVA));
    }

    static AgentJob hello() {
        return new AgentJob("Agent: hello world, where no class matches", 0.25, false, List.of("programs.Hello"));
    }

    static AgentJob advisedHello() {
        return new AgentJob(
                "Agent: hello world, with one advised method", 0.25, true, List.of("programs.Hello", "advised"));
    }

    @Override
    public List<Entry> prepare(Workshop shop) throws Exception {
        String application = Command.classPath(shop.programs(), Workshop.GUAVA, Workshop.GUAVA_NEEDS);
        Command plain = Command.java("-cp", application).with(program.toArray());
        String work = Printed.parse(plain.run()).work();
        String ours = Command.morphweave("path", "agent").run() + "=include=com.google.**,include=advised.**";
        String aspectj =
                Command.classPath(application, shop.ajcAspect("before"), Workshop.SOURCES.resolve("ajc/load-time"));
        return List.of(
                new Entry(NONE, plain, printed -> evidence(printed, work, false)),
                agent(OURS, ours, Command.classPath(application, shop.morphweaveAspect()), work),
                agent(ASPECTJ, Workshop.library("aspectjweaver"), aspectj, work),
                agent(BYTE_BUDDY, shop.byteBuddyAdvice(), Command.classPath(application, Workshop.BYTE_BUDDY), work));
    }

    @Override
    public List<Goal> goals(Map<String, Result> results) {
        double plain = results.get(NONE).seconds();
        double added = results.get(OURS).seconds() - plain;
        return List.of(
                Goal.atMost(
                        share,
                        "added time over Byte Buddy's",
                        added / (results.get(BYTE_BUDDY).seconds() - plain)),
                Goal.none(
                        "added time over aspectjweaver's",
                        added / (results.get(ASPECTJ).seconds() - plain)));
    }

    private Entry agent(String name, Object agent, String classPath, String work) throws Exception {
        Command jvm = Command.java("-javaagent:" + agent, "-cp", classPath);
        if (!advised) {
            // The timed runs cannot show that the agent is at work.
            evidence(jvm.with(advisedHello().program().toArray()).run(), work, true);
        }
        return new Entry(name, jvm.with(program.toArray()), printed -> evidence(printed, work, advised));
    }

    private static String evidence(String output, String work, boolean counts) {
        Printed printed = Printed.parse(output);
        Command.require(printed.work().equals(work), "expected " + work + ", but got " + printed.work());
        Command.require(printed.calls() > 0 == counts, "the aspect counted " + printed.calls() + " calls");
        return work + "; " + printed.calls() + " calls";
    }
}
