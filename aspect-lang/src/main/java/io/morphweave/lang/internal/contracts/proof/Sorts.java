package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.typesystem.internal.contracts.Sort;
import io.morphweave.typesystem.internal.contracts.Term;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.impl.Constant;
import org.eclipse.jdt.internal.compiler.impl.StringConstant;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.jspecify.annotations.Nullable;

/** Java's types and conversions in the prover's words. */
final class Sorts {
    private Sorts() {}

    static Sort of(@Nullable TypeBinding type) {
        return type != null && type.isBaseType() ? unboxed(type) : Sort.REFERENCE;
    }

    /** The sort of a primitive type or of its box. */
    static Sort unboxed(@Nullable TypeBinding type) {
        return switch (type == null ? TypeIds.T_undefined : type.erasure().id) {
            case TypeIds.T_boolean, TypeIds.T_JavaLangBoolean -> Sort.BOOLEAN;
            case TypeIds.T_byte, TypeIds.T_JavaLangByte -> Sort.BYTE;
            case TypeIds.T_short, TypeIds.T_JavaLangShort -> Sort.SHORT;
            case TypeIds.T_char, TypeIds.T_JavaLangCharacter -> Sort.CHAR;
            case TypeIds.T_int, TypeIds.T_JavaLangInteger -> Sort.INT;
            case TypeIds.T_long, TypeIds.T_JavaLangLong -> Sort.LONG;
            case TypeIds.T_float, TypeIds.T_JavaLangFloat -> Sort.FLOAT;
            case TypeIds.T_double, TypeIds.T_JavaLangDouble -> Sort.DOUBLE;
            default -> Sort.REFERENCE;
        };
    }

    /** The sort in which a binary operator works on operands of these types. */
    static Sort promoted(@Nullable TypeBinding left, @Nullable TypeBinding right) {
        List<Sort> both = List.of(unboxed(left), unboxed(right));
        return Stream.of(Sort.REFERENCE, Sort.BOOLEAN, Sort.DOUBLE, Sort.FLOAT, Sort.LONG)
                .filter(both::contains)
                .findFirst()
                .orElse(Sort.INT);
    }

    /** Java unboxes to the box's own primitive type first. */
    static Term convert(Term term, @Nullable TypeBinding type, Sort target) {
        return (target == Sort.REFERENCE ? term : term.to(unboxed(type))).to(target);
    }

    /** Null if the expression is no constant. */
    static @Nullable Term constant(Expression expression) {
        Constant constant = expression.constant;
        if (constant == null || constant.equals(Constant.NotAConstant)) {
            return null;
        }
        Sort sort = of(expression.resolvedType);
        return switch (sort) {
            case BOOLEAN -> constant.booleanValue() ? Term.TRUE : Term.FALSE;
            case FLOAT -> Term.constant(sort, Double.toString(constant.floatValue()));
            case DOUBLE -> Term.constant(sort, Double.toString(constant.doubleValue()));
            case REFERENCE -> constant instanceof StringConstant ? Term.constant(sort, constant.stringValue()) : null;
            default -> Term.constant(sort, Long.toString(constant.longValue()));
        };
    }

    /** What a field holds before it is assigned. */
    static Term defaultOf(Sort sort) {
        return sort == Sort.REFERENCE ? Term.NULL : sort == Sort.BOOLEAN ? Term.FALSE : Term.constant(sort, "0");
    }
}
