package io.morphweave.lang.internal.sites;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.Wildcard;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.CaptureBinding;
import org.eclipse.jdt.internal.compiler.lookup.IntersectionTypeBinding18;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.WildcardBinding;

/** Spells the types that ecj has inferred as Java source, where Java has a spelling for them. */
public final class SourceTypes {
    private SourceTypes() {}

    /** The text of a cast to the type, or to a subtype of it. */
    public static Optional<String> forCast(TypeBinding type) {
        return type instanceof IntersectionTypeBinding18 all ? join(all.intersectingTypes, " & ") : of(type);
    }

    /** The text of an erased type in a class literal. */
    public static Optional<String> erased(TypeBinding type) {
        if (type instanceof ArrayBinding array) {
            return erased(array.elementsType()).map(element -> element + "[]");
        }
        if (type.isMemberType()) {
            return erased(type.enclosingType().erasure()).map(outer -> outer + "." + new String(type.sourceName()));
        }
        return type instanceof ReferenceBinding named && !type.isAnonymousType() ? nameOf(named) : of(type);
    }

    private static Optional<String> of(TypeBinding type) {
        if (type.isCapture()
                || type.isIntersectionType()
                || type.isIntersectionType18()
                || type.isAnonymousType()
                || !type.isValidBinding()) {
            return Optional.empty();
        }
        if (type instanceof ArrayBinding array) {
            return of(array.elementsType()).map(element -> element + "[]");
        }
        if (type instanceof WildcardBinding wildcard) {
            return switch (wildcard.boundKind) {
                case Wildcard.EXTENDS -> of(wildcard.bound).map(bound -> "? extends " + bound);
                case Wildcard.SUPER -> of(widened(wildcard.bound)).map(bound -> "? super " + bound);
                default -> Optional.of("?");
            };
        }
        if (!(type instanceof ReferenceBinding reference) || type.isTypeVariable()) {
            return Optional.of(new String(type.sourceName()));
        }
        TypeBinding[] arguments = type instanceof ParameterizedTypeBinding generic && !type.isRawType()
                ? generic.arguments
                : reference.typeVariables();
        return arguments == null || arguments.length == 0 || type.isRawType()
                ? nameOf(reference)
                : nameOf(reference).flatMap(name -> join(arguments, ", ").map(list -> name + "<" + list + ">"));
    }

    /** What takes any value of a bound also takes one of the capture. */
    private static TypeBinding widened(TypeBinding type) {
        return type instanceof CaptureBinding capture ? widened(capture.upperBound()) : type;
    }

    private static Optional<String> nameOf(ReferenceBinding type) {
        String simple = new String(type.sourceName());
        if (!type.isMemberType()) {
            String packageName = type.erasure().isLocalType() ? "" : new String(type.qualifiedPackageName());
            return Optional.of(packageName.isEmpty() ? simple : packageName + "." + simple);
        }
        ReferenceBinding outer = type.enclosingType();
        return (type.isStatic() || type.isRawType() ? nameOf((ReferenceBinding) outer.erasure()) : of(outer))
                .map(name -> name + "." + simple);
    }

    private static Optional<String> join(TypeBinding[] types, String separator) {
        List<String> texts =
                Stream.of(types).map(SourceTypes::of).flatMap(Optional::stream).toList();
        return texts.size() == types.length ? Optional.of(String.join(separator, texts)) : Optional.empty();
    }
}
