package io.morphweave.typesystem.internal.match;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.PartialView;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that a match gives to a block's variables. Immutable. */
public final class Bindings {
    public static final Bindings EMPTY = new Bindings(null, "", "");

    // A chain, not a map: a match binds a handful of variables and most attempts fail early.
    private final @Nullable Bindings rest;
    private final Object key;
    private final Object value;

    private Bindings(@Nullable Bindings rest, Object key, Object value) {
        this.rest = rest;
        this.key = key;
        this.value = value;
    }

    public Bindings with(TypeVar variable, Type type) {
        return new Bindings(this, variable, type);
    }

    public Bindings withName(String variable, Name name) {
        return new Bindings(this, variable, name);
    }

    public Bindings withAnnotation(String binding, Annotation annotation) {
        return new Bindings(this, "@" + binding, annotation);
    }

    /** Notes that the member which the use stands for is known only in part. */
    public Bindings withView(Operation.MemberUse use, PartialView view) {
        return new Bindings(this, use, view);
    }

    public @Nullable PartialView view(Operation.MemberUse use) {
        return (PartialView) find(use);
    }

    public boolean hasViews() {
        return value instanceof PartialView || (rest != null && rest.hasViews());
    }

    public @Nullable Type type(TypeVar variable) {
        return (Type) find(variable);
    }

    public @Nullable Name name(String variable) {
        return (Name) find(variable);
    }

    public @Nullable Annotation annotation(String binding) {
        return (Annotation) find("@" + binding);
    }

    /** The name with its variable, if that is bound, filled in. */
    public Name apply(Name name) {
        Name base = name.isVariable() ? name(name.base()) : null;
        return base == null ? name : new Name(name.prefix() + base.prefix(), base.base(), base.isVariable());
    }

    /** The type with the bound variables filled in. It may be primitive, void or a list. */
    public Type apply(Type type) {
        return new Substitution(this::type).apply(type);
    }

    /** The signature with the bound variables filled in and packs spread. */
    public Signature apply(Signature signature) {
        return new Substitution(this::type).apply(signature);
    }

    /** The parameter list with the bound variables filled in and packs spread. */
    public List<Type> spread(List<Type> types) {
        return new Substitution(this::type).spread(types);
    }

    /** The bound names and erased types, as a text that is the same in every run. */
    public String key() {
        StringBuilder key = new StringBuilder();
        for (Bindings at = this; at.rest != null; at = at.rest) {
            if (at.value instanceof Name name) {
                key.append(name.prefix()).append(name.base());
            } else if (at.value instanceof TypeList pack) {
                pack.types().forEach(type -> key.append(type.descriptor()));
            } else if (at.value instanceof Type type) {
                key.append(type.descriptor());
            }
            key.append(';');
        }
        return key.toString();
    }

    private @Nullable Object find(Object wanted) {
        for (Bindings at = this; at.rest != null; at = at.rest) {
            if (at.key.equals(wanted)) {
                return at.value;
            }
        }
        return null;
    }
}
