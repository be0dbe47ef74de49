package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.Flags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ArrayTypeReference;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.FunctionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Initializer;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.ast.SingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeParameter;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.jspecify.annotations.Nullable;

/**
 * Ecj takes a lambda in a static method for a static member, so it refuses the method's type variables in a local class
 * there. These uses get an alias, which ecj finds in the file's scope. Every body of an aspect is such a method.
 */
final class TypeVariableAliases {
    /** The first of a long run of letters that Java allows in names. */
    private static final char FIRST_MARK = 0x3400;

    private final CompilationUnitDeclaration unit;
    private char mark = FIRST_MARK;

    private TypeVariableAliases(CompilationUnitDeclaration unit) {
        this.unit = unit;
    }

    /** For a unit whose signatures are resolved, and whose bodies are only parsed. */
    static void addTo(CompilationUnitDeclaration unit) {
        if (unit.scope != null && !unit.ignoreFurtherInvestigation) {
            Grafts.listOf(unit.types).forEach(new TypeVariableAliases(unit)::addTo);
        }
    }

    private void addTo(TypeDeclaration type) {
        Grafts.listOf(type.memberTypes).forEach(this::addTo);
        for (AbstractMethodDeclaration method : Grafts.listOf(type.methods)) {
            if (method.isStatic() && method.scope != null) {
                Grafts.listOf(method.typeParameters()).forEach(variable -> addTo(method, variable));
            }
        }
    }

    private void addTo(AbstractMethodDeclaration method, TypeParameter variable) {
        Uses uses = new Uses(variable.name);
        Grafts.listOf(method.statements).forEach(statement -> statement.traverse(uses, method.scope));
        if (uses.refused.isEmpty() || Character.isSurrogate(variable.name[0])) {
            return;
        }
        if (variable.binding != null && method.binding != null && !uses.mayBeShadowed(method.scope)) {
            // It has the length of the name, so that no position moves.
            char[] alias = variable.name.clone();
            alias[0] = unusedMark();
            unit.scope.typeOrPackageCache.put(alias, variable.binding);
            uses.refused.forEach(use -> use.respell(alias));
        }
    }

    private char unusedMark() {
        char[] text = unit.compilationResult.compilationUnit.getContents();
        while (CharOperation.contains(mark, text)) {
            mark++;
        }
        return mark++;
    }

    /** @param around the lambdas and method references, which ecj parses again from their text to infer types */
    private record Use(Expression name, List<FunctionalExpression> around) {
        void respell(char[] alias) {
            if (name instanceof SingleTypeReference type) {
                type.token = alias;
            } else {
                ((SingleNameReference) name).token = alias;
            }
            for (FunctionalExpression function : around) {
                int at = function.text == null ? -1 : name.sourceStart - function.sourceStart;
                if (at >= 0 && function.text[at] != '\\') {
                    function.text[at] = alias[0];
                }
            }
        }
    }

    /** The uses of one name in a method's body. It leaves out static members, where Java refuses the variable too. */
    private static final class Uses extends ASTVisitor {
        private final char[] name;
        private final List<Use> refused = new ArrayList<>();
        private final List<TypeReference> supertypes = new ArrayList<>();
        private final Deque<FunctionalExpression> functions = new ArrayDeque<>();
        private boolean isDeclaredAgain;

        /** The named classes around the walk that lie in a lambda. */
        private final Deque<TypeDeclaration> classes = new ArrayDeque<>();

        Uses(char[] name) {
            this.name = name;
        }

        /** Whether the name may mean another type somewhere in the body. */
        boolean mayBeShadowed(MethodScope scope) {
            return isDeclaredAgain
                    || supertypes.stream()
                            .map(TypeReference::getTypeName)
                            .anyMatch(above -> scope.getType(above, above.length) instanceof ReferenceBinding type
                                    && type.isValidBinding()
                                    && scope.findMemberType(name, type) != null);
        }

        @Override
        public boolean visit(LambdaExpression lambda, @Nullable BlockScope scope) {
            functions.push(lambda);
            return true;
        }

        @Override
        public void endVisit(LambdaExpression lambda, @Nullable BlockScope scope) {
            functions.pop();
        }

        @Override
        public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
            functions.push(reference);
            if (reference.lhs instanceof SingleNameReference receiver) {
                note(receiver, receiver.token);
            }
            return true;
        }

        @Override
        public void endVisit(ReferenceExpression reference, @Nullable BlockScope scope) {
            functions.pop();
        }

        @Override
        public boolean visit(TypeDeclaration type, @Nullable BlockScope scope) {
            if (type.allocation == null && !functions.isEmpty()) {
                classes.push(type);
            }
            return enter(type);
        }

        @Override
        public void endVisit(TypeDeclaration type, @Nullable BlockScope scope) {
            classes.remove(type);
        }

        @Override
        public boolean visit(TypeDeclaration member, @Nullable ClassScope scope) {
            return enter(member);
        }

        private boolean enter(TypeDeclaration type) {
            isDeclaredAgain |= CharOperation.equals(name, type.name);
            Stream.ofNullable(type.allocation == null ? type.superclass : type.allocation.type)
                    .forEach(supertypes::add);
            supertypes.addAll(Grafts.listOf(type.superInterfaces));
            return TypeDeclaration.kind(type.modifiers) == TypeDeclaration.CLASS_DECL
                    && (type.modifiers & Flags.STATIC) == 0;
        }

        @Override
        public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
            return !method.isStatic();
        }

        @Override
        public boolean visit(FieldDeclaration field, @Nullable MethodScope scope) {
            return !field.isStatic();
        }

        @Override
        public boolean visit(Initializer block, @Nullable MethodScope scope) {
            return !block.isStatic();
        }

        @Override
        public boolean visit(TypeParameter other, @Nullable BlockScope scope) {
            isDeclaredAgain |= CharOperation.equals(name, other.name);
            return true;
        }

        @Override
        public boolean visit(TypeParameter other, @Nullable ClassScope scope) {
            return visit(other, (BlockScope) null);
        }

        @Override
        public boolean visit(SingleTypeReference type, @Nullable BlockScope scope) {
            return note(type, type.token);
        }

        @Override
        public boolean visit(SingleTypeReference type, @Nullable ClassScope scope) {
            return note(type, type.token);
        }

        @Override
        public boolean visit(ArrayTypeReference type, @Nullable BlockScope scope) {
            return note(type, type.token);
        }

        @Override
        public boolean visit(ArrayTypeReference type, @Nullable ClassScope scope) {
            return note(type, type.token);
        }

        private boolean note(Expression use, char[] token) {
            if (!classes.isEmpty() && CharOperation.equals(name, token)) {
                refused.add(new Use(use, List.copyOf(functions)));
            }
            return true;
        }
    }
}
