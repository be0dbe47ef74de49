package io.morphweave.lang.internal.jdt;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.ast.Annotation;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.TypePattern;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.parser.Parser;
import org.eclipse.jdt.internal.compiler.parser.TerminalToken;
import org.eclipse.jdt.internal.compiler.problem.ProblemReporter;
import org.jspecify.annotations.Nullable;

/**
 * Gives one syntax error for each body, and one for all that lies outside bodies. Ecj explains a failed parse by trying
 * repairs, and reports them all, some of them in correct code. This keeps the one nearest to where the parse failed.
 */
final class SoberParser extends Parser {
    private static final int NONE = -1;

    private int failedAt = NONE;
    private Annotation @Nullable [] @Nullable [] typeAnnotations;

    SoberParser(ProblemReporter reporter, boolean optimizeStringLiterals) {
        super(reporter, optimizeStringLiterals);
    }

    @Override
    protected void parse() {
        failedAt = NONE;
        super.parse();
    }

    @Override
    protected void consumeInternalCompilationUnitWithPotentialImplicitlyDeclaredClass() {
        super.consumeInternalCompilationUnitWithPotentialImplicitlyDeclaredClass();
        if (compilationUnit.compilationResult.compilationUnit instanceof SourceUnit source) {
            CompactSource.arrange(compilationUnit, source, options);
        }
    }

    @Override
    protected void consumeTypeReferenceWithModifiersAndAnnotations() {
        super.consumeTypeReferenceWithModifiersAndAnnotations();
        typeAnnotations = ((TypeReference) expressionStack[expressionPtr]).annotations;
    }

    @Override
    protected void consumeTypePattern() {
        super.consumeTypePattern();
        TypePattern pattern = new InstancePattern((TypePattern) astStack[astPtr]);
        astStack[astPtr] = pattern;
        if (typeAnnotations != null && typeAnnotations.length > 1) {
            // Ecj moves the leading annotations to the variable and drops the others, such as the mark of dyn.
            typeAnnotations[0] = null;
            pattern.local.type.annotations = typeAnnotations;
        }
    }

    @Override
    protected NameReference getUnspecifiedReference(boolean rejectTypeAnnotations) {
        NameReference name = super.getUnspecifiedReference(rejectTypeAnnotations);
        return name instanceof QualifiedNameReference qualified
                        && compilationUnit.compilationResult.compilationUnit instanceof SourceUnit unit
                        && unit.isGenerated().test(name.sourceStart)
                ? new GeneratedName(qualified)
                : name;
    }

    @Override
    public ReferenceExpression newReferenceExpression() {
        return new MarkedReference(scanner);
    }

    @Override
    protected int resumeOnSyntaxError() {
        if (failedAt == NONE) {
            failedAt = scanner.startPosition;
        }
        return super.resumeOnSyntaxError();
    }

    @Override
    protected void reportSyntaxErrors(boolean isDietParse, TerminalToken oldFirstToken) {
        CompilationResult result = compilationUnit.compilationResult;
        int before = result.problemCount;
        super.reportSyntaxErrors(isDietParse, oldFirstToken);
        if (failedAt != NONE && result.problemCount > before) {
            List<CategorizedProblem> repairs = Arrays.asList(result.problems).subList(before, result.problemCount);
            CategorizedProblem nearest = Collections.min(repairs, Comparator.comparingInt(this::distance));
            Collections.fill(repairs, null);
            repairs.set(0, nearest);
            result.problemCount = before + 1;
        }
    }

    private int distance(CategorizedProblem problem) {
        return Math.abs(problem.getSourceStart() - failedAt);
    }
}
