package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.CompileOptions;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.internal.model.ClassSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.jspecify.annotations.Nullable;

/**
 * Runs the Eclipse compiler, any number of times, against one class path. It is for one thread. A
 * class path that can't be read gives a {@link DiagnosticException}.
 */
public final class Ecj implements AutoCloseable {
    /** The package of the classes that exist only while compiling. */
    public static final String STUB_PACKAGE = "$morphweave";

    private final Libraries libraries;
    private final CompilerOptions options;
    private final InstanceProblems problems = new InstanceProblems();
    private final Morphs morphs = new Morphs();
    private @Nullable EcjRun latest;
    private int runCount;

    public Ecj(CompileOptions request) {
        this.libraries = new Libraries(request);
        this.options = options(request.release());
        options.enablePreviewFeatures = request.enablePreview();
    }

    /**
     * Resolves and compiles the texts.
     *
     * @param stubs the class file for an internal name in {@link #STUB_PACKAGE} or of an instance, or null
     */
    public EcjRun compile(
            List<LoweredText> texts, Function<String, byte @Nullable []> stubs, PatternVariables variables) {
        EcjRun run = compileMorphweave(texts, stubs, variables, null, begun -> {});
        run.finish();
        return run;
    }

    /**
     * Like {@link #compile}, but leaves {@code .java} files to {@link EcjRun#finish}: no stub can change them.
     *
     * @param added the further interfaces that classes have in the eyes of the {@code .mj} files
     * @param prepare sees the run before any body is resolved
     */
    public EcjRun compileMorphweave(
            List<LoweredText> texts,
            Function<String, byte @Nullable []> stubs,
            PatternVariables variables,
            @Nullable AddedInterfaces added,
            Consumer<EcjRun> prepare) {
        LiveCompiler compiler = added == null ? compiler(texts, stubs) : grafting(texts, stubs, new Grafts(added));
        EcjRun run = begin(compiler, texts, variables);
        if (added != null) {
            run.finishWith(() -> compiler(texts, stubs));
        }
        prepare.accept(run);
        run.compile(SourceFile::isMorphweave);
        return run;
    }

    /** Resolves the signatures of classes and members. Bodies are parsed, and no more. */
    public EcjRun resolveSignatures(List<LoweredText> texts, PatternVariables variables) {
        problems.leaveUnlowered(morphs.names());
        LiveCompiler compiler = compiler(texts, name -> null);
        EcjRun run = begin(compiler, texts, variables);
        run.units().forEach(compiler::resolveSignatures);
        problems.leaveUnlowered(Set.of());
        return run;
    }

    /** The classes of whichever run is the latest when one is asked for. */
    public ClassSource classes() {
        return name ->
                Objects.requireNonNull(latest, "nothing was compiled").classes().find(name);
    }

    /** The class file on the class path, or null. */
    public byte @Nullable [] libraryBytes(String className) {
        return libraries.bytesOf(className);
    }

    /** How often the sources have been given to ecj, which is what a compilation's time depends on. */
    public int runCount() {
        return runCount;
    }

    public Morphs morphs() {
        return morphs;
    }

    public boolean isInJdk(String className) {
        return libraries.isInJdk(className);
    }

    /** Closes the jars. Looking up a further class opens its jar again. */
    @Override
    public void close() {
        libraries.close();
    }

    private LiveCompiler compiler(List<LoweredText> texts, Function<String, byte @Nullable []> stubs) {
        return new LiveCompiler(new NameEnvironment(libraries, texts, stubs, null), options, problems);
    }

    private LiveCompiler grafting(List<LoweredText> texts, Function<String, byte @Nullable []> stubs, Grafts grafts) {
        return new GraftingCompiler(new NameEnvironment(libraries, texts, stubs, grafts), options, problems, grafts);
    }

    private EcjRun begin(LiveCompiler compiler, List<LoweredText> texts, PatternVariables variables) {
        EcjRun run = new EcjRun(compiler, texts, libraries, variables, morphs);
        latest = run;
        runCount++;
        return run;
    }

    private static CompilerOptions options(int release) {
        // On a JDK that is newer than ecj, this is the latest level that ecj has.
        String level = CompilerOptions.versionFromJdkLevel(CompilerOptions.releaseToJDKLevel(release));
        CompilerOptions options = new CompilerOptions(Map.of(
                CompilerOptions.OPTION_Compliance,
                level,
                CompilerOptions.OPTION_Source,
                level,
                CompilerOptions.OPTION_TargetPlatform,
                level,
                CompilerOptions.OPTION_LineNumberAttribute,
                CompilerOptions.GENERATE,
                CompilerOptions.OPTION_SourceFileAttribute,
                CompilerOptions.GENERATE,
                CompilerOptions.OPTION_LocalVariableAttribute,
                CompilerOptions.GENERATE,
                CompilerOptions.OPTION_MethodParametersAttribute,
                CompilerOptions.GENERATE,
                CompilerOptions.OPTION_PreserveUnusedLocal,
                CompilerOptions.PRESERVE,
                CompilerOptions.OPTION_ReportForbiddenReference,
                CompilerOptions.ERROR,
                CompilerOptions.OPTION_Store_Annotations,
                CompilerOptions.ENABLED));
        options.maxProblemsPerUnit = Integer.MAX_VALUE;
        // A body that ecj has guessed at would give errors about code that nobody wrote.
        options.performMethodsFullRecovery = false;
        options.performStatementsRecovery = false;
        return options;
    }
}
