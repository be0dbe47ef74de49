package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.internal.driver.AspectChoice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Finds a name given to {@code only} that no aspect has. */
final class OnlyCheck implements Runnable {
    private final Set<String> unmet = ConcurrentHashMap.newKeySet();
    private final Report report;

    OnlyCheck(List<String> names, Report report) {
        this.unmet.addAll(names);
        this.report = report;
    }

    void found(Listing listing) {
        for (String name : new ArrayList<>(unmet)) {
            for (String aspect : listing.names()) {
                if (AspectChoice.isNamed(aspect, name)) {
                    unmet.remove(name);
                }
            }
        }
    }

    /** A launcher or a container brings its aspects in later loaders, so there the answer is known only at exit. */
    void atStart(Listing application) {
        if (unmet.isEmpty()) {
            return;
        }
        if (application.names().isEmpty() || application.hasNestedClasses()) {
            Runtime.getRuntime().addShutdownHook(new Thread(this, "morphweave"));
            return;
        }
        throw new DiagnosticException(
                Diagnostic.error(Code.BAD_INPUT, null, "there is no aspect " + Collections.min(unmet))
                        .withNote("the class path holds "
                                + application.names().toString().replace('/', '.')));
    }

    @Override
    public void run() {
        for (String name : new TreeSet<>(unmet)) {
            report.diagnostic("", Diagnostic.warning(Code.NO_MATCH, null, "no class loader had an aspect " + name));
        }
    }
}
