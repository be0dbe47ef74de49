package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.SignatureSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.ArrayList;
import java.util.List;

/** The rules for headers that need no type to be resolved. */
final class FormRules {
    private FormRules() {}

    /** The block with those of its declarations that keep the rules. */
    static BlockSyntax filter(BlockSyntax block, Faults faults) {
        VariableRules variables = new VariableRules(block, faults);
        if (!faults.passes(
                variables::checkHead, () -> block.ranges().forEach(range -> checkClass(range.owner(), faults)))) {
            return block.with(List.of());
        }
        List<DeclarationSyntax> kept = new ArrayList<>();
        for (DeclarationSyntax declaration : LoopRules.parse(block, faults)) {
            if (faults.passes(
                    () -> checkName(declaration, faults),
                    () -> checkClass(declaration.target(), faults),
                    () -> checkInitialized(declaration, faults),
                    () -> checkAnnotatedParameters(block, declaration, faults),
                    () -> checkFieldAdvice(declaration, faults),
                    () -> variables.checkPlaces(declaration),
                    () -> LoopRules.check(block, declaration, faults))) {
                kept.add(declaration);
            }
        }
        return block.with(kept);
    }

    private static void checkName(DeclarationSyntax declaration, Faults faults) {
        Token name = declaration.name();
        if (!declaration.isAdd()) {
            if (!name.prefix().isEmpty()) {
                faults.report(
                        Code.ADVICE_SIGNATURE,
                        name,
                        "advice cannot apply to " + name.text() + ": added members are never matched");
            }
        } else if (!declaration.isOwnMember() && name.prefix().isEmpty()) {
            faults.report(
                    Code.PREFIX_REQUIRED,
                    name,
                    "the added member " + name.text()
                            + " needs a prefix, or it could clash with a member of its target",
                    "give it a prefix of this aspect's own, as in my#" + name.text());
        } else if (name.prefix().contains("$")) {
            faults.report(
                    Code.SYNTAX,
                    name,
                    "the prefix " + name.prefix() + " cannot hold a '$', which stands for '#' in class files");
        }
    }

    static void checkClass(TypeSyntax type, Faults faults) {
        if (type.isPrimitiveOrArray() || type.is("void")) {
            faults.report(
                    Code.BAD_TARGET,
                    type.first(),
                    type + " is not a class or an interface, so it has no members to match or add to");
        }
    }

    private static void checkFieldAdvice(DeclarationSyntax advice, Faults faults) {
        SignatureSyntax header = advice.signature();
        String field = advice.target() + "." + advice.name().text();
        boolean isVoid = header.result().is("void");
        if (advice.kind() == Declaration.Kind.GET
                && (isVoid || !header.parameters().isEmpty() || !header.isOpen())) {
            faults.report(
                    Code.ADVICE_SIGNATURE,
                    advice.name(),
                    "get advice returns the field's value, and has no parameter or throws clause",
                    "write " + advice.keywords() + " T " + field + "(), with the field's type for T");
        } else if (advice.kind() == Declaration.Kind.SET
                && (!isVoid || header.parameters().size() != 1 || !header.isOpen())) {
            faults.report(
                    Code.ADVICE_SIGNATURE,
                    advice.name(),
                    "set advice takes the field's new value, and has no result or throws clause",
                    "write " + advice.keywords() + " void " + field + "(T value), with the field's type for T");
        }
    }

    /** A class file tells annotated parameters by their places, which a pack would shift. */
    private static void checkAnnotatedParameters(BlockSyntax block, DeclarationSyntax declaration, Faults faults) {
        if (declaration.annotations().areOnParameters()
                && declaration.signature().parameters().stream().anyMatch(type -> block.packOf(type) != null)) {
            faults.report(
                    Code.UNSUPPORTED,
                    declaration.name(),
                    "annotations on the parameters of a method with a pack are not supported");
        }
    }

    private static void checkInitialized(DeclarationSyntax declaration, Faults faults) {
        if (declaration.kind() == Declaration.Kind.ADD_FIELD && declaration.is(Flags.FINAL) && !declaration.hasBody()) {
            faults.report(
                    Code.JAVA,
                    declaration.name(),
                    "the final field " + declaration.name().text() + " needs an initialiser");
        }
    }
}
