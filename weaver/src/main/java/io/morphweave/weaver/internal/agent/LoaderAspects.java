package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.plan.Precedence;
import io.morphweave.typesystem.internal.proof.Proofs;
import io.morphweave.weaver.internal.template.Templates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads aspects through class loaders, so that of two with one name it picks the one whose class would be loaded. */
final class LoaderAspects {
    private final ClassLoader loader;
    private final @Nullable Bundle bundle;
    private final Listing listing;
    private final AgentOptions options;
    private final Report report;

    /** For each aspect in sight, the loader that shows its files. */
    private final Map<String, ClassLoader> homes;

    LoaderAspects(
            ClassLoader loader, Listing listing, Map<String, ClassLoader> homes, AgentOptions options, Report report) {
        this.loader = loader;
        this.bundle = Bundle.of(loader);
        this.listing = listing;
        this.homes = homes;
        this.options = options;
        this.report = report;
    }

    /** Throws a diagnostic if two aspects disagree, or if one that {@code only} names is unreadable. */
    List<Aspect> read() {
        List<Aspect> aspects = new ArrayList<>();
        for (String name : homes.keySet()) {
            Aspect aspect = options.uses(name) ? readOrWarn(name) : null;
            if (aspect != null) {
                aspects.add(aspect);
            }
        }
        if (!options.only().isEmpty() && anyPrecedes(aspects)) {
            aspects = Precedence.keeping(aspects, leftOut());
        }
        List<Diagnostic> conflicts = aspects.size() < 2 ? List.of() : Proofs.checkTogether(aspects);
        if (!conflicts.isEmpty()) {
            throw new DiagnosticException(conflicts.get(0));
        }
        return aspects;
    }

    /** Any dependency may hold a descriptor that Shade or the like has left behind. */
    private @Nullable Aspect readOrWarn(String name) {
        try {
            return usable(name);
        } catch (DiagnosticException unreadable) {
            if (!options.only().isEmpty()) {
                throw unreadable;
            }
            String message = "aspect " + name.replace('/', '.') + " is not used: "
                    + unreadable.diagnostic().message();
            report.diagnostic(
                    "",
                    Diagnostic.warning(Code.BAD_INPUT, null, message)
                            .withNote("its descriptor is " + placeOf(name))
                            .withFix("compile the aspect again, or leave the descriptor out of the jar"));
            return null;
        }
    }

    private @Nullable Aspect usable(String name) {
        boolean isOwn = listing.names().contains(name);
        Aspect aspect = isOwn || bundle == null || bundle.sees(name + ".class") ? descriptor(name) : null;
        if (aspect == null) {
            return null;
        }
        byte[] code = Resources.read(homes.getOrDefault(name, loader), aspect.name() + ".class");
        // Spring Boot leaves a descriptor at the jar's root and moves its class where only a child sees it.
        if (code == null && (!isOwn || listing.hasNestedClasses())) {
            return null;
        }
        new Templates(className -> code).require(aspect);
        return aspect;
    }

    private @Nullable Aspect descriptor(String name) {
        byte[] bytes = Resources.read(homes.getOrDefault(name, loader), AspectFormat.entryName(name));
        return bytes == null ? null : AspectFormat.read(bytes, placeOf(name));
    }

    private String placeOf(String name) {
        String entry = AspectFormat.entryName(name);
        return Objects.requireNonNullElse(Resources.locate(homes.getOrDefault(name, loader), entry), entry);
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
    private List<Aspect> leftOut() {
        List<Aspect> aspects = new ArrayList<>();
        for (String name : homes.keySet()) {
            try {
                Aspect aspect = options.uses(name) ? null : descriptor(name);
                if (aspect != null) {
                    aspects.add(aspect);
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
