package io.morphweave.lang.internal.contracts;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.LoweredText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Block;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.RecordComponent;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;
import org.jspecify.annotations.Nullable;

/** Connects the declarations and predicates of one file to what a round of ecj has made of them. */
final class Binder extends ASTVisitor {
    private final Refinements refinements;
    private final LoweredText text;
    private final Map<Integer, Routine> routines = new HashMap<>();
    private final Map<Integer, Variable> variables = new HashMap<>();
    private final Set<Clause> inSignatures = new HashSet<>();

    private Binder(Refinements refinements, LoweredText text) {
        this.refinements = refinements;
        this.text = text;
        for (Routine routine : refinements.routines()) {
            if (routine.file().equals(text.file())) {
                routines.put(routine.offset(), routine);
                routine.signature().all().stream()
                        .flatMap(contract -> contract.all().stream())
                        .filter(refined -> refined.inline() != null)
                        .forEach(refined -> inSignatures.add(refined.last()));
            }
        }
        refinements.variables().stream()
                .filter(variable -> variable.file().equals(text.file()))
                .forEach(variable -> variables.put(variable.offset(), variable));
    }

    static void bind(EcjRun.Unit unit, Refinements refinements) {
        Binder binder = new Binder(refinements, unit.text());
        if (!binder.routines.isEmpty()
                || !binder.variables.isEmpty()
                || refinements.hasClauses(unit.text().file())) {
            unit.ast().traverse(binder, unit.ast().scope, false);
        }
    }

    @Override
    public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
        return bind(method);
    }

    @Override
    public boolean visit(ConstructorDeclaration constructor, @Nullable ClassScope scope) {
        return bind(constructor);
    }

    private boolean bind(AbstractMethodDeclaration method) {
        Routine routine = routines.get(text.toSource(method.sourceStart));
        if (routine != null && method.binding != null && method.scope != null) {
            refinements.bind(method.binding, routine);
            for (Variable parameter : routine.parameters()) {
                bind(method.scope.findVariable(parameter.name().toCharArray()), parameter);
            }
        }
        return true;
    }

    @Override
    public boolean visit(LocalDeclaration local, @Nullable BlockScope scope) {
        if (!text.isGenerated(local.sourceStart) || Template.VALUE.equals(new String(local.name))) {
            bind(local.binding, variables.get(text.toSource(local.sourceStart)));
        }
        return true;
    }

    @Override
    public boolean visit(FieldDeclaration field, @Nullable MethodScope scope) {
        bind(field.binding, variables.get(text.toSource(field.sourceStart)));
        return true;
    }

    @Override
    public boolean visit(RecordComponent component, @Nullable BlockScope scope) {
        if (component.binding != null) {
            FieldBinding field = component.binding.declaringRecord.getField(component.name, true);
            bind(field, variables.get(text.toSource(component.sourceStart)));
        }
        return true;
    }

    private void bind(@Nullable VariableBinding binding, @Nullable Variable variable) {
        if (binding != null && variable != null) {
            refinements.bind(binding, variable);
        }
    }

    /** A predicate's sample is a block that declares a value, and a boolean whose name says which predicate it is. */
    @Override
    public boolean visit(Block block, @Nullable BlockScope scope) {
        if (block.statements != null
                && block.statements.length == 2
                && block.statements[0] instanceof LocalDeclaration value
                && block.statements[1] instanceof LocalDeclaration test
                && text.isGenerated(test.sourceStart)
                && new String(test.name).startsWith(ContractNames.SAMPLE)
                && value.binding != null) {
            int start = Integer.parseInt(new String(test.name).substring(ContractNames.SAMPLE.length()));
            Clause clause = refinements.clauseAt(text.file(), start);
            if (clause != null) {
                List<LocalVariableBinding> parameters =
                        inSignatures.contains(clause) ? parametersOf(block.scope.methodScope()) : List.of();
                clause.resolve(new Clause.Resolved(test.initialization, value.binding, parameters));
            }
        }
        return true;
    }

    private static List<LocalVariableBinding> parametersOf(MethodScope method) {
        return Arrays.stream(method.locals, 0, method.localIndex)
                .filter(local -> local.isParameter()
                        && !Set.of(Template.THIS, Template.CONTEXT).contains(new String(local.name)))
                .toList();
    }
}
