package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.sites.ClassLiterals;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.lang.internal.sites.SourceTypes;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import org.eclipse.jdt.internal.compiler.lookup.CaptureBinding;
import org.eclipse.jdt.internal.compiler.lookup.IntersectionTypeBinding18;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Writes the cast to a type. There is none to a type that the code could not name. */
record Targets(Round round, SourceFile file, ClassLiterals literals) {
    @Nullable
    CastText to(TypeBinding target, Span at, Scope scope) {
        if (target.isBaseType()) {
            return CastText.toPrimitive(target, position(at));
        }
        String variable = round.typeOf(target) instanceof TypeVar type ? literals.of(at, type) : null;
        return variable != null
                ? CastText.calling("toMatched", variable, position(at))
                : calling("to", target, at, scope);
    }

    /** As Java's own cast to a primitive type does, this one may narrow. */
    @Nullable
    CastText written(TypeBinding target, Span at, Scope scope) {
        CastText cast = to(target, at, scope);
        CastText narrowing = target.isBaseType() ? calling("narrow", target, at, scope) : CastText.NONE;
        return cast == null || narrowing == null ? null : cast.around(narrowing);
    }

    @Nullable
    CastText calling(String method, TypeBinding target, Span at, Scope scope) {
        Type type = round.typeOf(target);
        TypeBinding checked = checkedFor(target);
        boolean isNameable = type != null
                && !(type instanceof TypeVar variable && variable.isPack())
                && checked.leafComponentType().canBeSeenBy(scope);
        return SourceTypes.erased(checked)
                .filter(name -> isNameable)
                .map(name -> CastText.calling(method, name + ".class", position(at)))
                .orElse(null);
    }

    private static TypeBinding checkedFor(TypeBinding target) {
        if (target instanceof CaptureBinding capture && capture.lowerBound != null) {
            return checkedFor(capture.lowerBound);
        }
        if (target instanceof IntersectionTypeBinding18 all) {
            return checkedFor(all.intersectingTypes[0]);
        }
        return target.isAnonymousType() ? checkedFor(target.superclass()) : target.erasure();
    }

    private Position position(Span at) {
        return file.position(at.start());
    }
}
