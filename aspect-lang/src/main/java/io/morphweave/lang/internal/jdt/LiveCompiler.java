package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.IProblemFactory;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ModuleBinding;
import org.eclipse.jdt.internal.compiler.problem.AbortCompilation;
import org.jspecify.annotations.Nullable;

/** One run of ecj, on the caller's thread, that keeps its syntax trees and bindings. */
final class LiveCompiler extends Compiler {
    LiveCompiler(INameEnvironment environment, CompilerOptions options, IProblemFactory problems) {
        super(environment, DefaultErrorHandlingPolicies.proceedWithAllProblems(), options, result -> {}, problems);
        useSingleThread = true;
    }

    @Override
    public void initializeParser() {
        parser = new SoberParser(problemReporter, options.parseLiteralExpressionsAsConstants);
    }

    /** Parses the texts, all but their bodies, and connects their classes. */
    List<EcjRun.Unit> begin(List<LoweredText> texts) {
        guarded(
                "a source file",
                () -> beginToCompile(texts.stream().map(Input::new).toArray(ICompilationUnit[]::new)));
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new EcjRun.Unit(texts.get(i), unitsToProcess[i]))
                .toList();
    }

    void resolveSignatures(EcjRun.Unit unit) {
        CompilationUnitDeclaration ast = unit.ast();
        guarded(unit.text().file().path(), () -> {
            lookupEnvironment.unitBeingCompleted = ast;
            parser.getMethodBodies(ast);
            if (ast.scope != null) {
                ast.scope.faultInTypes();
            }
            lookupEnvironment.unitBeingCompleted = null;
        });
    }

    void generate(EcjRun.Unit unit) {
        guarded(unit.text().file().path(), () -> process(unit.ast(), 0));
    }

    private void guarded(String subject, Runnable step) {
        lookupEnvironment.mayTolerateMissingType = false;
        try {
            step.run();
        } catch (AbortCompilation e) {
            // Ecj gives up when a class that it can't do without is missing from the class path.
            throw e.problem == null ? e : new DiagnosticException(Code.JAVA, e.problem.getMessage());
        } catch (StackOverflowError e) {
            throw new DiagnosticException(Code.TOO_LARGE, subject + " nests its code too deeply to be compiled");
        }
        // Between steps it is the model that asks, and for it an absent class is no error.
        lookupEnvironment.mayTolerateMissingType = true;
    }

    private record Input(LoweredText text) implements ICompilationUnit {
        @Override
        public char[] getFileName() {
            return text.file().path().toCharArray();
        }

        @Override
        public char[] getContents() {
            return text.text().toCharArray();
        }

        @Override
        public char[] getMainTypeName() {
            String name = text.file().fileName();
            return name.substring(0, Math.max(0, name.lastIndexOf('.'))).toCharArray();
        }

        @Override
        public ModuleBinding module(LookupEnvironment environment) {
            return environment.UnNamedModule;
        }

        /** Null lets the file lie in any folder, as javac does. */
        @Override
        public char @Nullable [][] getPackageName() {
            return null;
        }
    }
}
