package io.morphweave.lang.internal.gradual;

import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.internal.gradual.DynMarker;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.ConditionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.Wildcard;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.BinaryTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.CaptureBinding;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.WildcardBinding;
import org.jspecify.annotations.Nullable;

/** How {@code dyn} looks to ecj: an {@code Object} with a type annotation, which bindings and class files keep. */
public final class Dyn {
    private static final String MARK = "@io.morphweave.runtime.internal.Dyn";

    /** The type in lowered source. */
    public static final String SOURCE = "java.lang." + MARK + " Object";

    /** The type in the header of a {@code try}, where Java wants one that it can close. */
    public static final String RESOURCE = DynMarker.RESOURCE.replace("/", ".@io.morphweave.runtime.internal.Dyn ");

    static final String WORD = "dyn";

    private Dyn() {}

    /** Lowers the word at this offset, or the wildcard that it bounds: ecj takes {@code ? extends Object} for {@code ?}. */
    public static void lower(SourceFile file, int offset, Edits edits) {
        if (file.text().charAt(offset) == '?') {
            edits.respell(offset, offset + 1, MARK + " ?");
        } else {
            edits.respell(offset, offset + WORD.length(), SOURCE);
        }
    }

    /** Whether the type is {@code dyn}, or what is read from a {@code ? extends dyn}. */
    public static boolean is(@Nullable TypeBinding type) {
        if (type instanceof CaptureBinding capture) {
            return is(capture.wildcard);
        }
        if (type instanceof WildcardBinding wildcard) {
            return isMarked(wildcard) || (wildcard.boundKind == Wildcard.EXTENDS && is(wildcard.bound));
        }
        return type != null && (ModelTypes.isDyn(type) || (isResource(type) && isMarked(type)));
    }

    private static boolean isMarked(TypeBinding type) {
        return type.hasTypeAnnotations()
                && Stream.of(type.getTypeAnnotations())
                        .anyMatch(each -> each != null
                                && ModelTypes.nameOf(each.getAnnotationType()).equals(ModelTypes.DYN));
    }

    private static boolean isResource(TypeBinding type) {
        return type.hasTypeAnnotations()
                && type instanceof BinaryTypeBinding named
                && ModelTypes.nameOf(named).equals(DynMarker.RESOURCE);
    }

    /** Whether a resolved expression has the type {@code dyn}. A choice has it if one of its results does. */
    public static boolean is(@Nullable Expression expression) {
        if (expression instanceof ConditionalExpression choice) {
            return is(choice.valueIfTrue) || is(choice.valueIfFalse);
        }
        if (expression instanceof SwitchExpression choice) {
            return resultsOf(choice).stream().anyMatch(Dyn::is);
        }
        return expression != null && is(expression.resolvedType);
    }

    /** In the order of the source. A switch that is not resolved has none. */
    public static List<Expression> resultsOf(SwitchExpression choice) {
        return choice.results == null
                ? List.of()
                : choice.resultExpressions().stream()
                        .sorted(Comparator.comparingInt(result -> result.sourceStart))
                        .toList();
    }

    /** Whether the type is {@code dyn}, or has it among its arguments or as its elements. */
    public static boolean occursIn(@Nullable TypeBinding type) {
        if (type instanceof ArrayBinding array) {
            return occursIn(array.leafComponentType);
        }
        if (type instanceof CaptureBinding capture) {
            return occursIn(capture.wildcard);
        }
        if (type instanceof WildcardBinding wildcard) {
            return isMarked(wildcard) || occursIn(wildcard.bound);
        }
        // Ecj gives a raw type the erasures of its variables as arguments, and one of them may be the type itself.
        if (type instanceof ParameterizedTypeBinding generic && !generic.isRawType()) {
            return (generic.arguments != null && Stream.of(generic.arguments).anyMatch(Dyn::occursIn))
                    || occursIn(generic.enclosingType());
        }
        return is(type);
    }
}
