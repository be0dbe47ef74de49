package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.jdk.Releases;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.read.Reference;
import io.morphweave.weaver.internal.rewrite.Undo;
import io.morphweave.weaver.internal.rewrite.Woven;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of classes that need a later Java once they are woven than they were meant for. Thread-safe. */
final class ReleaseCheck {
    /** No woven program runs on less, so aspects are free to use it. */
    private static final int RUNTIME_RELEASE = 17;

    private final ClassPath classPath;
    private final ClassFiles files;
    private final Target target;
    private final int version;
    private final int newest;
    private final Map<Integer, ClassFiles> views = new ConcurrentHashMap<>();
    private final SortedMap<String, String> outgrown = new ConcurrentSkipListMap<>();
    private final SortedMap<String, String> late = new ConcurrentSkipListMap<>();

    /** @param version that of the inputs in a multi-release jar */
    ReleaseCheck(ClassPath classPath, ClassFiles files, Target target, int version, Collection<byte[]> aspects) {
        this.classPath = classPath;
        this.files = files;
        this.target = target;
        this.version = version;
        this.newest = aspects.stream().mapToInt(Releases::of).reduce(target.releaseFor(version), Math::max);
    }

    void note(String name, byte[] given, Woven result) {
        byte[] woven = result.bytes();
        int own = Releases.of(given);
        int release = target.release() == 0 ? Math.max(own, version) : target.releaseFor(version);
        int floor = Math.max(RUNTIME_RELEASE, release);
        // An instance has the version of its morphing class, which may be a library's.
        if (own > (name.contains("$$") ? floor : release)) {
            late.put(name, " is compiled for Java " + own + ", but is woven for Java " + release);
        }
        Undo undo = floor < newest ? Undo.read(name, woven) : null;
        byte[] original = undo == null ? null : undo.restore(woven);
        if (original != null && !Releases.needsPreviews(woven)) {
            Set<Reference> added = Reference.in(name, woven);
            if (result.defaults() != null) {
                added.addAll(Reference.in(name, result.defaults()));
            }
            added.removeAll(Reference.in(name, original));
            for (Reference reference : added) {
                String fault = faultOf(reference, floor);
                if (fault != null) {
                    outgrown.put(name, " no longer runs on Java " + floor + ": it now " + fault);
                    return;
                }
            }
        }
    }

    /** One for each kind of fault, once every class is woven. */
    List<Diagnostic> warnings() {
        String compile = "compile the aspects for the Java that is to run the program";
        return Stream.concat(
                        warning(
                                outgrown,
                                target.release() == 0 ? compile + ", and weave with that --release" : compile),
                        warning(late, "weave for the later release, or advice will miss the JDK's newer members"))
                .toList();
    }

    private static Stream<Diagnostic> warning(SortedMap<String, String> faults, String fix) {
        return faults.entrySet().stream().limit(1).map(first -> {
            Diagnostic warning = Diagnostic.warning(
                            Code.NEWER_JAVA, null, first.getKey().replace('/', '.') + first.getValue())
                    .withFix(fix);
            return faults.size() == 1 ? warning : warning.withNote(faults.size() + " classes have such a fault");
        });
    }

    private @Nullable String faultOf(Reference reference, int release) {
        Entry entry = classPath.find(reference.owner());
        int needed = entry == null ? 0 : Releases.of(entry.read());
        if (needed > release) {
            return "needs " + reference.owner().replace('/', '.') + ", which is compiled for Java " + needed;
        }
        if (reference.statusIn(files) != Reference.Status.PERMANENT) {
            return null;
        }
        try {
            ClassFiles view = views.computeIfAbsent(
                    release,
                    key -> new ClassFiles(classPath.on(target.archives().platform(key))::bytesInRelease));
            return reference.statusIn(view) == Reference.Status.PERMANENT ? null : "uses the later " + reference;
        } catch (DiagnosticException undescribed) {
            // A runtime image that has no compiler can't tell.
            return "may use members of Java " + newest + ", as this JDK does not describe earlier releases";
        }
    }
}
