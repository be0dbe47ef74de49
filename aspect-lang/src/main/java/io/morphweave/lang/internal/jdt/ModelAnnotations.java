package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.internal.compiler.impl.Constant;
import org.eclipse.jdt.internal.compiler.lookup.AnnotationBinding;
import org.eclipse.jdt.internal.compiler.lookup.ElementValuePair;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.jspecify.annotations.Nullable;

/** Turns annotation bindings into the annotations that a class file holds for them. */
public final class ModelAnnotations {
    private final ModelTypes types;

    ModelAnnotations(ModelTypes types) {
        this.types = types;
    }

    /** Whether uses of this annotation interface are left out of class files. */
    public static boolean hasSourceRetention(ReferenceBinding type) {
        return (type.getAnnotationTagBits() & TagBits.AnnotationRetentionMASK) == TagBits.AnnotationSourceRetention;
    }

    List<Annotation> of(@Nullable AnnotationBinding @Nullable [] bindings) {
        if (bindings == null) {
            return List.of();
        }
        Map<String, List<AnnotationBinding>> byType = new LinkedHashMap<>();
        for (AnnotationBinding binding : bindings) {
            if (binding != null && !hasSourceRetention(binding.getAnnotationType())) {
                byType.computeIfAbsent(ModelTypes.nameOf(binding.getAnnotationType()), name -> new ArrayList<>())
                        .add(binding);
            }
        }
        return byType.values().stream().map(this::contained).toList();
    }

    /** Null if there is no value, or it is in error. */
    Annotation.@Nullable Value value(@Nullable Object value, @Nullable TypeBinding expected) {
        if (value instanceof Object[] elements) {
            TypeBinding component = expected == null ? null : expected.leafComponentType();
            return new Annotation.Array(Arrays.stream(elements)
                    .map(element -> value(element, component))
                    .filter(Objects::nonNull)
                    .toList());
        }
        if (value != null && expected != null && expected.isArrayType()) {
            return value(new Object[] {value}, expected);
        }
        if (value instanceof Constant constant) {
            return new Annotation.Constant(boxed(constant, expected == null ? constant.typeID() : expected.id));
        }
        if (value instanceof FieldBinding field) {
            return new Annotation.EnumConstant(ModelTypes.nameOf(field.declaringClass), new String(field.name));
        }
        if (value instanceof TypeBinding type) {
            return new Annotation.ClassLiteral(Types.erasure(types.of(type)));
        }
        return value instanceof AnnotationBinding nested ? new Annotation.Nested(annotation(nested)) : null;
    }

    /** A repeated annotation is stored inside its container. */
    private Annotation contained(List<AnnotationBinding> repeats) {
        ReferenceBinding container =
                repeats.size() == 1 ? null : repeats.get(0).getAnnotationType().containerAnnotationType();
        if (container == null) {
            return annotation(repeats.get(0));
        }
        List<Annotation.Value> elements = repeats.stream()
                .<Annotation.Value>map(each -> new Annotation.Nested(annotation(each)))
                .toList();
        return new Annotation(ModelTypes.nameOf(container), Map.of("value", new Annotation.Array(elements)));
    }

    private Annotation annotation(AnnotationBinding binding) {
        Map<String, Annotation.Value> values = new LinkedHashMap<>();
        for (ElementValuePair pair : binding.getElementValuePairs()) {
            MethodBinding element = pair.getMethodBinding();
            Annotation.Value value = value(pair.getValue(), element == null ? null : element.returnType);
            if (value != null) {
                values.put(new String(pair.getName()), value);
            }
        }
        return new Annotation(ModelTypes.nameOf(binding.getAnnotationType()), values);
    }

    /** The source may give a {@code long} element an {@code int} constant. */
    private static Object boxed(Constant constant, int wantedType) {
        boolean converts = isNumeric(constant.typeID()) && isNumeric(wantedType);
        return switch (converts ? wantedType : constant.typeID()) {
            case TypeIds.T_boolean -> constant.booleanValue();
            case TypeIds.T_byte -> constant.byteValue();
            case TypeIds.T_char -> constant.charValue();
            case TypeIds.T_short -> constant.shortValue();
            case TypeIds.T_int -> constant.intValue();
            case TypeIds.T_long -> constant.longValue();
            case TypeIds.T_float -> constant.floatValue();
            case TypeIds.T_double -> constant.doubleValue();
            default -> constant.stringValue();
        };
    }

    private static boolean isNumeric(int type) {
        return switch (type) {
            case TypeIds.T_byte,
                    TypeIds.T_char,
                    TypeIds.T_short,
                    TypeIds.T_int,
                    TypeIds.T_long,
                    TypeIds.T_float,
                    TypeIds.T_double -> true;
            default -> false;
        };
    }
}
