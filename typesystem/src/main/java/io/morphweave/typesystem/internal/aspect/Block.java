package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Declarations under one {@code for}, or one that stands alone. Advice that stands alone has the
 * range that its header spells out; an add that stands alone has none.
 */
public record Block(
        List<TypeVar> variables, @Nullable Range range, List<Condition> conditions, List<Declaration> declarations) {}
