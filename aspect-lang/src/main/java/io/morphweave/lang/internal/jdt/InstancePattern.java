package io.morphweave.lang.internal.jdt;

import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.TypePattern;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;

/**
 * A type pattern that may name an instance of a morphing class. Ecj takes that for an unchecked test, and would leave
 * the pattern out of its switch or record pattern.
 */
final class InstancePattern extends TypePattern {
    private final boolean isUnnamed;

    InstancePattern(TypePattern parsed) {
        super(parsed.local);
        isUnnamed = parsed.isUnnamed();
        sourceStart = parsed.sourceStart;
        sourceEnd = parsed.sourceEnd;
    }

    @Override
    public boolean isUnnamed() {
        return isUnnamed;
    }

    @Override
    protected boolean isApplicable(TypeBinding tested, BlockScope scope, ASTNode location) {
        return super.isApplicable(tested, scope, location)
                || ((bits & UnsafeCast) != 0
                        && InstanceProblems.isExact(
                                new String(getType().resolvedType.readableName())));
    }
}
