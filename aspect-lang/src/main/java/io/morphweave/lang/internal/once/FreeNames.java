package io.morphweave.lang.internal.once;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.once.Need;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
import org.eclipse.jdt.internal.compiler.lookup.CaptureBinding;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.jspecify.annotations.Nullable;

/** The Java names that a resolved expression takes from the code around it. Its sites tell their own. */
public final class FreeNames extends ASTVisitor {
    /** A free name at a lowered offset. */
    public record Use(Need need, int offset) {}

    private final Surroundings around;
    private final List<Use> uses = new ArrayList<>();
    private final Set<TypeBinding> declaredInside = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<TypeVar> inValue = new LinkedHashSet<>();

    /** The index, among the classes around, of the innermost whose object is used. */
    private int innermostObject = Integer.MAX_VALUE;

    /** The value's type counts too: inference may have put variables in it that nobody wrote. */
    public FreeNames(Surroundings around, Expression value) {
        this.around = around;
        value.traverse(this, around.scope());
        for (TypeBinding leaf : TypeLeaves.of(value.resolvedType, around.call().resolvedType)) {
            int before = uses.size();
            TypeVar variable = noteLeaf(leaf, value.sourceStart);
            if (variable != null && uses.size() > before) {
                inValue.add(variable);
            }
            for (int i = before; i < uses.size(); i++) {
                Need need = uses.get(i).need();
                uses.set(
                        i,
                        new Use(
                                new Need(need.name() + ", in the type of this value,", need.scope(), need.depth()),
                                value.sourceStart));
            }
        }
    }

    public List<Use> uses() {
        return uses;
    }

    /** The variables of the match in the value's type. */
    public List<TypeVar> inValue() {
        return List.copyOf(inValue);
    }

    /** The innermost class around whose {@code this} is used; null if there is none, or it is only a body's target. */
    public @Nullable ReferenceBinding objectClass() {
        return innermostObject == Integer.MAX_VALUE ? null : around.classes().get(innermostObject);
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
                uses.add(new Use(Need.ofObject("this"), name.sourceStart));
            } else if (!word.startsWith(Template.CONTEXT) && !around.isInside(local.declaration.sourceStart)) {
                uses.add(new Use(
                        Need.ofOneRun((local.isParameter() ? "the parameter " : "the local variable ") + word),
                        name.sourceStart));
            }
        } else if (name.binding instanceof FieldBinding field && !field.isStatic() && isUnqualified) {
            noteObject(name.actualReceiverType, "the field " + new String(field.name), name.sourceStart);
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
            noteObject(call.actualReceiverType, "the method " + new String(call.selector), call.sourceStart);
        }
        return true;
    }

    @Override
    public boolean visit(ThisReference self, @Nullable BlockScope scope) {
        return self.isImplicitThis() || noteObject(self.resolvedType, "this", self.sourceStart);
    }

    @Override
    public boolean visit(QualifiedThisReference self, @Nullable BlockScope scope) {
        return !noteObject(self.resolvedType, "this", self.sourceStart);
    }

    @Override
    public boolean visit(SuperReference self, @Nullable BlockScope scope) {
        return scope == null || noteObject(scope.enclosingSourceType(), "super", self.sourceStart);
    }

    @Override
    public boolean visit(QualifiedSuperReference self, @Nullable BlockScope scope) {
        TypeBinding named = self.qualification.resolvedType;
        return !noteObject(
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
                    .ifPresent(each ->
                            noteObject(each, "the inner class " + new String(created.sourceName()), type.sourceStart));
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
        declaredInside.add(parameter.binding);
        return true;
    }

    @Override
    public boolean visit(TypeParameter parameter, @Nullable ClassScope scope) {
        declaredInside.add(parameter.binding);
        return true;
    }

    /** Types that the lowering wrote, such as a loop's phantom, name all variables in sight. */
    private boolean noteType(@Nullable TypeBinding type, ASTNode written) {
        if (type != null && around.isWritten(written)) {
            noteLeaf(type.leafComponentType(), written.sourceStart);
        }
        return true;
    }

    /** Gives the variable of the match that the type is, if it is one. */
    private @Nullable TypeVar noteLeaf(TypeBinding leaf, int offset) {
        TypeVar variable = around.variableOf(leaf);
        String name = new String(leaf.sourceName());
        if (variable != null) {
            around.binders().needsOf(variable).forEach(need -> uses.add(new Use(need, offset)));
        } else if (leaf instanceof CaptureBinding capture) {
            if (capture.wildcard != null && !around.isInside(capture.end)) {
                uses.add(new Use(
                        Need.ofOneRun("the unknown type " + new String(capture.wildcard.shortReadableName())), offset));
            }
        } else if (leaf instanceof TypeVariableBinding parameter && !declaredInside.contains(parameter.prototype())) {
            if (parameter.declaringElement instanceof ReferenceBinding owner) {
                noteObject(owner, "the type parameter " + name, offset);
            } else {
                uses.add(new Use(Need.ofOneRun("the type parameter " + name), offset));
            }
        } else if (leaf.erasure() instanceof LocalTypeBinding local
                && !local.isStatic()
                && !around.isInside(local.sourceStart)) {
            uses.add(new Use(Need.ofOneRun("the local class " + name), offset));
        }
        return variable;
    }

    /** The object of a class that the expression itself declares is not free. */
    private boolean noteObject(@Nullable TypeBinding type, String name, int offset) {
        for (int i = 0; type != null && i < around.classes().size(); i++) {
            if (TypeBinding.equalsEquals(around.classes().get(i).erasure(), type.erasure())) {
                uses.add(new Use(Need.ofObject(name), offset));
                innermostObject = Math.min(innermostObject, i);
            }
        }
        return true;
    }
}
