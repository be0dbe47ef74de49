package io.morphweave.weaver.internal.bytecode;

import java.lang.invoke.LambdaMetafactory;
import java.util.List;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * An element of a method's code, free of offsets and of any constant pool. Short and wide forms are
 * the writer's business: {@code aload_0} is a {@link Local}, and {@code goto_w} a plain {@code goto}.
 */
public sealed interface Instruction {
    /** The opcode of labels, lines and frames, which take no bytes. */
    int NONE = -1;

    default int opcode() {
        return NONE;
    }

    /** A place in the code, known by its identity. */
    final class Label implements Instruction {}

    /** Starts the code of a source line. */
    record Line(int number) implements Instruction {}

    /**
     * The verifier's state before the next instruction.
     *
     * @param locals one for each slot, so a long or double is followed by {@link FrameType#TOP}
     * @param stack one for each value, bottom first
     */
    record Frame(List<FrameType> locals, List<FrameType> stack) implements Instruction {}

    /** An instruction without operands. */
    record Plain(@Override int opcode) implements Instruction {}

    /** {@code bipush}, {@code sipush} or {@code newarray}. */
    record IntOp(@Override int opcode, int operand) implements Instruction {}

    /** A load, a store or {@code ret}. */
    record Local(@Override int opcode, int slot) implements Instruction {
        public boolean isStore() {
            return opcode >= Opcode.ISTORE && opcode <= Opcode.ASTORE;
        }

        /** How many slots the value takes. */
        public int size() {
            return opcode == Opcode.LLOAD
                            || opcode == Opcode.DLOAD
                            || opcode == Opcode.LSTORE
                            || opcode == Opcode.DSTORE
                    ? 2
                    : 1;
        }
    }

    /** {@code iinc}. */
    record Increment(int slot, int amount) implements Instruction {
        @Override
        public int opcode() {
            return Opcode.IINC;
        }
    }

    /** A branch, {@code goto} or {@code jsr}. */
    record Jump(@Override int opcode, Label target) implements Instruction {}

    /** A switch over ascending keys, which for {@code tableswitch} are consecutive. */
    record Switch(@Override int opcode, List<Integer> keys, List<Label> targets, Label fallback)
            implements Instruction {}

    /** {@code ldc} in any width. */
    record Ldc(PoolConstant constant) implements Instruction {
        @Override
        public int opcode() {
            return Opcode.LDC;
        }
    }

    /** {@code new}, {@code anewarray}, {@code checkcast} or {@code instanceof}, by internal name. */
    record TypeOp(@Override int opcode, String name) implements Instruction {}

    /** {@code multianewarray}. */
    record MultiArray(String descriptor, int dimensions) implements Instruction {
        @Override
        public int opcode() {
            return Opcode.MULTIANEWARRAY;
        }
    }

    /** A field access or a call. */
    record MemberOp(@Override int opcode, String owner, String name, String descriptor, boolean isInterface)
            implements Instruction {
        public boolean isField() {
            return opcode <= Opcode.PUTFIELD;
        }

        public boolean isWrite() {
            return opcode == Opcode.PUTFIELD || opcode == Opcode.PUTSTATIC;
        }

        public boolean isStatic() {
            return opcode == Opcode.GETSTATIC || opcode == Opcode.PUTSTATIC || opcode == Opcode.INVOKESTATIC;
        }

        /** The descriptor of a static method that does the same to a receiver of this class. */
        public String asStatic(String receiver) {
            String method = !isField() ? descriptor : isWrite() ? "(" + descriptor + ")V" : "()" + descriptor;
            return isStatic() ? method : "(" + Descriptors.ofClass(receiver) + method.substring(1);
        }
    }

    /** {@code invokedynamic}. */
    record Indy(String name, String descriptor, PoolConstant.Bootstrap bootstrap) implements Instruction {
        public static final String LAMBDA_FACTORY = "java/lang/invoke/LambdaMetafactory";

        /** Which of the factory's static arguments is the body. */
        public static final int BODY_ARGUMENT = 1;

        /** Which is the type of the interface's method, with its type arguments filled in. */
        public static final int INSTANTIATED_TYPE_ARGUMENT = 2;

        /** The method that a lambda or method reference runs; null if the instruction makes neither. */
        public PoolConstant.@Nullable Handle lambdaBody() {
            List<PoolConstant> arguments = bootstrap.arguments();
            return bootstrap.method().owner().equals(LAMBDA_FACTORY)
                            && arguments.size() > INSTANTIATED_TYPE_ARGUMENT
                            && arguments.get(BODY_ARGUMENT) instanceof PoolConstant.Handle body
                    ? body
                    : null;
        }

        /** Whether it makes a serialisable lambda or method reference. */
        public boolean isSerialisable() {
            List<PoolConstant> arguments = bootstrap.arguments();
            return lambdaBody() != null
                    && arguments.size() > IntersectionSite.FLAGS_ARGUMENT
                    && arguments.get(IntersectionSite.FLAGS_ARGUMENT) instanceof PoolConstant.Literal literal
                    && literal.value() instanceof Integer flags
                    && (flags & LambdaMetafactory.FLAG_SERIALIZABLE) != 0;
        }

        @Override
        public int opcode() {
            return Opcode.INVOKEDYNAMIC;
        }
    }
}
