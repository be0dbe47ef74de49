package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.RangeSyntax;
import io.morphweave.lang.internal.syntax.SignatureSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that a block's variables stand only where they can, and have values where they do. */
final class VariableRules {
    private final BlockSyntax block;
    private final VariableRoles roles;
    private final Faults faults;

    VariableRules(BlockSyntax block, Faults faults) {
        this.block = block;
        this.roles = new VariableRoles(block);
        this.faults = faults;
    }

    /** All that comes before the declarations. */
    void checkHead() {
        checkDistinct();
        for (BlockSyntax.Variable variable : block.variables()) {
            variable.bounds().forEach(bound -> rejectPacks(bound, "a bound"));
            variable.annotations().forEach(annotation -> rejectPacks(annotation, "an annotation"));
        }
        for (RangeSyntax range : block.ranges()) {
            checkPrefix(range.name());
            rejectPacks(range.owner(), "a class");
            range.annotations().forEach(test -> rejectPacks(test.type(), "an annotation"));
            checkLists(range.signature());
            rejectPacks(
                    range.signature().result(),
                    range.kind() == Member.Kind.FIELD ? "a field's type in a pattern" : "a result in a pattern");
            range.signature().parameters().stream()
                    .filter(type -> block.packOf(type) == null)
                    .forEach(type -> rejectPacks(type, "a part of a type in a pattern"));
        }
    }

    void checkPlaces(DeclarationSyntax declaration) {
        checkPrefix(declaration.name());
        rejectPacks(declaration.target(), "a target");
        checkLists(declaration.signature());
        for (TypeSyntax type : declaration.signature().thrown()) {
            if (block.packOf(type) != null && !isExceptionPack(type.first())) {
                faults.report(
                        declaration.isAdd() ? Code.JAVA : Code.ADVICE_SIGNATURE,
                        type.first(),
                        "the pack " + type + " cannot be thrown, as it is in no pattern's throws clause");
            }
        }
    }

    void checkBound(DeclarationSyntax declaration) {
        Set<String> ofMatch = roles.boundFor(declaration);
        Set<String> inBody = roles.boundInBodyOf(declaration);
        Set<String> reported = new HashSet<>();
        Stream<Token> inHeader = declaration.signature().types().stream().flatMap(type -> type.simpleNames().stream());
        for (Token use : Stream.concat(inHeader, new TypeSyntax(declaration.body()).simpleNames().stream())
                .toList()) {
            String name = use.text();
            boolean isWitnessed = inBody.contains(name);
            if (block.variable(name) != null
                    && !ofMatch.contains(name)
                    && declaration.loops().stream().noneMatch(loop -> loop.rangesOver(use))
                    && !(isWitnessed && isInBody(use, declaration))
                    && reported.add(name)) {
                unbound(use, name, isWitnessed, "write " + name + " in the pattern or the target");
            }
        }
        RangeSyntax range = block.range();
        for (Token use : memberNamesIn(declaration)) {
            String name = use.base();
            boolean isWitnessed = block.witnesses().stream()
                    .anyMatch(witness -> witness.name().base().equals(name));
            if (block.isNameVariable(name)
                    && (range == null || !range.name().base().equals(name))
                    && !(isWitnessed && isInBody(use, declaration))
                    && reported.add(name)) {
                unbound(use, name, isWitnessed, "make " + name + " the name in the pattern of a 'for'");
            }
        }
    }

    private static boolean isInBody(Token use, DeclarationSyntax declaration) {
        return declaration.hasBody() && use.start() >= declaration.bodySpan().start();
    }

    private void unbound(Token use, String name, boolean isWitnessed, String fix) {
        Diagnostic error = Diagnostic.error(
                        Code.JAVA,
                        faults.file().position(use.start()),
                        "nothing gives the variable " + name + " a value here")
                .withFix(fix);
        faults.report(
                isWitnessed
                        ? error.withNote(
                                "a 'some' gives it one only in a body: a class and its subclass may meet the condition with different members, and their headers would then disagree")
                        : error);
    }

    /** The declared name, and the words in the body that can only be the names of members. */
    private static List<Token> memberNamesIn(DeclarationSyntax declaration) {
        List<Token> names = new ArrayList<>(List.of(declaration.name()));
        List<Token> body = declaration.body();
        for (int i = 0; i < body.size(); i++) {
            boolean isSelected = i > 1
                    && ((body.get(i - 1).is(".") && body.get(i - 2).is("this"))
                            || (body.get(i - 1).is("(") && body.get(i - 2).is("nameof")));
            if (isSelected || !body.get(i).prefix().isEmpty()) {
                names.add(body.get(i));
            }
        }
        return names;
    }

    private void checkDistinct() {
        List<Token> declared = new ArrayList<>();
        block.variables().forEach(variable -> declared.add(variable.name()));
        declared.addAll(block.names());
        block.ranges()
                .forEach(range -> range.annotations()
                        .forEach(test -> Stream.ofNullable(test.binding()).forEach(declared::add)));
        Set<String> seen = new HashSet<>();
        for (Token name : declared) {
            if (!seen.add(name.text())) {
                faults.report(Code.JAVA, name, name.text() + " is declared twice");
            }
        }
    }

    private void checkPrefix(Token name) {
        for (String part : name.prefix().split("#", -1)) {
            if (block.isNameVariable(part)) {
                faults.report(
                        Code.JAVA,
                        name,
                        "the name variable " + part + " cannot be a prefix",
                        "a variable goes last, as in pre#" + part);
            }
        }
    }

    private void checkLists(SignatureSyntax signature) {
        checkOnePack(signature.parameters(), "a parameter list");
        checkOnePack(signature.thrown(), "a throws clause");
        for (TypeSyntax type : signature.thrown()) {
            if (block.packOf(type) == null) {
                rejectPacks(type, "a part of an exception");
            }
        }
        for (TypeSyntax type : signature.types()) {
            for (Token name : type.simpleNames()) {
                if (block.isNameVariable(name.text()) && type.isOneWord()) {
                    faults.report(Code.JAVA, name, name.text() + " stands for a name, not for a type");
                } else if (isExceptionPack(name) && !signature.thrown().contains(type)) {
                    faults.report(
                            Code.JAVA,
                            name,
                            name.text() + " stands for a throws clause, so a header can have it only after 'throws'");
                }
            }
        }
    }

    private void checkOnePack(List<TypeSyntax> list, String what) {
        list.stream()
                .filter(type -> block.packOf(type) != null)
                .skip(1)
                .findFirst()
                .ifPresent(second -> faults.report(Code.JAVA, second.first(), what + " can hold only one pack"));
    }

    private void rejectPacks(TypeSyntax type, String place) {
        for (Token name : type.simpleNames()) {
            BlockSyntax.Variable variable = block.variable(name.text());
            if (variable != null && variable.isPack()) {
                faults.report(
                        Code.JAVA,
                        name,
                        "the pack " + name.text() + " stands for a list of types, so it cannot be " + place);
            }
        }
    }

    private boolean isExceptionPack(Token name) {
        BlockSyntax.Variable variable = block.variable(name.text());
        return variable != null && roles.kindOf(variable) == TypeVar.Kind.EXCEPTIONS;
    }
}
