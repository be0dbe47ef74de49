package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a site does. Its types are over the variables of the block around it. The use of a field with a parameter has no
 * code: it says that the body writes a value of that type to the field.
 */
public sealed interface Operation {
    /** The types of the operands after the receiver; a pack among them spreads. */
    default List<Type> parameters() {
        return List.of();
    }

    /** Runs the next advice or the original body. */
    record Proceed(@Override List<Type> parameters) implements Operation {}

    /**
     * Uses a member that a class declares itself.
     *
     * @param original whether this is {@code m$org}, which skips advice
     */
    record MemberUse(
            Type owner,
            Member.Kind kind,
            Name name,
            @Override List<Type> parameters,
            boolean original) implements Operation {
        /** The use as {@link Range#use} has it: neither {@code $org} nor a write. */
        public MemberUse withoutValue() {
            return new MemberUse(owner, kind, name, kind == Member.Kind.FIELD ? List.of() : parameters, false);
        }
    }

    /**
     * Uses a member that an aspect adds.
     *
     * @param target the receiver's type or supertype that the declaration's target covers
     * @param member the match that the member is generated from, for a declaration under a for
     */
    record AddedUse(
            String aspect,
            int declaration,
            Type target,
            @Nullable MemberUse member,
            @Override List<Type> parameters) implements Operation {}

    /** {@code super.m(u)} in a morphing class. The use's owner is the superclass. */
    record SuperUse(MemberUse use) implements Operation {
        @Override
        public List<Type> parameters() {
            return use.parameters();
        }
    }

    /** {@code nameof(m)}. */
    record MemberName(Name name) implements Operation {}

    /** {@code nameof(X)}. */
    record TypeName(TypeVar variable) implements Operation {}

    /** {@code X.class}. */
    record ClassLiteral(TypeVar variable) implements Operation {}

    /** {@code binding.element()}, for {@code @A as binding}. */
    record AnnotationElement(String binding, String element) implements Operation {}

    /** {@code a == b}, by value where the variable is primitive. Takes the two values. */
    record Same(TypeVar variable) implements Operation {}

    /** Opens {@code catch (E e)}: rethrows its one operand unless the pack holds a class of it. */
    record CatchFilter(TypeVar exceptions) implements Operation {}

    /** Starts a {@code for} over members. The block has the loop's own variables, and no declarations. */
    record Loop(Block block) implements Operation {}

    /**
     * {@code once(e)}. Takes the object as its receiver if the scope is per object, and {@code e} as a thunk.
     *
     * @param members the ranges, of the block and of loops, each of whose matches has a value of its own
     * @param inValue the variables in the value's type
     * @param holder the class of the object; empty if that is the target, or if there is none
     */
    record Once(OnceScope scope, List<Range> members, List<TypeVar> inValue, String holder) implements Operation {}
}
