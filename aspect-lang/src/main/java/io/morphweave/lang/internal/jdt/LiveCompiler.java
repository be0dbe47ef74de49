package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.util.ArrayList;
import java.util.List;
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

    List<EcjRun.Unit> run(List<LoweredText> texts, boolean withBodies) {
        List<EcjRun.Unit> units = new ArrayList<>();
        String subject = "a source file";
        try {
            beginToCompile(texts.stream().map(Input::new).toArray(ICompilationUnit[]::new));
            for (int i = 0; i < texts.size(); i++) {
                subject = texts.get(i).file().path();
                CompilationUnitDeclaration ast = unitsToProcess[i];
                if (withBodies) {
                    process(ast, i);
                } else {
                    resolveSignatures(ast);
                }
                units.add(new EcjRun.Unit(texts.get(i), ast));
            }
        } catch (AbortCompilation e) {
            throw aborted(e);
        } catch (StackOverflowError e) {
            throw new DiagnosticException(Code.TOO_LARGE, subject + " nests its code too deeply to be compiled");
        }
        return units;
    }

    private void resolveSignatures(CompilationUnitDeclaration ast) {
        lookupEnvironment.unitBeingCompleted = ast;
        parser.getMethodBodies(ast);
        if (ast.scope != null) {
            ast.scope.faultInTypes();
        }
        lookupEnvironment.unitBeingCompleted = null;
    }

    /** Ecj gives up when a class that it can't do without is missing from the class path. */
    static RuntimeException aborted(AbortCompilation abort) {
        return abort.problem == null ? abort : new DiagnosticException(Code.JAVA, abort.problem.getMessage());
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
