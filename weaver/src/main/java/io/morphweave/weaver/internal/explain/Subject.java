package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.weaver.internal.driver.DryRun;
import org.jspecify.annotations.Nullable;

/**
 * What a question is about: a member as the class has it, the class's constructors, or else the class.
 *
 * @param view the first that has the class
 */
record Subject(DryRun.View view, ClassDef holder, @Nullable Member member, boolean isConstructor) {
    String text() {
        return member != null
                ? Names.of(holder.name(), member)
                : Names.shown(holder.name()) + (isConstructor ? ".new()" : "");
    }
}
