package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.jdk.Releases;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.read.Reference;
import io.morphweave.weaver.internal.rewrite.Undo;
import io.morphweave.weaver.internal.rewrite.Woven;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps the JDK's preview APIs from patterns unless they are enabled, and marks the classes that get some. Thread-safe. */
final class Previews {
    /** From here on the JVM holds a class to the same rules, so its version can be raised. */
    private static final int OLDEST_TO_RAISE = 9;

    private final boolean isEnabled;
    private final Lazy<Boolean> isUsed;
    private final Map<String, Integer> markedAspects = new HashMap<>();
    private volatile boolean wereShown;

    /** @param aspects their class files by internal name */
    Previews(Target target, Collection<Entry> inputs, Map<String, byte[]> aspects) {
        this.isEnabled = target.enablePreview();
        // A class that calls a preview method must get its advice, and the added members that it was compiled against.
        this.isUsed = new Lazy<>(() -> inputs.stream().map(Entry::read).anyMatch(Releases::needsPreviews));
        aspects.forEach((name, bytes) -> {
            if (Releases.needsPreviews(bytes)) {
                markedAspects.put(name, Releases.of(bytes));
            }
        });
    }

    /** Asked when a class with a preview member is met. */
    boolean areShown() {
        wereShown = isEnabled || isUsed.get();
        return wereShown;
    }

    Woven mark(String name, byte[] given, Woven woven, ClassFiles files) {
        byte[] bytes = woven.bytes();
        boolean mayNeed = (wereShown || !markedAspects.isEmpty()) && !Releases.needsPreviews(bytes);
        Undo undo = mayNeed ? Undo.read(name, bytes) : null;
        if (undo == null) {
            return woven;
        }
        for (String aspect : undo.sources()) {
            Integer release = markedAspects.get(aspect);
            if (release != null) {
                return marked(name, given, woven, undo, release, "aspect " + aspect.replace('/', '.'));
            }
        }
        return Reference.in(name, bytes).stream()
                .filter(reference -> reference.statusIn(files) == Reference.Status.PREVIEW)
                .findFirst()
                .map(reference -> marked(name, given, woven, undo, Releases.RUNNING, reference.toString()))
                .orElse(woven);
    }

    private Woven marked(String name, byte[] given, Woven woven, Undo undo, int release, String cause) {
        String fault = name.replace('/', '.') + " needs the previews of Java " + release + " for " + cause;
        int own = Releases.of(woven.bytes());
        List<Diagnostic> diagnostics = new ArrayList<>(woven.diagnostics());
        if (own < OLDEST_TO_RAISE || own > release) {
            diagnostics.add(Diagnostic.error(Code.UNSUPPORTED, null, fault + ", but is compiled for Java " + own)
                    .withFix("compile it for Java " + release + ", or exclude it"));
        } else if (!isEnabled) {
            diagnostics.add(Diagnostic.warning(Code.NEWER_JAVA, null, fault)
                    .withFix("weave and run with --enable-preview, or exclude the class"));
        }
        byte[] bytes = undo.withPreviews(name, woven.bytes(), release);
        byte[] defaults = woven.defaults() == null ? null : Releases.withPreviews(woven.defaults(), release);
        return Arrays.equals(bytes, given)
                ? new Woven(given, defaults, false, 0, 0, 0, diagnostics)
                : new Woven(
                        bytes,
                        defaults,
                        true,
                        woven.membersAdded(),
                        woven.methodsAdvised(),
                        woven.sitesAdvised(),
                        diagnostics);
    }
}
