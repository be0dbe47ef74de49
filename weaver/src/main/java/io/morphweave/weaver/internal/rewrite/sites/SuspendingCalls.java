package io.morphweave.weaver.internal.rewrite.sites;

import io.morphweave.typesystem.internal.model.Coroutines;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeIterator;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a Kotlin method calls a value of a suspend function type. It names the {@code invoke} of an ordinary
 * function type there, so only the code around the call tells.
 */
final class SuspendingCalls {
    private final ClassFile file;
    private final MethodInfo method;
    private @Nullable Set<Integer> offsets;

    SuspendingCalls(ClassFile file, MethodInfo method) {
        this.file = file;
        this.method = method;
    }

    boolean has(Accesses.Access access) {
        if (!(access.instruction() instanceof Instruction.MemberOp call)
                || !call.owner().startsWith("kotlin/jvm/functions/Function")
                || !call.name().equals("invoke")) {
            return false;
        }
        if (offsets == null) {
            offsets = search();
        }
        return offsets.contains(access.offset());
    }

    /** The offsets of the instructions that take the method's own continuation, or whose result is tested. */
    private Set<Integer> search() {
        String descriptor = method.getDescriptor();
        boolean isFunction = Coroutines.isSuspend(descriptor);
        if (!isFunction && !Coroutines.isInvokeSuspend(method.getName(), descriptor)) {
            return Set.of();
        }
        int last = Descriptors.parameterSize(descriptor) - ((method.getAccessFlags() & Flags.STATIC) == 0 ? 0 : 1);
        Instruction continuation = new Instruction.Local(Opcode.ALOAD, last);
        List<Instruction> code = new CodeReader(file)
                .read(method).instructions().stream()
                        .filter(instruction -> instruction.opcode() != Instruction.NONE)
                        .toList();
        Set<Integer> found = new HashSet<>();
        CodeIterator places = method.getCodeAttribute().iterator();
        for (int i = 0; i < code.size(); i++) {
            int offset = next(places);
            if ((isFunction && i > 0 && code.get(i - 1).equals(continuation))
                    || testsForSuspension(code.subList(i + 1, code.size()))) {
                found.add(offset);
            }
        }
        return found;
    }

    private static int next(CodeIterator places) {
        try {
            return places.next();
        } catch (BadBytecode e) {
            throw new IllegalStateException("the code has been read before", e);
        }
    }

    /** A state machine compares a copy of the result with the marker. */
    private static boolean testsForSuspension(List<Instruction> after) {
        return after.size() > 2
                && after.get(0).opcode() == Opcode.DUP
                && after.get(1).opcode() == Opcode.ALOAD
                && (after.get(2).opcode() == Opcode.IF_ACMPNE || after.get(2).opcode() == Opcode.IF_ACMPEQ);
    }
}
