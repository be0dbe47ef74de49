package io.morphweave.maven.internal;

import io.morphweave.lang.AspectCompiler;
import io.morphweave.lang.Compilation;
import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.Sealer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** Compiles and seals. */
record CompileTask(CompileOptions options) implements Task<CompileTask.Result> {
    private static final long STACK_BYTES = 8L << 20;

    /** @param entries the files to write, by name; none after an error */
    record Result(List<Diagnostic> diagnostics, Map<String, byte[]> entries) {}

    @Override
    public Result run() {
        Compilation compilation = onDeepStack();
        List<Diagnostic> diagnostics = new ArrayList<>(compilation.diagnostics());
        try {
            if (diagnostics.stream().noneMatch(Diagnostic::isError)) {
                return new Result(
                        diagnostics, Sealer.seal(Objects.requireNonNull(compilation.translation()), diagnostics));
            }
        } catch (DiagnosticException refusal) {
            diagnostics.add(refusal.diagnostic());
        }
        return new Result(diagnostics, Map.of());
    }

    /** Maven's threads have small stacks, and what the command line compiles must compile here. */
    private Compilation onDeepStack() {
        return CompletableFuture.supplyAsync(
                        () -> AspectCompiler.compile(options),
                        task -> new Thread(null, task, "morphweave-compiler", STACK_BYTES).start())
                .join();
    }
}
