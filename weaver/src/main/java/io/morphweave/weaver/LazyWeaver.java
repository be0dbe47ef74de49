package io.morphweave.weaver;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.proof.Proofs;
import io.morphweave.weaver.internal.driver.OnDemand;
import io.morphweave.weaver.internal.io.Archives;
import io.morphweave.weaver.internal.rewrite.Woven;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Weaves a class when it is asked for, as a class loader wants, and writes nothing. Thread-safe. */
public final class LazyWeaver implements AutoCloseable {
    private final Archives archives = new Archives();
    private final Consumer<Diagnostic> warnings;
    private final OnDemand classes;

    /**
     * @param options as for a whole weave, except that the output is not written
     * @throws DiagnosticException if a path is unreadable, or the aspects disagree
     */
    public LazyWeaver(WeaveOptions options, Consumer<Diagnostic> warnings) {
        this.warnings = warnings;
        try {
            Opened opened = Opened.of(options, archives);
            List<Aspect> aspects = opened.aspects();
            report(Proofs.checkTogether(aspects));
            this.classes = new OnDemand(opened.job(options.dropsAspects()));
        } catch (RuntimeException e) {
            archives.close();
            throw e;
        }
    }

    /**
     * The class file for a binary name, or null if no input holds it.
     *
     * @throws DiagnosticException if the class can't be woven
     */
    public byte @Nullable [] classFile(String name) {
        Woven woven = classes.weave(name.replace('.', '/'));
        if (woven == null) {
            return null;
        }
        report(woven.diagnostics());
        return woven.bytes();
    }

    private void report(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                throw new DiagnosticException(diagnostic);
            }
            warnings.accept(diagnostic);
        }
    }

    @Override
    public void close() {
        archives.close();
    }
}
