package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Signature;
import io.morphweave.lang.internal.contracts.StoredSignatures;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.AliasSyntax;
import java.util.List;
import java.util.Map;

/** Lowers the declaration of an alias to a class, so that Java's rules of scope, access and import hold for it. */
final class AliasClasses {
    private AliasClasses() {}

    /** All that is needed to resolve the name and the base. */
    static void declare(AliasSyntax alias, Edits edits) {
        edits.replace(
                alias.keyword().start(),
                alias.keyword().end(),
                alias.needsStatic() ? "static final class" : "final class");
        write(alias, "", ContractNames.VALUE, Snippet.of("return true;"), edits);
    }

    /** Takes the place of what {@link #declare} wrote. */
    static void lower(AliasSyntax alias, Refined whole, Edits edits) {
        Contract contract = new Contract(whole, Map.of());
        write(
                alias,
                StoredSignatures.annotation(new Signature(List.of(contract), Contract.NONE)),
                whole.variable(ContractNames.VALUE),
                Samples.of(contract)
                        .plus("return ")
                        .plus(whole.holds(ContractNames.VALUE))
                        .plus(";"),
                edits);
    }

    private static void write(AliasSyntax alias, String annotation, String parameter, Snippet body, Edits edits) {
        edits.replace(
                alias.definition().start(),
                alias.definition().end(),
                Snippet.of("{ private " + alias.name().text() + "() {} " + annotation + "public static boolean "
                                + ContractNames.HOLDS + "(final ")
                        .plus(Snippet.quoting(alias.base().start(), alias.base().end()))
                        .plus(" " + parameter + ") { ")
                        .plus(body)
                        .plus(" } }"));
    }
}
