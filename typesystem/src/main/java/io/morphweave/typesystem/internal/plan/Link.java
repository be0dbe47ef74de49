package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import java.util.List;

/** What a site means for one match. */
public sealed interface Link {
    /** The caller knows which method comes next. */
    record Proceed() implements Link {}

    /**
     * A call or field access.
     *
     * @param owner the class to name in the instruction: the receiver's static type
     * @param member its declaring class, name, descriptor and flags; for an added method too
     * @param original whether advice is skipped
     */
    record Direct(ClassDef owner, Member member, boolean original) implements Link {}

    /** A call of {@code super.m} in an instance of a morphing class that extends {@code owner}. */
    record Super(ClassDef owner, Member member) implements Link {}

    /** A call of a static method of the host that takes the receiver first, and that a later weave links. */
    record Stub(String name, String descriptor) implements Link {}

    /** An added field, reached through its accessors on {@code owner}, the holder or a subclass. */
    record Field(ClassDef owner, AddedField field) implements Link {}

    /**
     * A call of an added method, some of whose bodies no class holds, so that the caller gets copies of them.
     *
     * @param name as in a class file, without any suffix
     * @param choices the most specific first; the last is the one that the receiver's static type selects
     */
    record Extension(String name, List<Choice> choices) implements Link {}

    record Constant(Annotation.Value value, Type type) implements Link {}

    /** An equality test on values of this type. */
    record Same(Type type) implements Link {}

    record CatchFilter(List<Type> exceptions) implements Link {}
}
