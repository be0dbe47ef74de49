package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.weaver.internal.rewrite.Fallback;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;

/** Warns of the classes and aspects that come at a time or place where the agent cannot use them. */
final class Omissions {
    private final AgentOptions options;
    private final Report report;

    Omissions(AgentOptions options, Report report) {
        this.options = options;
        this.report = report;
    }

    /** Warns of those among the classes that would have been woven, had the JVM shown them to the agent. */
    void loadedEarlier(Domain domain, Class<?>[] classes) {
        ClassLoader loader = domain.loader();
        for (Class<?> type : domain.aspects().isEmpty() ? new Class<?>[0] : classes) {
            String name = type.getName().replace('.', '/');
            boolean isOwn = loader.equals(type.getClassLoader()) && !Exempt.isJdk(type.getModule());
            byte[] bytes =
                    isOwn && !Exempt.byName(name) && options.globs().selects(name) ? domain.classFile(name) : null;
            if (bytes != null
                    && domain.prefilter().mayConcern(name, bytes)
                    && domain.weaver(options.globs())
                            .weave(name, bytes, true, Fallback.NONE)
                            .changed()) {
                report.warning(
                        Code.BAD_INPUT,
                        name.replace('/', '.') + " is not woven: it was loaded before the agent started",
                        "list morphweave's -javaagent before the agent that loads the class, or exclude the class");
            }
        }
    }

    /** Other agents put classes of their own there, so only those that the user has asked for are worth a word. */
    void onBootClassPath(String name) {
        if (options.hasIncludes() && options.globs().selects(name) && !Exempt.byName(name)) {
            report.warning(
                    Code.BAD_INPUT,
                    name.replace('/', '.') + " is not woven: it is on the boot class path",
                    "move it to the class path, or weave it in the build");
        }
    }

    void addedTo(Domain domain, @Nullable ProtectionDomain protection) {
        for (String aspect : domain.addedUrls().aspectsIn(domain.loader(), protection)) {
            if (options.uses(aspect) && !domain.inSight().contains(aspect)) {
                report.warning(
                        Code.BAD_INPUT,
                        "aspect " + aspect.replace('/', '.') + " is not used: " + Domains.describe(domain.loader())
                                + " got it after it had defined a class",
                        "give the loader its aspects first");
            }
        }
    }
}
