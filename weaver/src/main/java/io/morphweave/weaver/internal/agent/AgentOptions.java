package io.morphweave.weaver.internal.agent;

import io.morphweave.weaver.internal.driver.AspectChoice;
import io.morphweave.weaver.internal.driver.Globs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows the {@code =} of {@code -javaagent}. */
record AgentOptions(
        Globs globs,
        boolean hasIncludes,
        List<String> only,
        @Nullable String dump,
        boolean verbose) {
    static final String USAGE = "-javaagent:AGENT[=include=GLOB,exclude=GLOB,only=ASPECT,dump=DIR,verbose]";

    /** Throws an {@code IllegalArgumentException} whose message is for the user. */
    static AgentOptions parse(String text) {
        List<String> includes = new ArrayList<>();
        List<String> excludes = new ArrayList<>();
        List<String> only = new ArrayList<>();
        String dump = null;
        boolean verbose = false;
        for (String option : text.split(",", -1)) {
            int equals = option.indexOf('=');
            String name = (equals < 0 ? option : option.substring(0, equals)).strip();
            String value = equals < 0 ? "" : option.substring(equals + 1);
            switch (name) {
                case "include" -> includes.add(required(name, value).strip());
                case "exclude" -> excludes.add(required(name, value).strip());
                case "only" -> only.add(required(name, value).strip());
                case "dump" -> {
                    if (dump != null && !dump.equals(value)) {
                        throw new IllegalArgumentException("the agent option 'dump' names two folders");
                    }
                    dump = required(name, value);
                }
                case "verbose" -> {
                    if (equals >= 0) {
                        throw new IllegalArgumentException("the agent option 'verbose' takes no value");
                    }
                    verbose = true;
                }
                default -> {
                    if (!option.isBlank()) {
                        throw new IllegalArgumentException("unknown agent option '" + option + "'");
                    }
                }
            }
        }
        return new AgentOptions(new Globs(includes, excludes), !includes.isEmpty(), only, dump, verbose);
    }

    /** Whether the aspect with this internal name is to be used. */
    boolean uses(String aspect) {
        for (String name : only) {
            if (AspectChoice.isNamed(aspect, name)) {
                return true;
            }
        }
        return only.isEmpty();
    }

    private static String required(String name, String value) {
        if (value.isBlank()) {
            throw new IllegalArgumentException("the agent option '" + name + "' needs a value");
        }
        return value;
    }
}
