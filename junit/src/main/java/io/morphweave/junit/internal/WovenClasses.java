package io.morphweave.junit.internal;

import io.morphweave.junit.Weave;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.LazyWeaver;
import io.morphweave.weaver.WeaveOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Weaves each class when a test first needs it, so that code which needs other aspects is in no one's way. */
@SuppressWarnings("deprecation") // JUnit before 5.13 closes nothing else.
final class WovenClasses implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    private final Map<String, byte[]> woven = new ConcurrentHashMap<>();
    private final LazyWeaver weaver;

    WovenClasses(WeaveOptions options) {
        System.Logger log = System.getLogger(Weave.class.getName());
        try {
            weaver = new LazyWeaver(options, warning -> log.log(System.Logger.Level.WARNING, describe(warning)));
        } catch (DiagnosticException e) {
            throw new ExtensionConfigurationException("@Weave could not weave: " + describe(e.diagnostic()), e);
        }
    }

    /** Null for a class that is not part of the weave. */
    byte @Nullable [] classFile(String name) {
        try {
            return woven.computeIfAbsent(name, weaver::classFile);
        } catch (DiagnosticException e) {
            throw new LinkageError("@Weave could not weave " + name + ": " + describe(e.diagnostic()), e);
        }
    }

    private static String describe(Diagnostic diagnostic) {
        List<String> lines = new ArrayList<>(List.of(diagnostic.headline()));
        diagnostic.notes().forEach(note -> lines.add("  note: " + note));
        if (diagnostic.fix() != null) {
            lines.add("  fix: " + diagnostic.fix());
        }
        return String.join("\n", lines);
    }

    @Override
    public void close() {
        weaver.close();
    }
}
