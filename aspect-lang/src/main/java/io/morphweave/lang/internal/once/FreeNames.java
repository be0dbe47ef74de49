package io.morphweave.lang.internal.once;

import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.once.Need;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.lookup.CaptureBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.jspecify.annotations.Nullable;

/** The Java names that a resolved expression takes from the code around it. Its sites tell their own. */
public final class FreeNames {
    /** A free name at a lowered offset. */
    public record Use(Need need, int offset) {}

    private final Surroundings around;
    private final List<Use> uses = new ArrayList<>();
    private final Set<TypeBinding> declaredInside = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<TypeVar> inValue = new LinkedHashSet<>();

    /** The index, among the classes around, of the innermost whose object is used. */
    private int innermostObject = Integer.MAX_VALUE;

    /** The value's type counts too: inference may have put variables in it that nobody wrote. */
    public static FreeNames in(Expression value, Surroundings around) {
        FreeNames found = new FreeNames(around);
        value.traverse(new NameFinder(around, found), around.scope());
        found.noteTypeOf(value);
        return found;
    }

    private FreeNames(Surroundings around) {
        this.around = around;
    }

    private void noteTypeOf(Expression value) {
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

    void add(Need need, int offset) {
        uses.add(new Use(need, offset));
    }

    void declareInside(TypeBinding parameter) {
        declaredInside.add(parameter);
    }

    /** Gives the variable of the match that the type is, if it is one. */
    @Nullable
    TypeVar noteLeaf(TypeBinding leaf, int offset) {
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

    /** The object of a class that the expression itself declares is not free. Answers true, so that a walk goes on. */
    boolean noteObject(@Nullable TypeBinding type, String name, int offset) {
        for (int i = 0; type != null && i < around.classes().size(); i++) {
            if (TypeBinding.equalsEquals(around.classes().get(i).erasure(), type.erasure())) {
                uses.add(new Use(Need.ofObject(name), offset));
                innermostObject = Math.min(innermostObject, i);
            }
        }
        return true;
    }
}
