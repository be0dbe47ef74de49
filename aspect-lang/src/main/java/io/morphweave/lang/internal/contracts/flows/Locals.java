package io.morphweave.lang.internal.contracts.flows;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.RefinedSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.jspecify.annotations.Nullable;

/** Checks the values of locals and parameters. A value waits in a spare local, so that the variable never holds a bad one. */
final class Locals {
    private Locals() {}

    static void declareSpare(Variable variable, Edits edits) {
        String spare = Objects.requireNonNull(variable.contract().own()).variable(variable.spare());
        if (variable.kind() == Variable.Kind.LOCAL) {
            edits.open(variable.offset(), spare + ", ");
        } else {
            edits.open(variable.entry(), Snippet.of(" ").plus(variable.type()).plus(" " + spare + "; "));
        }
    }

    static Wrapper check(Variable variable, Refined target, String position) {
        String spare = target.variable(variable.spare());
        return new Wrapper(
                Snippet.of("(" + ContractNames.CHECKS + ".then(" + spare + " = "),
                Snippet.of(") && (")
                        .plus(test(variable, target))
                        .plus(" || " + failure(spare, target, position) + ") ? " + spare + " : " + spare + ")"));
    }

    /** A lambda or a class in the predicate cannot capture the spare, so it gets a final copy. */
    private static Snippet test(Variable variable, Refined target) {
        RefinedSyntax inline = target.inline();
        if (inline == null || inline.predicate().stream().noneMatch(token -> token.is("->") || token.is("{"))) {
            return target.holds(variable.spare());
        }
        String given = variable.spare() + "$";
        return Snippet.of("%s.with(%s, 0, (%s, %s$) -> { final "
                        .formatted(ContractNames.CHECKS, target.variable(variable.spare()), given, given))
                .plus(variable.type())
                .plus(" " + target.variable(ContractNames.VALUE) + " = " + given + "; return ")
                .plus(target.holds(ContractNames.VALUE))
                .plus("; })");
    }

    static void checkElement(Variable element, Refined target, Edits edits) {
        String position = ContractNames.position(element.file(), element.offset());
        String name = element.name();
        if (name.equals("_")) {
            name = element.spare();
            edits.replace(element.offset(), element.offset() + 1, name);
        }
        edits.open(element.entry(), target.guard(element.type(), name, failure(name, target, position) + ";"));
    }

    static String failure(String value, Refined target, String position) {
        return ContractNames.CHECKS + ".fail(" + value + ", " + ContractNames.literal(target.text()) + ", " + position
                + ")";
    }

    /** The error if a local hides, at a check in this scope, what the predicate meant where it was written. */
    static @Nullable Diagnostic hiddenName(
            Variable variable, Refined target, BlockScope scope, LoweredText text, int check) {
        for (Token name :
                target.inline() == null ? List.<Token>of() : target.inline().freeNames()) {
            for (Scope at = scope; at instanceof BlockScope; at = at.parent) {
                LocalVariableBinding local = at.findVariable(name.text().toCharArray());
                int declared =
                        local == null || local.declaration == null ? -1 : text.toSource(local.declaration.sourceStart);
                if (name.start() < declared && declared < check) {
                    return Diagnostic.error(
                                    Code.JAVA,
                                    text.file().position(declared),
                                    "this variable hides the " + name.text() + " that the type of " + variable.name()
                                            + " mentions")
                            .withFix("rename it, or qualify the name in the predicate");
                }
            }
        }
        return null;
    }
}
