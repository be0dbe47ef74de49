package io.morphweave.lang.internal.contracts;

import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.source.SourceFile;

/**
 * A parameter, local or field in the source.
 *
 * @param offset that of its name
 * @param type its base type, valid where the variable is in scope
 * @param entry for a parameter or an element, where the statements of its scope start; else -1
 */
public record Variable(
        SourceFile file, int offset, Kind kind, String name, Snippet type, Contract contract, int entry) {
    /** Where a variable is declared. */
    public enum Kind {
        PARAMETER,
        LOCAL,
        /** That of a for-each loop. */
        ELEMENT,
        FIELD
    }

    /** The prefix of the local that holds a new value for this one while it is tested. */
    public String spare() {
        return ContractNames.LOCAL + (offset + 1) + "$";
    }

    /** A method that checks a value for this field and returns it, with some code before the check. */
    public Snippet checkMethod(String modifiers, String method, Snippet before) {
        Refined own = contract.own();
        String value = own == null ? ContractNames.VALUE : own.variable(ContractNames.VALUE);
        Snippet check = own == null
                ? Snippet.EMPTY
                : Snippet.of("if (!")
                        .plus(own.holds(ContractNames.VALUE))
                        .plus(") " + ContractNames.CHECKS + ".failCaller(" + value + ", "
                                + ContractNames.literal(own.text()) + ", " + ContractNames.POSITION + ");");
        return Snippet.of(" " + modifiers)
                .plus(type)
                .plus(" " + method + "(final ")
                .plus(type)
                .plus(" " + value + ", java.lang.String " + ContractNames.POSITION + ") {")
                .plus(before)
                .plus(check)
                .plus(" return " + value + "; } ");
    }
}
