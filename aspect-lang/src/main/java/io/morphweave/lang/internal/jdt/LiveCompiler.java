package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.IProblemFactory;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.env.AccessRestriction;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.problem.AbortCompilation;
import org.eclipse.jdt.internal.compiler.problem.ProblemReporter;
import org.jspecify.annotations.Nullable;

/** One run of ecj, on the caller's thread, that keeps its syntax trees and bindings. */
class LiveCompiler extends Compiler {
    private final Map<String, SourceFile> signatureFiles = new HashMap<>();

    LiveCompiler(NameEnvironment environment, CompilerOptions options, IProblemFactory problems) {
        super(environment, DefaultErrorHandlingPolicies.proceedWithAllProblems(), options, result -> {}, problems);
        useSingleThread = true;
        problemReporter = new PreviewReporter(problemReporter);
        initializeParser();
        lookupEnvironment.problemReporter = problemReporter;
        lookupEnvironment = new ImportingEnvironment(lookupEnvironment, environment::module);
    }

    @Override
    public void initializeParser() {
        parser = new SoberParser(problemReporter, options.parseLiteralExpressionsAsConstants);
    }

    /** Parses the texts, all but their bodies, and connects their classes. */
    List<EcjRun.Unit> begin(List<LoweredText> texts) {
        guarded(
                null,
                () -> beginToCompile(texts.stream()
                        .map(text -> new SourceUnit(text.file(), text.text(), text::isGenerated))
                        .toArray(ICompilationUnit[]::new)));
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new EcjRun.Unit(texts.get(i), unitsToProcess[i]))
                .toList();
    }

    @Override
    public void accept(ICompilationUnit unit, @Nullable AccessRestriction restriction) {
        SourceFile file = ((SourceUnit) unit).file();
        signatureFiles.put(file.path(), file);
        super.accept(unit, restriction);
    }

    /** The files that ecj has asked for so far, for their declarations. */
    List<EcjRun.Unit> signatures() {
        List<EcjRun.Unit> units = new ArrayList<>();
        for (int i = 0; i < totalUnits; i++) {
            SourceFile file = signatureFiles.get(new String(unitsToProcess[i].getFileName()));
            if (file != null) {
                units.add(new EcjRun.Unit(new Edits(file).apply(), unitsToProcess[i]));
            }
        }
        return units;
    }

    ProblemReporter reporter(ProblemReporter usual, PatternVariables variables) {
        return new MorphReporter(usual, variables);
    }

    /** The direct superinterfaces, as the type's class file has them. */
    Stream<ReferenceBinding> writtenInterfaces(ReferenceBinding type) {
        return Stream.ofNullable(type.superInterfaces()).flatMap(Arrays::stream);
    }

    final void resolveSignatures(EcjRun.Unit unit) {
        inUnit(unit, ast -> {
            parser.getMethodBodies(ast);
            if (ast.scope != null) {
                ast.scope.faultInTypes();
            }
        });
    }

    void generate(List<EcjRun.Unit> units) {
        for (EcjRun.Unit unit : units) {
            resolveSignatures(unit);
            inUnit(unit, ast -> {
                if (ast.scope != null) {
                    ast.scope.verifyMethods(lookupEnvironment.methodVerifier());
                }
                checkBodies(ast);
                ast.generateCode();
                ast.finalizeProblems();
            });
        }
    }

    /** Ecj's steps between signatures and code, with its oversights mended. */
    static void checkBodies(CompilationUnitDeclaration unit) {
        TypeVariableAliases.addTo(unit);
        unit.resolve();
        // A failure in a later step is not about the declaration that was resolved last.
        if (unit.problemReporter instanceof MorphReporter reporter) {
            reporter.latest = null;
        }
        PreviewReporter.checkGenericCalls(unit);
        unit.analyseCode();
        // A label such as Tone.LOUD would name a local enum as its source does, and so never match.
        unit.localTypes.values().stream()
                .filter(local -> local.isEnum() && !unit.compilationResult.hasErrors())
                .forEach(local -> local.compoundName = CharOperation.splitOn('/', local.constantPoolName()));
    }

    final void inUnit(EcjRun.Unit unit, Consumer<CompilationUnitDeclaration> step) {
        guarded(unit, () -> {
            lookupEnvironment.unitBeingCompleted = unit.ast();
            step.accept(unit.ast());
            lookupEnvironment.unitBeingCompleted = null;
        });
    }

    private void guarded(EcjRun.@Nullable Unit unit, Runnable step) {
        lookupEnvironment.mayTolerateMissingType = false;
        try {
            step.run();
        } catch (AbortCompilation e) {
            // Ecj gives up when a class that it can't do without is missing from the class path.
            throw e.problem == null ? e : new DiagnosticException(Code.JAVA, e.problem.getMessage());
        } catch (StackOverflowError e) {
            throw EcjFailures.ofOverflow(unit);
        } catch (RuntimeException e) {
            throw EcjFailures.of(e, unit);
        }
        // Between steps it is the model that asks, and for it an absent class is no error.
        lookupEnvironment.mayTolerateMissingType = true;
    }
}
