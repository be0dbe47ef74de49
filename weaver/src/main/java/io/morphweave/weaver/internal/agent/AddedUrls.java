package io.morphweave.weaver.internal.agent;

import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Notices the aspects in URLs that a loader was given after it had been searched. */
final class AddedUrls {
    /** As text, for a URL's handler may keep the loader alive. */
    private final Set<String> known = ConcurrentHashMap.newKeySet();

    AddedUrls(ClassLoader loader) {
        if (loader instanceof URLClassLoader listed) {
            for (URL url : listed.getURLs()) {
                known.add(url.toString());
            }
        }
    }

    /** Asks the loader only for a class from an unknown place, since some take long to answer. */
    Set<String> aspectsIn(ClassLoader loader, @Nullable ProtectionDomain protection) {
        CodeSource source = protection == null ? null : protection.getCodeSource();
        URL place = source == null ? null : source.getLocation();
        if (!(loader instanceof URLClassLoader listed) || place == null || known.contains(place.toString())) {
            return Set.of();
        }
        Roots roots = new Roots();
        for (URL url : listed.getURLs()) {
            if (known.add(url.toString())) {
                roots.add(url, "");
            }
        }
        known.add(place.toString());
        return roots.aspects();
    }
}
