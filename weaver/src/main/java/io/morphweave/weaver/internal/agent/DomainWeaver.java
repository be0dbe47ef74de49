package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.driver.Globs;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.rewrite.ClassWeaver;
import io.morphweave.weaver.internal.rewrite.Fallback;
import io.morphweave.weaver.internal.rewrite.Undo;
import io.morphweave.weaver.internal.rewrite.Woven;
import io.morphweave.weaver.internal.template.SiteOperands;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Weaves the classes of one loader, on any thread. Each class is planned as the bytes that were handed in beside the
 * files of all others, so the result does not depend on the order of loading.
 */
final class DomainWeaver {
    private final Domain domain;
    private final ClassFiles files;
    private final Reach reach;
    private final Planner prototype;
    private final ClassWeaver weaver;
    private final @Nullable SharedView shared;

    DomainWeaver(Domain domain, Globs globs) {
        this.domain = domain;
        Function<String, byte @Nullable []> classFiles = domain::classFile;
        this.files = new ClassFiles(classFiles);
        this.reach = new Reach(domain, globs);
        Universe universe = new Universe(files);
        this.prototype = Planner.atLoadTime(universe, SiteOperands.addTo(domain.aspects(), classFiles));
        this.weaver = new ClassWeaver(universe, prototype, domain.aspects(), classFiles);
        this.shared = SharedView.paysFor(domain.aspects()) ? new SharedView(domain, reach, prototype) : null;
    }

    Woven weave(String name, byte[] bytes, boolean isTarget, Fallback fallback) {
        if (shared != null && isTarget) {
            View view = shared.showing(name, bytes);
            Woven woven = view == null ? null : weave(name, bytes, true, fallback, view.universe(), view.planner());
            if (woven != null && shared.isCurrent()) {
                return woven;
            }
        }
        Universe universe = new Universe(
                new ClassFiles(wanted -> wanted.equals(name) ? bytes : domain.generatedClass(wanted), files));
        Planner planner =
                prototype.in(universe, wanted -> wanted.equals(name) ? isTarget : reach.isWoven(wanted, universe));
        return weave(name, bytes, isTarget, fallback, universe, planner);
    }

    private Woven weave(
            String name, byte[] bytes, boolean isTarget, Fallback fallback, Universe universe, Planner planner) {
        List<Diagnostic> refusals = new ArrayList<>(0);
        if (staysAsBuilt(name, bytes, isTarget, universe, planner, refusals)) {
            return Woven.unchanged(bytes, refusals);
        }
        Woven woven = weaver.in(universe, planner).weave(name, bytes, isTarget, fallback);
        List<Diagnostic> diagnostics = new ArrayList<>(woven.diagnostics());
        for (String missing : universe.missing()) {
            if (!missing.equals(name) && !missing.startsWith("io/morphweave/runtime/")) {
                String message =
                        "class " + missing.replace('/', '.') + " is missing, so matches that depend on it are not made";
                diagnostics.add(Diagnostic.warning(Code.MISSING_CLASS, null, message));
            }
        }
        return new Woven(
                woven.bytes(),
                woven.defaults(),
                woven.changed(),
                woven.membersAdded(),
                woven.methodsAdvised(),
                woven.sitesAdvised(),
                diagnostics);
    }

    /** The agent never takes away what a build wove, since other classes were compiled against it. */
    private boolean staysAsBuilt(
            String name,
            byte[] bytes,
            boolean isTarget,
            Universe universe,
            Planner planner,
            List<Diagnostic> refusals) {
        Undo undo = Undo.read(name, bytes);
        if (undo == null) {
            return false;
        }
        ClassDef definition = universe.find(name);
        if (!isTarget || definition == null) {
            return true;
        }
        Set<String> built = undo.aspects().keySet();
        if (domain.aspectNames().containsAll(built)) {
            return false;
        }
        return built.containsAll(weaver.in(universe, planner).aspectsWantedBy(definition, bytes, refusals));
    }
}
