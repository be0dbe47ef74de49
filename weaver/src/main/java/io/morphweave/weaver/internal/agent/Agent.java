package io.morphweave.weaver.internal.agent;

import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/**
 * Weaves classes as they are loaded. Until an aspect is found, this package links no lambda, stream or regular
 * expression, each of which would add tens of milliseconds to every start.
 */
public final class Agent {
    static final int BAD_INPUT = 1;
    private static final int WRONG_USAGE = 2;

    private Agent() {}

    /** An exception from here would make the JVM abort with a native dump, so a failure exits instead. */
    public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
        Report report = new Report(System.err);
        AgentOptions options;
        try {
            options = AgentOptions.parse(arguments == null ? "" : arguments);
        } catch (IllegalArgumentException wrong) {
            report.line("error: " + wrong.getMessage() + System.lineSeparator() + "  usage: " + AgentOptions.USAGE);
            System.exit(WRONG_USAGE);
            return;
        }
        try {
            Dump dump = options.dump() == null ? null : Dump.into(options.dump());
            Class<?>[] loaded = instrumentation.getInitiatedClasses(ClassLoader.getSystemClassLoader());
            Domains domains = new Domains(options, report);
            Domain application = domains.start(ClassLoader.getSystemClassLoader());
            new Omissions(options, report).loadedEarlier(application, loaded);
            // A transformer that cannot retransform has its output kept by the JVM, so a class keeps its shape.
            instrumentation.addTransformer(new Transformer(instrumentation, options, domains, dump, report), false);
        } catch (RuntimeException failure) {
            report.failure("", failure);
            System.exit(BAD_INPUT);
        }
    }
}
