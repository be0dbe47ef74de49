package io.morphweave.weaver;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.proof.Proofs;
import io.morphweave.weaver.internal.driver.AspectChoice;
import io.morphweave.weaver.internal.driver.Job;
import io.morphweave.weaver.internal.io.Archives;
import io.morphweave.weaver.internal.preview.Listing;
import io.morphweave.weaver.internal.preview.WovenView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One woven class as Java source, to be read and not compiled.
 *
 * @param text empty after an error
 */
public record Preview(String text, List<Diagnostic> diagnostics) {
    /** Turns class files into source. The weaver holds none, so that the agent stays small. */
    @FunctionalInterface
    public interface Decompiler {
        /**
         * The source of the classes, with their synthetic members. A line that comes from numbered code ends in a
         * comment with those numbers, as in {@code // 7 8}.
         *
         * @param classes by internal name
         * @param others finds any class that they refer to
         */
        String decompile(Map<String, byte[]> classes, Function<String, byte @Nullable []> others);
    }

    public Preview {
        diagnostics = List.copyOf(diagnostics);
    }

    /** Weaves only this class and those inside it, and writes nothing. The options' output is only kept from the inputs. */
    public static Preview of(WeaveOptions options, String className, Decompiler decompiler) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        try (Archives archives = new Archives()) {
            Opened opened = Opened.of(options, archives);
            List<Aspect> aspects = opened.aspects();
            diagnostics.addAll(Proofs.checkTogether(aspects));
            if (aspects.isEmpty()) {
                diagnostics.add(AspectChoice.noneOn(options.aspectPath()));
            }
            if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
                return new Preview("", diagnostics);
            }
            Job job = opened.job(options.dropsAspects());
            WovenView view = new WovenView(job, opened.libraries());
            Listing listing = new Listing(view, aspects, className);
            diagnostics.addAll(view.diagnostics());
            boolean isWoven = diagnostics.stream().noneMatch(Diagnostic::isError);
            return new Preview(isWoven ? listing.text(decompiler::decompile) : "", diagnostics);
        } catch (DiagnosticException e) {
            return new Preview("", List.of(e.diagnostic()));
        }
    }
}
