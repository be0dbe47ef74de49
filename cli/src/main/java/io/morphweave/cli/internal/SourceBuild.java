package io.morphweave.cli.internal;

import io.morphweave.lang.AspectCompiler;
import io.morphweave.lang.Compilation;
import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.weaver.Sealer;
import io.morphweave.weaver.Weaver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The way from sources to class files. Each method reports what it finds and returns an exit code. */
record SourceBuild(Terminal terminal, CompileOptions options) {
    static final String SOURCE_HELP = "A .mj or .java file, or a folder of them.";

    int check(boolean verbose) {
        Compilation compilation = compile();
        if (verbose && !compilation.hasErrors()) {
            CheckListing.print(compilation.contractChecks(), terminal.out());
        }
        return terminal.report(compilation.diagnostics());
    }

    int compileInto(Path folder, boolean weave) {
        Compilation compilation = compile();
        int exitCode = terminal.report(compilation.diagnostics());
        if (exitCode != ExitCode.FINE) {
            return exitCode;
        }
        List<Diagnostic> warnings = new ArrayList<>();
        Map<String, byte[]> entries = Sealer.seal(Objects.requireNonNull(compilation.translation()), warnings);
        terminal.report(warnings);
        return terminal.report(Weaver.weaveCompiled(
                        entries, options.classPath(), folder, weave, options.release(), options.enablePreview())
                .diagnostics());
    }

    private Compilation compile() {
        return AspectCompiler.compile(options);
    }
}
