package io.morphweave.lang;

import io.morphweave.lang.internal.Driver;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.util.List;

/** Checks {@code .mj} source and compiles it, together with any plain Java beside it. */
public final class AspectCompiler {
    private AspectCompiler() {}

    /** Writes no file. Whatever is wrong with the input comes back as a diagnostic. */
    public static Compilation compile(CompileOptions options) {
        try {
            return Driver.compile(options);
        } catch (DiagnosticException e) {
            return new Compilation(List.of(e.diagnostic()), null);
        } catch (StackOverflowError e) {
            // A chain of calls or operators nests without any bracket.
            String message = "the sources nest their code too deeply to be compiled";
            return new Compilation(List.of(Diagnostic.error(Code.TOO_LARGE, null, message)), null);
        }
    }
}
