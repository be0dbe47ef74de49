package io.morphweave.lang.internal.contracts.declarations;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.jdt.ConstructorCalls;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.FileSyntax;
import io.morphweave.lang.internal.syntax.Landmarks;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.AbstractVariableDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Block;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ExplicitConstructorCall;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ForStatement;
import org.eclipse.jdt.internal.compiler.ast.ForeachStatement;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.SwitchStatement;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.jspecify.annotations.Nullable;

/** Walks a file's unresolved syntax tree for the declarations that can have a refined type. */
final class Declarations extends ASTVisitor {
    private final ContractFile file;
    private final Landmarks marks;
    private final LoweredText text;
    private final Uses uses;
    private final Routines routines;
    private final Refinements refinements;

    /** By where it starts, the type that the variables of one declaration share. */
    private final Map<Integer, Snippet> types = new HashMap<>();

    private Declarations(TypeNames names, Uses uses, Refinements refinements) {
        this.file = names.file();
        this.marks = file.landmarks();
        this.text = names.unit().text();
        this.uses = uses;
        this.routines = new Routines(names, uses, refinements);
        this.refinements = refinements;
    }

    static void claim(TypeNames names, FileSyntax syntax, Uses uses, Refinements refinements) {
        Declarations walk = new Declarations(names, uses, refinements);
        for (BlockSyntax block : syntax.blocks()) {
            for (DeclarationSyntax declaration : block.declarations()) {
                if (declaration.kind() == Declaration.Kind.ADD_FIELD) {
                    Fields.claimAdded(walk.file, syntax, block, declaration, uses, refinements);
                } else if (!declaration.kind().isOnClass() && declaration.reason() == null) {
                    walk.routines.declaration(declaration);
                }
            }
        }
        names.unit().ast().traverse(walk, names.unit().ast().scope, false);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        return members(type);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable ClassScope scope) {
        return members(type);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable BlockScope scope) {
        return members(type);
    }

    private boolean members(TypeDeclaration type) {
        for (FieldDeclaration field : listOf(type.fields)) {
            if (field.type != null && isWritten(field.sourceStart)) {
                int end = marks.next(text.toSource(field.sourceStart), ";").end();
                field(type, field, field.modifiers, end);
            }
        }
        for (AbstractMethodDeclaration method : listOf(type.methods)) {
            locals(method.statements, null);
            if (isWritten(method) && !method.isAnnotationMethod() && !method.isCompactConstructor()) {
                routines.method(type, method, List.copyOf(listOf(method.arguments)));
            }
        }
        if (type.isRecord()) {
            components(type, List.copyOf(listOf(type.recordComponents)));
        }
        return true;
    }

    /** A component is a parameter of the canonical constructor, unless that has parameters of its own. */
    private void components(TypeDeclaration record, List<AbstractVariableDeclaration> components) {
        Span header = marks.bracketed(marks.next(text.toSource(record.sourceStart), "("));
        int end = marks.bracketed(marks.next(header.end(), "{")).end() - 1;
        for (AbstractMethodDeclaration method : listOf(record.methods)) {
            if (method.isCompactConstructor()) {
                routines.method(record, method, components);
                return;
            }
            // Every other constructor of a record calls one with this(...).
            if (method instanceof ConstructorDeclaration constructor && isWritten(method) && !delegates(constructor)) {
                components.forEach(component -> field(record, component, Flags.PRIVATE, end));
                return;
            }
        }
        routines.implicitConstructor(record, components, end);
    }

    private static boolean delegates(ConstructorDeclaration constructor) {
        ExplicitConstructorCall call = ConstructorCalls.of(constructor);
        return call != null && !call.isSuperAccess();
    }

    private void field(TypeDeclaration owner, AbstractVariableDeclaration declared, int modifiers, int after) {
        Variable field = variable(declared, Variable.Kind.FIELD, -1);
        if (field != null) {
            Fields.add(file, field, owner, modifiers, after);
        }
    }

    @Override
    public boolean visit(Block block, @Nullable BlockScope scope) {
        return locals(block.statements, null);
    }

    @Override
    public boolean visit(SwitchStatement choice, @Nullable BlockScope scope) {
        return locals(choice.statements, null);
    }

    @Override
    public boolean visit(SwitchExpression choice, @Nullable BlockScope scope) {
        return locals(choice.statements, null);
    }

    @Override
    public boolean visit(ForStatement loop, @Nullable BlockScope scope) {
        return locals(loop.initializations, loop);
    }

    @Override
    public boolean visit(ForeachStatement loop, @Nullable BlockScope scope) {
        if (loop.elementVariable.type == null
                || uses.claim(loop.elementVariable.type).isPlain()) {
            return true;
        }
        Span body = marks.bodyOfLoop(text.toSource(loop.sourceStart));
        Variable element = variable(loop.elementVariable, Variable.Kind.ELEMENT, body.start());
        if (element != null) {
            sampleIn(body, element.contract());
        }
        return true;
    }

    private boolean locals(Statement @Nullable [] statements, @Nullable ForStatement loop) {
        for (Statement statement : listOf(statements)) {
            if (statement instanceof LocalDeclaration local && local.type != null && isWritten(local.sourceStart)) {
                boolean isFirst = !types.containsKey(uses.startOf(local.type));
                Variable variable = variable(local, Variable.Kind.LOCAL, -1);
                if (variable != null && isFirst && loop != null) {
                    sampleIn(marks.bodyOfLoop(text.toSource(loop.sourceStart)), variable.contract());
                } else if (variable != null && isFirst) {
                    int start = text.toSource(local.declarationSourceStart);
                    file.add(edits -> edits.open(start, Samples.of(variable.contract())));
                }
            }
        }
        return true;
    }

    private void sampleIn(Span statement, Contract contract) {
        file.add(edits -> {
            edits.open(statement.start(), Snippet.of("{").plus(Samples.of(contract)));
            edits.close(statement.end(), "}");
        });
    }

    private @Nullable Variable variable(AbstractVariableDeclaration declared, Variable.Kind kind, int entry) {
        int name = text.toSource(declared.sourceStart);
        Snippet type = types.computeIfAbsent(uses.startOf(declared.type), start -> uses.baseOf(start, name));
        Contract contract = uses.claim(declared.type);
        if (contract.isPlain()) {
            return null;
        }
        Variable variable = new Variable(file.file(), name, kind, new String(declared.name), type, contract, entry);
        refinements.variables().add(variable);
        return variable;
    }

    private boolean isWritten(AbstractMethodDeclaration method) {
        return !method.isClinit() && !method.isDefaultConstructor() && isWritten(method.sourceStart);
    }

    private boolean isWritten(int name) {
        return !text.isGenerated(name);
    }

    private static <T> List<T> listOf(T @Nullable [] nodes) {
        return nodes == null ? List.of() : List.of(nodes);
    }
}
