package io.morphweave.lang.internal.contracts.calls;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Signature;
import io.morphweave.lang.internal.contracts.proof.Prover;
import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/**
 * Marks the calls that do not leave the checks to the callee: those with proved arguments, and those that may run an
 * override which checks less. The mark goes around one argument, so that Java resolves the call as before.
 */
final class Arguments implements Rewrite {
    private record Mark(Span argument, String opening, String closing) {}

    private final SourceFile file;
    private final Refinements refinements;
    private final Prover prover;
    private final Set<Integer> decided = new HashSet<>();
    private final List<Mark> marks = new ArrayList<>();

    Arguments(SourceFile file, Refinements refinements, Prover prover) {
        this.file = file;
        this.refinements = refinements;
        this.prover = prover;
    }

    @Override
    public void lower(Edits edits) {
        for (Mark mark : marks) {
            edits.wrap(
                    mark.argument().start(),
                    mark.argument().end(),
                    Edits.Layer.OPERAND,
                    mark.opening(),
                    mark.closing());
        }
    }

    @Override
    public void settle(Round round) {
        EcjRun.Unit unit = CallContracts.unitOf(round, file);
        ASTVisitor finder = new ASTVisitor() {
            @Override
            public boolean visit(MessageSend call, @Nullable BlockScope scope) {
                int name = (int) (call.nameSourcePosition >>> 32);
                // A predicate is quoted in many places, and what is proved in one need not hold in another.
                boolean isInPlace = !unit.text().isGenerated(name)
                        && unit.text().toLowered(unit.text().toSource(name)) == name;
                if (call.binding != null && call.binding.isValidBinding() && call.arguments != null && isInPlace) {
                    decide(call, unit.text(), unit.text().toSource(name));
                }
                return true;
            }
        };
        unit.ast().traverse(finder, unit.ast().scope, false);
    }

    private void decide(MessageSend call, LoweredText text, int offset) {
        MethodBinding method = call.binding;
        Signature signature = refinements.of(method);
        String contract = signature.isPlain() ? "" : ContractHash.of(signature);
        int marked = contract.isEmpty() ? -1 : markable(call);
        if (marked < 0 || !decided.add(offset)) {
            return;
        }
        StringBuilder open = new StringBuilder();
        boolean skipsAny = false;
        for (int i = 0; i < signature.parameters().size(); i++) {
            boolean isRefined = signature.parameter(i).own() != null;
            boolean isProved = isRefined && prover.removes(call, i);
            open.append(isRefined && !isProved ? '1' : '0');
            skipsAny |= isProved;
        }
        if (skipsAny || !checksItself(call)) {
            TypeBinding type = method.parameters[marked];
            marks.add(new Mark(
                    CallContracts.spanOf(call.arguments[marked], text),
                    " " + Prologues.MARKS + "."
                            + (type.isBaseType() ? new String(type.sourceName()) + "Argument(" : "argument("),
                    ", " + ContractNames.literal(new String(method.selector) + " " + contract + " " + open) + ")"));
        }
    }

    /** Whether the method that is named is sure to run, and has a body to check in. */
    private static boolean checksItself(MessageSend call) {
        MethodBinding method = call.binding;
        return !method.isNative()
                && (method.isStatic()
                        || method.isPrivate()
                        || method.isFinal()
                        || method.declaringClass.isFinal()
                        || call.receiver.isSuper());
    }

    /** The last argument that keeps its meaning as the argument of a mark; -1 if there is none. */
    private static int markable(MessageSend call) {
        int at = call.binding.parameters.length - 1;
        if (call.binding.isVarargs()) {
            boolean isArray = call.arguments.length == at + 1
                    && call.arguments[at].resolvedType != null
                    && call.arguments[at].resolvedType.isCompatibleWith(call.binding.parameters[at]);
            at -= isArray ? 0 : 1;
        }
        while (at >= 0
                && (call.arguments[at].isFunctionalType()
                        || call.arguments[at] instanceof NullLiteral
                        || Dyn.is(call.arguments[at]))) {
            at--;
        }
        return at;
    }
}
