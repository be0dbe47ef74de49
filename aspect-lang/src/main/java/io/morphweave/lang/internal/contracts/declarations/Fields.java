package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Signature;
import io.morphweave.lang.internal.contracts.StoredSignatures;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.AspectSyntax;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.FileSyntax;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.Code;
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

    /** The method for an added field is a static one of its aspect, so the type can mention nothing of the target. */
    static void claimAdded(
            ContractFile file,
            FileSyntax syntax,
            BlockSyntax block,
            DeclarationSyntax declaration,
            Uses uses,
            Refinements refinements) {
        TypeSyntax type = declaration.signature().result();
        Span span = Span.of(type.tokens());
        Contract contract = uses.claim(span.start());
        if (contract.isPlain()) {
            return;
        }
        int name = declaration.name().start();
        AspectSyntax aspect = syntax.aspects().stream()
                .filter(each -> each.blocks().contains(block))
                .findFirst()
                .orElse(null);
        boolean mentionsVariable = type.simpleNames().stream()
                .anyMatch(word -> block.variables().stream()
                        .anyMatch(variable -> variable.name().is(word.text())));
        if (aspect == null || mentionsVariable || !contract.arguments().isEmpty()) {
            String what = aspect == null
                    ? "a refined type on a generated field"
                    : mentionsVariable
                            ? "a refined type over a block's variable on an added field"
                            : "a refined type argument on an added field";
            refinements.reject(file.error(Code.UNSUPPORTED, name, what + " is not supported")
                    .withFix("write the base type, and refine the parameters of the methods that assign the field"));
            return;
        }
        Variable field = new Variable(
                file.file(),
                name,
                Variable.Kind.FIELD,
                declaration.name().text(),
                uses.baseOf(span.start(), span.end()),
                contract,
                -1);
        refinements.variables().add(field);
        refinements.addField(syntax.packagePrefix() + aspect.name().text(), declaration.ordinal(), contract);
        String method = ContractNames.checkOf(aspect.name().text().toCharArray(), declaration.ordinal());
        file.add(edits -> edits.close(block.span().end(), method(field, "public static ", method)));
    }

    private static Snippet method(Variable field, String modifiers, String name) {
        String annotation = StoredSignatures.annotation(new Signature(List.of(field.contract()), Contract.NONE));
        return field.checkMethod(annotation + modifiers, name, Samples.of(field.contract()));
    }
}
