package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Routine;
import io.morphweave.lang.internal.contracts.StoredSignatures;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.source.Fragment;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.Landmarks;
import io.morphweave.lang.internal.syntax.RefinedSyntax;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.AbstractVariableDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeParameter;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;

/** Claims the refined types in the headers of one file's methods, constructors and declarations. */
final class Routines {
    private final ContractFile file;
    private final Landmarks marks;
    private final LoweredText text;
    private final Uses uses;
    private final Refinements refinements;

    Routines(TypeNames names, Uses uses, Refinements refinements) {
        this.file = names.file();
        this.marks = file.landmarks();
        this.text = names.unit().text();
        this.uses = uses;
        this.refinements = refinements;
    }

    /** @param parameters for a compact constructor, the record's components */
    void method(TypeDeclaration owner, AbstractMethodDeclaration method, List<AbstractVariableDeclaration> parameters) {
        int name = text.toSource(method.sourceStart);
        Token opening = marks.next(name, "{", ";");
        int entry = opening.is("{") ? opening.end() : -1;
        if (method instanceof ConstructorDeclaration constructor
                && constructor.constructorCall != null
                && !constructor.constructorCall.isImplicitSuper()) {
            entry = marks.next(entry, ";").end();
        }
        TypeReference result = method instanceof MethodDeclaration named ? named.returnType : null;
        Routine routine = new Routine(
                file.file(),
                name,
                new String(method.selector),
                text.toSource(method.declarationSourceStart),
                variables(parameters, entry),
                result == null ? Snippet.of("void") : uses.baseOf(uses.startOf(result), name),
                result == null ? Contract.NONE : uses.claim(result),
                entry,
                entry < 0 ? -1 : marks.bracketed(opening).end() - 1,
                null);
        if (add(routine)) {
            file.add(edits -> edits.open(routine.start(), StoredSignatures.annotation(routine.signature())));
            if (routine.hasBody()) {
                file.add(edits -> edits.open(routine.entry(), Samples.of(routine)));
            } else if (Samples.isNeeded(routine)) {
                Snippet header = twinOf(owner, method, name);
                file.add(edits -> edits.close(
                        opening.end(),
                        header.plus(" {").plus(Samples.of(routine)).plus("}")));
            }
        }
    }

    /** The header of a method with the same names in scope as one that has no body. */
    private Snippet twinOf(TypeDeclaration owner, AbstractMethodDeclaration method, int name) {
        boolean inInterface = TypeDeclaration.kind(owner.modifiers) == TypeDeclaration.INTERFACE_DECL;
        Snippet header = Snippet.of(inInterface ? " default " : method.isStatic() ? " private static " : " private ");
        TypeParameter[] variables = method.typeParameters();
        if (variables != null && method instanceof MethodDeclaration named) {
            int first = text.toSource(variables[0].declarationSourceStart);
            header = header.plus("<").plus(Snippet.quoting(first, uses.startOf(named.returnType)));
        }
        Span parameters = marks.bracketed(marks.next(name, "("));
        return header.plus(" void " + ContractNames.checkOf(owner.name, name))
                .plus(Snippet.quoting(parameters.start(), parameters.end()));
    }

    /** Gives a record a compact constructor, if its components need one. */
    void implicitConstructor(TypeDeclaration record, List<AbstractVariableDeclaration> components, int end) {
        String name = new String(record.name);
        int offset = text.toSource(record.sourceStart);
        Routine routine = new Routine(
                file.file(),
                offset,
                name,
                end,
                variables(components, end),
                Snippet.of("void"),
                Contract.NONE,
                end,
                end,
                null);
        if (add(routine)) {
            String access = ASTNode.printModifiers(record.modifiers & Flags.ACCESS, new StringBuilder())
                    .toString();
            boolean isInherited = access.isEmpty() && record.binding != null && record.binding.isPublic();
            file.add(edits -> {
                String header = StoredSignatures.annotation(routine.signature()) + (isInherited ? "public " : access);
                edits.replace(end, end, List.of(new Fragment(header + name + " {", offset)));
                edits.open(end, Samples.of(routine));
                edits.replace(end, end + 1, "} }");
            });
        }
    }

    private List<Variable> variables(List<AbstractVariableDeclaration> parameters, int entry) {
        List<Variable> variables = new ArrayList<>();
        for (AbstractVariableDeclaration parameter : parameters) {
            int name = text.toSource(parameter.sourceStart);
            Snippet type =
                    uses.baseOf(uses.startOf(parameter.type), name).plus("[]".repeat(parameter.type.extraDimensions()));
            variables.add(parameter(marks.at(name), type, uses.claim(parameter.type), entry));
        }
        return variables;
    }

    private Variable parameter(Token name, Snippet type, Contract contract, int entry) {
        return new Variable(file.file(), name.start(), Variable.Kind.PARAMETER, name.text(), type, contract, entry);
    }

    void declaration(DeclarationSyntax declaration) {
        TypeSyntax result = declaration.signature().result();
        int name = declaration.name().start();
        int entry = declaration.hasBody() ? declaration.bodySpan().start() + 1 : -1;
        List<Variable> parameters = new ArrayList<>();
        for (int i = 0; i < declaration.parameterNames().size(); i++) {
            Span type = Span.of(declaration.signature().parameters().get(i).tokens());
            Token parameter = declaration.parameterNames().get(i);
            parameters.add(
                    parameter(parameter, uses.baseOf(type.start(), type.end()), uses.claim(type.start()), entry));
        }
        Span type = Span.of(result.tokens());
        Routine routine = new Routine(
                file.file(),
                name,
                declaration.name().text(),
                declaration.span().start(),
                parameters,
                uses.baseOf(type.start(), type.end()),
                uses.claim(type.start()),
                entry,
                entry < 0 ? -1 : declaration.bodySpan().end() - 1,
                declaration);
        if (add(routine) && routine.hasBody()) {
            file.add(edits -> edits.open(entry, Samples.of(routine)));
        } else if (Samples.isNeeded(routine)) {
            refinements.reject(file.error(
                            Code.UNSUPPORTED,
                            name,
                            "a predicate in the header of an added or generated method without a body is not supported")
                    .withFix("name the refined type with 'type', and write that name"));
        }
    }

    private boolean add(Routine routine) {
        if (routine.signature().isPlain()) {
            return false;
        }
        List<Variable> parameters = routine.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            for (RefinedSyntax type : Uses.inlineIn(List.of(parameters.get(i).contract()))) {
                rejectUses(type, parameters.subList(i, parameters.size()));
            }
        }
        refinements.routines().add(routine);
        return true;
    }

    private void rejectUses(RefinedSyntax type, List<Variable> later) {
        for (Token name : type.freeNames()) {
            if (later.stream().anyMatch(parameter -> name.is(parameter.name()))) {
                refinements.reject(file.error(
                                Code.JAVA,
                                name.start(),
                                "a parameter's predicate can mention only earlier parameters, and " + name.text()
                                        + " is none")
                        .withFix(
                                name.is(later.get(0).name())
                                        ? "write " + type.binder().text() + " for the value"
                                        : "move the condition to the type of " + name.text()));
            }
        }
    }
}
