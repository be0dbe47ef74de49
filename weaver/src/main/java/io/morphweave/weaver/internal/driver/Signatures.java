package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.io.NestedJar;
import io.morphweave.weaver.internal.rewrite.Woven;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Leaves out the signature of a jar whose classes change, since the JVM would refuse to load them. */
final class Signatures {
    private static final String FOLDER = "META-INF/";
    private static final Set<String> EXTENSIONS = Set.of("SF", "RSA", "DSA", "EC");

    /** No signature, but Spring Boot's sign that a nested jar has one. */
    private static final String BOOT_MARKER = FOLDER + "BOOT.SF";

    private Signatures() {}

    /** The entries to write. Signatures come first in a jar, so this weaves ahead to the first change. */
    static List<Entry> withoutBroken(Job job, List<Diagnostic> warnings) {
        Map<String, Boolean> broken = new HashMap<>();
        return without(
                job.inputs().entries(),
                signed -> broken.computeIfAbsent(signed, origin -> breaks(job, origin)),
                warnings);
    }

    /** @param isBroken is asked about the origin of each signature */
    static List<Entry> without(List<Entry> entries, Predicate<String> isBroken, List<Diagnostic> warnings) {
        List<Entry> kept = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            if (isSignature(entry.name()) && isBroken.test(entry.origin())) {
                String message = "the signature of " + entry.origin() + " is removed, because weaving breaks it";
                warnings.add(Diagnostic.warning(Code.SIGNATURE_REMOVED, null, message));
            } else {
                kept.add(entry);
            }
        }
        return kept;
    }

    private static boolean breaks(Job job, String origin) {
        for (Entry entry : job.inputs().entries()) {
            // A merged jar has other classes than were signed, and perhaps another manifest.
            if (!entry.origin().equals(origin) || changes(job, entry)) {
                return true;
            }
            NestedJar nested = job.inputs().nested(entry);
            if (nested != null && nested.entries().stream().anyMatch(inner -> changes(job, inner))) {
                return true;
            }
        }
        return false;
    }

    private static boolean changes(Job job, Entry entry) {
        Woven woven = job.weave(entry);
        return woven != null && woven.changed();
    }

    static boolean isSignature(String name) {
        return name.startsWith(FOLDER)
                && name.indexOf('/', FOLDER.length()) < 0
                && !name.equals(BOOT_MARKER)
                && EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT));
    }
}
