package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.rewrite.DefaultsInterface;
import io.morphweave.weaver.internal.rewrite.Fallback;
import io.morphweave.weaver.internal.rewrite.Woven;
import io.morphweave.weaver.internal.template.Markers;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes each class that is being defined to the weaver of its loader, and reports what the JVM would swallow. */
final class Transformer implements ClassFileTransformer {
    private static final String RUNTIME = "io/morphweave/runtime/";

    private final Instrumentation instrumentation;
    private final AgentOptions options;
    private final Domains domains;
    private final @Nullable Dump dump;
    private final Report report;
    private final DefaultsLoading defaults;
    private final Omissions omissions;

    Transformer(
            Instrumentation instrumentation,
            AgentOptions options,
            Domains domains,
            @Nullable Dump dump,
            Report report) {
        this.instrumentation = instrumentation;
        this.options = options;
        this.domains = domains;
        this.dump = dump;
        this.report = report;
        this.defaults = new DefaultsLoading(instrumentation);
        this.omissions = new Omissions(options, report);
    }

    @Override
    public byte @Nullable [] transform(
            Module module,
            @Nullable ClassLoader loader,
            @Nullable String className,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain protection,
            byte[] bytes) {
        // First of all, since whatever else runs here may need the very class of the JDK that is being loaded.
        if (loader == null) {
            if (!module.isNamed() && className != null) {
                domains.noteAppended(className, bytes);
                omissions.onBootClassPath(className);
            }
            return null;
        }
        String name = className;
        try {
            if (Exempt.isJdk(loader) || Exempt.isJdk(module)) {
                return null;
            }
            name = name != null ? name : ClassFiles.nameIn(bytes);
            return Exempt.byName(name) || Exempt.isProxy(name, bytes)
                    ? null
                    : weave(new Request(module, loader, name, redefined, protection), bytes);
        } catch (RuntimeException | Error failure) {
            report.failure(notWoven(name), failure);
            return null;
        }
    }

    private byte @Nullable [] weave(Request request, byte[] bytes) {
        String name = request.name();
        Domain domain = domains.of(request.loader(), request.module().getLayer(), name);
        omissions.addedTo(domain, request.protection());
        boolean isTarget = isTarget(domain, name);
        byte[] woven = null;
        if (name.endsWith(DefaultsInterface.SUFFIX) && DefaultsInterface.is(name, bytes)) {
            woven = currentDefaults(domain, name);
        } else if (isTarget || Resources.mentions(bytes, Markers.SITES_ATTRIBUTE)) {
            // A class from a .mj file has uses to link, and calls the runtime, even where no aspect applies to it.
            domain.noteDefined(name, bytes);
            woven = !isTarget || domain.prefilter().mayConcern(name, bytes)
                    ? weaveAndReport(domain, request, bytes, isTarget)
                    : null;
        }
        if (ModuleAccess.concerns(request.module()) && (woven != null || Resources.mentions(bytes, RUNTIME))) {
            ModuleAccess.grant(instrumentation, request.module(), name, woven == null ? bytes : woven);
        }
        return woven;
    }

    private boolean isTarget(Domain domain, String name) {
        return !domain.aspects().isEmpty() && options.globs().selects(name);
    }

    /** The file that a build made may be loaded ahead of its owner, to which the agent will give more aspects. */
    private byte @Nullable [] currentDefaults(Domain domain, String name) {
        String owner = Objects.requireNonNull(DefaultsInterface.ownerOf(name));
        byte[] file = isTarget(domain, owner) ? domain.classFile(owner) : null;
        return file == null
                ? null
                : domain.weaver(options.globs())
                        .weave(owner, file, true, Fallback.NONE)
                        .defaults();
    }

    private Woven weave(Domain domain, Request request, byte[] bytes, boolean isTarget, Fallback fallback) {
        DomainWeaver weaver = domain.weaver(options.globs());
        Woven woven = weaver.weave(request.name(), bytes, isTarget, fallback);
        byte[] file = woven.defaults();
        if (file == null || !woven.changed()) {
            return woven;
        }
        String name = DefaultsInterface.nameFor(request.name());
        String obstacle =
                defaults.define(request.loader(), name, file, request.protection(), request.redefined() != null);
        if (obstacle != null) {
            return weaver.weave(request.name(), bytes, isTarget, fallback.withObstacle(obstacle));
        }
        if (ModuleAccess.concerns(request.module())) {
            ModuleAccess.grant(instrumentation, request.module(), name, file);
        }
        if (dump != null) {
            dump.write(name, file, report);
        }
        return woven;
    }

    private byte @Nullable [] weaveAndReport(Domain domain, Request request, byte[] bytes, boolean isTarget) {
        String name = request.name();
        Woven woven = weave(domain, request, bytes, isTarget, Fallback.NONE);
        List<Diagnostic> diagnostics = woven.diagnostics();
        String context = notWoven(name);
        // Other classes count on what is added to this one.
        for (Fallback fallback = hasFailed(woven) ? Fallback.firstFor(name, bytes) : null;
                fallback != null;
                fallback = hasFailed(woven) ? fallback.next() : null) {
            woven = weave(domain, request, bytes, isTarget, fallback);
            if (woven.changed()) {
                context = name.replace('/', '.')
                        + (fallback.dropsAllAdvice() ? " is woven without advice: " : " is woven in part: ");
            }
        }
        for (Diagnostic diagnostic : diagnostics) {
            report.diagnostic(isFatal(diagnostic) ? context : "", diagnostic);
        }
        if (!woven.changed()) {
            return null;
        }
        Visibility.check(domain, name, bytes, woven.bytes(), report);
        if (options.verbose()) {
            report.line("wove " + name.replace('/', '.') + ": " + woven.methodsAdvised() + " advised, "
                    + woven.membersAdded() + " added"
                    + (woven.sitesAdvised() == 0 ? "" : ", " + woven.sitesAdvised() + " of its sites advised"));
        }
        if (dump != null) {
            dump.write(name, woven.bytes(), report);
        }
        return woven.bytes();
    }

    private static boolean hasFailed(Woven woven) {
        for (Diagnostic diagnostic : woven.diagnostics()) {
            if (isFatal(diagnostic)) {
                return true;
            }
        }
        return false;
    }

    /** A forbidden site stops nothing here: without its advice and added members the class would break others. */
    private static boolean isFatal(Diagnostic diagnostic) {
        return diagnostic.isError() && diagnostic.code() != Code.FORBIDDEN;
    }

    private static String notWoven(@Nullable String name) {
        return (name == null ? "a class without a name" : name.replace('/', '.')) + " is not woven: ";
    }

    private record Request(
            Module module,
            ClassLoader loader,
            String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain protection) {}
}
