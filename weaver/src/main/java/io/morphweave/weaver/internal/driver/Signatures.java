package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.weaver.internal.io.ClassPlace;
import io.morphweave.weaver.internal.io.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Leaves out the signature of a jar whose classes change, since the JVM would refuse to load them. */
final class Signatures {
    private static final String FOLDER = "META-INF/";
    private static final Set<String> EXTENSIONS = Set.of("SF", "RSA", "DSA", "EC");

    private Signatures() {}

    /** The entries to write. Signatures come first in a jar, so this weaves ahead to the first change. */
    static List<Entry> withoutBroken(Job job, List<Diagnostic> warnings) {
        List<Entry> entries = job.inputs().entries();
        Map<String, Boolean> broken = new HashMap<>();
        List<Entry> kept = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            if (isSignature(entry.name()) && broken.computeIfAbsent(entry.origin(), origin -> breaks(job, origin))) {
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
            if (!entry.origin().equals(origin)) {
                return true;
            }
            ClassPlace place = ClassPlace.of(entry.name());
            if (place != null && job.weave(entry, place).changed()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSignature(String name) {
        return name.startsWith(FOLDER)
                && name.indexOf('/', FOLDER.length()) < 0
                && EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT));
    }
}
