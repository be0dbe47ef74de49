package io.morphweave.lang.internal.jdt;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileConstants;
import org.eclipse.jdt.internal.compiler.env.EnumConstantSignature;
import org.eclipse.jdt.internal.compiler.env.IBinaryAnnotation;
import org.eclipse.jdt.internal.compiler.env.IBinaryElementValuePair;
import org.eclipse.jdt.internal.compiler.impl.BooleanConstant;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.impl.JavaFeature;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.problem.ProblemReporter;
import org.eclipse.jdt.internal.compiler.problem.ProblemSeverities;
import org.jspecify.annotations.Nullable;

/** Holds previews to javac's rules. Ecj does so only for the latest release that it knows. */
class PreviewReporter extends ProblemReporter {
    PreviewReporter(ProblemReporter usual) {
        super(usual.policy, usual.options, usual.problemFactory);
    }

    /** Whether a member with this annotation, which may be absent, is out of the reach of patterns. */
    static boolean isDisabled(@Nullable IBinaryAnnotation preview, CompilerOptions options) {
        return preview != null && !options.enablePreviewFeatures && !isReflective(preview);
    }

    /** Ecj forgets that a method is a preview once it has filled in type arguments, as for {@code Stream.gather}. */
    static void checkGenericCalls(CompilationUnitDeclaration resolved) {
        ASTVisitor finder = new ASTVisitor() {
            @Override
            public void endVisit(MessageSend call, @Nullable BlockScope scope) {
                check(call, call.binding, scope);
            }

            @Override
            public void endVisit(ReferenceExpression reference, @Nullable BlockScope scope) {
                check(reference, reference.binding, scope);
            }
        };
        resolved.traverse(finder, resolved.scope);
    }

    private static void check(ASTNode use, @Nullable MethodBinding method, @Nullable BlockScope scope) {
        if (scope != null && method != null && method.binaryPreviewAnnotation == null) {
            IBinaryAnnotation preview = method.original().binaryPreviewAnnotation;
            if (preview != null) {
                scope.problemReporter().previewAPIUsed(scope, use.sourceStart, use.sourceEnd, preview);
            }
        }
    }

    @Override
    public void previewAPIUsed(Scope scope, int start, int end, IBinaryAnnotation preview) {
        if (options.enablePreviewFeatures) {
            referenceContext.compilationResult().usesPreview |= !isReflective(preview);
        } else {
            String feature = valueOf(preview, "feature") instanceof EnumConstantSignature constant
                    ? new String(constant.getEnumConstantName())
                    : "";
            String[] title = {feature.replace('_', ' ').toLowerCase(Locale.ROOT)};
            if (isReflective(preview)) {
                report(IProblem.PreviewAPIUsed, title, ProblemSeverities.Warning, start, end);
            } else {
                report(
                        IProblem.PreviewAPIDisabled,
                        title,
                        ProblemSeverities.Error | ProblemSeverities.Fatal,
                        start,
                        end);
            }
        }
        close();
    }

    /** The release is the running JDK's, which need not be ecj's latest. */
    @Override
    public void abortDueToPreviewEnablingNotAllowed(String sourceLevel, String expectedSourceLevel) {}

    /** The only one is primitive types in patterns, for which an older JDK lacks the run-time support. */
    @Override
    public void previewFeatureUsed(int start, int end) {
        if (options.sourceLevel >= ClassFileConstants.JDK23) {
            super.previewFeatureUsed(start, end);
        } else {
            String[] arguments = {JavaFeature.PRIMITIVES_IN_PATTERNS.getName(), CompilerOptions.VERSION_23};
            report(
                    IProblem.PreviewFeatureNotSupported,
                    arguments,
                    ProblemSeverities.Error | ProblemSeverities.Fatal,
                    start,
                    end);
            close();
        }
    }

    private void report(int id, String[] arguments, int severity, int start, int end) {
        handle(
                id,
                arguments,
                0,
                arguments,
                severity,
                start,
                end,
                referenceContext,
                referenceContext.compilationResult());
    }

    /** Such an API only reflects on a preview, and anyone may use it. */
    private static boolean isReflective(IBinaryAnnotation preview) {
        return valueOf(preview, "reflective") instanceof BooleanConstant flag && flag.booleanValue();
    }

    private static @Nullable Object valueOf(IBinaryAnnotation annotation, String element) {
        return Stream.ofNullable(annotation.getElementValuePairs())
                .flatMap(Stream::of)
                .filter(pair -> element.equals(new String(pair.getName())))
                .map(IBinaryElementValuePair::getValue)
                .findFirst()
                .orElse(null);
    }
}
