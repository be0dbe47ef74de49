package io.morphweave.runtime.internal.dynamic;

import static java.lang.invoke.MethodType.methodType;

import io.morphweave.runtime.BadCastException;
import io.morphweave.runtime.internal.Operations;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Links Java's operators for the types that their operands turn out to have. */
final class Operators {
    private static final Lookup OWN = MethodHandles.lookup();
    private static final MethodHandle CONCAT =
            Handles.ofStatic(OWN, "concat", String.class, Object.class, Object.class);
    private static final MethodHandle IDENTITY =
            Handles.ofStatic(OWN, "compareIdentity", boolean.class, boolean.class, Object.class, Object.class);
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
    private static final Set<String> SHIFTS = Set.of("<<", ">>", ">>>");
    private static final Set<String> LOGICAL = Set.of("&", "|", "^", "==", "!=");

    private Operators() {}

    static MethodHandle link(Site site, Operands operands) {
        List<Class<?>> types = new ArrayList<>(operands.arguments());
        types.add(0, operands.type(0));
        MethodHandle linked = types.size() == 1
                ? unary(site.name(), Primitive.of(types.get(0)))
                : binary(site.name(), types.get(0), types.get(1));
        if (linked == null) {
            String names = types.stream().map(Types::nameOf).collect(Collectors.joining(" and "));
            throw new BadCastException(site.at("cannot apply " + site.name() + " to " + names));
        }
        return Handles.unboxing(linked, 0, types);
    }

    /** Each is a binary operator with a constant. */
    private static @Nullable MethodHandle unary(String operator, @Nullable Primitive operand) {
        if (operand == null) {
            return null;
        }
        return switch (operator) {
            case "+" -> withConstant("*", operand, 1);
            case "-" -> withConstant("*", operand, -1);
            case "~" -> withConstant("^", operand, -1);
            case "!" -> withConstant("^", operand, true);
            case "++" -> withConstant("+=", operand, 1);
            case "--" -> withConstant("-=", operand, 1);
            default -> null;
        };
    }

    private static @Nullable MethodHandle withConstant(String operator, Primitive operand, Object constant) {
        MethodHandle binary = binary(operator, operand.type, constant.getClass());
        return binary == null ? null : MethodHandles.insertArguments(binary, 1, constant);
    }

    private static @Nullable MethodHandle binary(String written, Class<?> leftType, Class<?> rightType) {
        boolean isCompound = written.endsWith("=") && !COMPARISONS.contains(written);
        String operator = isCompound ? written.substring(0, written.length() - 1) : written;
        Primitive left = Primitive.of(leftType);
        Primitive right = Primitive.of(rightType);
        if (left == null || right == null || left.isNumeric() != right.isNumeric()) {
            return switch (operator) {
                case "+" -> leftType == String.class || rightType == String.class ? CONCAT : null;
                case "==", "!=" -> MethodHandles.insertArguments(IDENTITY, 0, operator.equals("=="));
                default -> null;
            };
        }
        boolean isShift = SHIFTS.contains(operator);
        if ((isShift && !right.isIntegral()) || (!left.isNumeric() && !LOGICAL.contains(operator))) {
            return null;
        }
        Primitive promoted = left.isNumeric() ? left.promotedWith(isShift ? left : right) : left;
        MethodHandle wide = Arithmetic.of(operator, promoted);
        if (wide == null) {
            return null;
        }
        Class<?> result = COMPARISONS.contains(operator) ? boolean.class : promoted.type;
        MethodHandle exact =
                MethodHandles.explicitCastArguments(wide, methodType(result, promoted.type, promoted.type));
        return MethodHandles.explicitCastArguments(
                exact, methodType(isCompound ? left.type : result, left.type, right.type));
    }

    static String concat(@Nullable Object left, @Nullable Object right) {
        return String.valueOf(left) + right;
    }

    static boolean compareIdentity(boolean wanted, @Nullable Object left, @Nullable Object right) {
        return Operations.sameObject(left, right) == wanted;
    }
}
