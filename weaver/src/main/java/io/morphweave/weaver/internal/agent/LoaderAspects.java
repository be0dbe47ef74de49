package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.plan.Precedence;
import io.morphweave.typesystem.internal.proof.Proofs;
import io.morphweave.weaver.internal.template.Templates;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads aspects through a class loader, so that of two with one name it picks the one whose class it would load. */
final class LoaderAspects {
    private LoaderAspects() {}

    /** Throws a diagnostic if an aspect is unreadable, or two of them disagree. */
    static List<Aspect> read(ClassLoader loader, Listing listing, AgentOptions options) {
        List<Aspect> aspects = new ArrayList<>();
        for (String name : listing.names()) {
            String entry = AspectFormat.entryName(name);
            byte[] descriptor = options.uses(name) ? Resources.read(loader, entry) : null;
            if (descriptor == null) {
                continue;
            }
            Aspect aspect =
                    AspectFormat.read(descriptor, Objects.requireNonNullElse(Resources.locate(loader, entry), entry));
            byte[] code = Resources.read(loader, aspect.name() + ".class");
            // Spring Boot leaves a descriptor at the jar's root and moves its class where only a child sees it.
            if (code != null || (listing.own().contains(name) && !listing.hasNestedClasses())) {
                new Templates(className -> code).require(aspect);
                aspects.add(aspect);
            }
        }
        if (!options.only().isEmpty() && anyPrecedes(aspects)) {
            aspects = Precedence.keeping(aspects, leftOut(loader, listing, options));
        }
        List<Diagnostic> conflicts = aspects.size() < 2 ? List.of() : Proofs.checkTogether(aspects);
        if (!conflicts.isEmpty()) {
            throw new DiagnosticException(conflicts.get(0));
        }
        return aspects;
    }

    private static boolean anyPrecedes(List<Aspect> aspects) {
        for (Aspect aspect : aspects) {
            if (!aspect.precedes().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The aspects that {@code only} leaves out, since an order may lead through them. */
    private static List<Aspect> leftOut(ClassLoader loader, Listing listing, AgentOptions options) {
        List<Aspect> aspects = new ArrayList<>();
        for (String name : listing.names()) {
            String entry = AspectFormat.entryName(name);
            byte[] descriptor = options.uses(name) ? null : Resources.read(loader, entry);
            try {
                if (descriptor != null) {
                    aspects.add(AspectFormat.read(descriptor, entry));
                }
            } catch (DiagnosticException unreadable) {
                // That may be why it was left out.
            }
        }
        return aspects;
    }

    /** The parent's aspects whose classes the loader takes from it. */
    static List<Aspect> sharedWith(ClassLoader loader, @Nullable Domain parent) {
        List<Aspect> aspects = new ArrayList<>();
        if (parent != null) {
            for (Aspect aspect : parent.aspects()) {
                String file = aspect.name() + ".class";
                if (Objects.equals(Resources.locate(loader, file), Resources.locate(parent.loader(), file))) {
                    aspects.add(aspect);
                }
            }
        }
        return aspects;
    }
}
