package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Member;
import org.jspecify.annotations.Nullable;

/** A declaration applied to one class and, under a for, to one member. */
public record Match(Rule rule, ClassDef target, @Nullable Member member, Bindings bindings) {
    public Declaration declaration() {
        return rule.declaration();
    }
}
