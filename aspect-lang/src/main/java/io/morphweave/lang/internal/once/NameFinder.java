package io.morphweave.lang.internal.once;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.typesystem.internal.once.Need;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.ArrayTypeReference;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedAllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedSuperReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedThisReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.ast.SingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.SuperReference;
import org.eclipse.jdt.internal.compiler.ast.ThisReference;
import org.eclipse.jdt.internal.compiler.ast.TypeParameter;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.jspecify.annotations.Nullable;

/** Walks a resolved expression for the variables, objects and types that it names. */
final class NameFinder extends ASTVisitor {
    private final Surroundings around;
    private final FreeNames found;

    NameFinder(Surroundings around, FreeNames found) {
        this.around = around;
        this.found = found;
    }

    @Override
    public boolean visit(SingleNameReference name, @Nullable BlockScope scope) {
        return noteName(name, true);
    }

    @Override
    public boolean visit(QualifiedNameReference name, @Nullable BlockScope scope) {
        return noteName(name, name.indexOfFirstFieldBinding == 1);
    }

    private boolean noteName(NameReference name, boolean isUnqualified) {
        if (name.binding instanceof LocalVariableBinding local) {
            String word = new String(local.name);
            if (word.equals(Template.THIS)) {
                found.add(Need.ofObject("this"), name.sourceStart);
            } else if (!word.startsWith(Template.CONTEXT) && !around.isInside(local.declaration.sourceStart)) {
                found.add(
                        Need.ofOneRun((local.isParameter() ? "the parameter " : "the local variable ") + word),
                        name.sourceStart);
            }
        } else if (name.binding instanceof FieldBinding field && !field.isStatic() && isUnqualified) {
            found.noteObject(name.actualReceiverType, "the field " + new String(field.name), name.sourceStart);
        } else if (name.binding instanceof TypeVariableBinding variable) {
            noteType(variable, name);
        }
        return true;
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        if (call.receiver.isImplicitThis()
                && call.binding != null
                && call.binding.isValidBinding()
                && !call.binding.isStatic()) {
            found.noteObject(call.actualReceiverType, "the method " + new String(call.selector), call.sourceStart);
        }
        return true;
    }

    @Override
    public boolean visit(ThisReference self, @Nullable BlockScope scope) {
        return self.isImplicitThis() || found.noteObject(self.resolvedType, "this", self.sourceStart);
    }

    @Override
    public boolean visit(QualifiedThisReference self, @Nullable BlockScope scope) {
        return !found.noteObject(self.resolvedType, "this", self.sourceStart);
    }

    @Override
    public boolean visit(SuperReference self, @Nullable BlockScope scope) {
        return scope == null || found.noteObject(scope.enclosingSourceType(), "super", self.sourceStart);
    }

    @Override
    public boolean visit(QualifiedSuperReference self, @Nullable BlockScope scope) {
        TypeBinding named = self.qualification.resolvedType;
        return !found.noteObject(
                scope != null && named != null && named.isInterface() ? scope.enclosingSourceType() : named,
                "super",
                self.sourceStart);
    }

    @Override
    public boolean visit(AllocationExpression creation, @Nullable BlockScope scope) {
        return noteCreation(creation.type);
    }

    @Override
    public boolean visit(QualifiedAllocationExpression creation, @Nullable BlockScope scope) {
        return creation.enclosingInstance != null || noteCreation(creation.type);
    }

    @Override
    public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
        return !reference.isConstructorReference() || noteCreation(reference.lhs);
    }

    /** An object of an inner class holds on to the one around it, and that of a local class to local variables. */
    private boolean noteCreation(@Nullable Expression type) {
        if (type != null && type.resolvedType instanceof ReferenceBinding created && !created.isStatic()) {
            ReferenceBinding outer = created.isMemberType() ? created.enclosingType() : null;
            around.classes().stream()
                    .filter(each -> outer != null && each.isCompatibleWith(outer.erasure()))
                    .findFirst()
                    .ifPresent(each -> found.noteObject(
                            each, "the inner class " + new String(created.sourceName()), type.sourceStart));
            noteType(created, type);
        }
        return true;
    }

    @Override
    public boolean visit(SingleTypeReference type, @Nullable BlockScope scope) {
        return noteType(type.resolvedType, type);
    }

    @Override
    public boolean visit(SingleTypeReference type, @Nullable ClassScope scope) {
        return noteType(type.resolvedType, type);
    }

    @Override
    public boolean visit(ArrayTypeReference type, @Nullable BlockScope scope) {
        return noteType(type.resolvedType, type);
    }

    @Override
    public boolean visit(ArrayTypeReference type, @Nullable ClassScope scope) {
        return noteType(type.resolvedType, type);
    }

    @Override
    public boolean visit(TypeParameter parameter, @Nullable BlockScope scope) {
        found.declareInside(parameter.binding);
        return true;
    }

    @Override
    public boolean visit(TypeParameter parameter, @Nullable ClassScope scope) {
        found.declareInside(parameter.binding);
        return true;
    }

    /** Types that the lowering wrote, such as a loop's phantom, name all variables in sight. */
    private boolean noteType(@Nullable TypeBinding type, ASTNode written) {
        if (type != null && around.isWritten(written)) {
            found.noteLeaf(type.leafComponentType(), written.sourceStart);
        }
        return true;
    }
}
