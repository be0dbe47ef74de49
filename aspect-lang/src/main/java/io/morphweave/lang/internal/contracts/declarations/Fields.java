package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Signature;
import io.morphweave.lang.internal.contracts.StoredSignatures;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;

/** Gives each refined field a method that checks a value for it, and that whoever may assign the field can call. */
final class Fields {
    private Fields() {}

    /** @param after where a member can be put */
    static void add(ContractFile file, Variable field, TypeDeclaration owner, int modifiers, int after) {
        boolean inInterface = TypeDeclaration.kind(owner.modifiers) == TypeDeclaration.INTERFACE_DECL;
        String header = (inInterface
                ? "static "
                : ASTNode.printModifiers(modifiers & (Flags.ACCESS | Flags.STATIC), new StringBuilder())
                        .toString());
        String name = ContractNames.checkOf(owner.name, field.name().toCharArray());
        file.add(edits -> edits.close(after, method(field, header, name)));
    }

    private static Snippet method(Variable field, String modifiers, String name) {
        Refined own = field.contract().own();
        String value = own == null ? ContractNames.VALUE : own.variable(ContractNames.VALUE);
        Snippet check = own == null
                ? Snippet.EMPTY
                : Snippet.of("if (!")
                        .plus(own.holds(ContractNames.VALUE))
                        .plus(") " + ContractNames.CHECKS + ".failCaller(" + value + ", "
                                + ContractNames.literal(own.text()) + ", " + ContractNames.POSITION + ");");
        String annotation = StoredSignatures.annotation(new Signature(List.of(field.contract()), Contract.NONE));
        return Snippet.of(" " + annotation + modifiers)
                .plus(field.type())
                .plus(" " + name + "(final ")
                .plus(field.type())
                .plus(" " + value + ", java.lang.String " + ContractNames.POSITION + ") {")
                .plus(Samples.of(field.contract()))
                .plus(check)
                .plus(" return " + value + "; } ");
    }
}
