package io.morphweave.weaver.internal.rewrite.sites;

import io.morphweave.runtime.internal.EnhancedFields;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolReader;
import io.morphweave.weaver.internal.contracts.MarkedCalls;
import io.morphweave.weaver.internal.entities.EntityFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeIterator;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/** Lists the calls, field accesses and {@code invokedynamic}s in a class's methods, and decodes nothing else. */
final class Accesses {
    /**
     * One such instruction.
     *
     * @param key the same for equal instructions of the class
     */
    record Access(int offset, int key, Instruction instruction) {}

    private final ClassFile file;
    private final PoolReader pool;
    private final Map<Integer, Instruction> decoded = new HashMap<>();

    Accesses(ClassFile file) {
        this.file = file;
        this.pool = new PoolReader(file);
    }

    /**
     * Leaves out the writes that a constructor makes before {@code super(...)} or {@code this(...)}. A class that
     * Hibernate has enhanced shows the accesses that it had before.
     */
    List<Access> in(MethodInfo method) {
        if (method.getName().startsWith(EnhancedFields.PREFIX)) {
            return List.of();
        }
        try {
            return read(method);
        } catch (BadBytecode | RuntimeException e) {
            // Javassist trusts a file's indexes, so damage shows as any kind of exception.
            throw new DiagnosticException(Code.BAD_INPUT, "the class file of " + file.getName() + " is damaged");
        }
    }

    private List<Access> read(MethodInfo method) throws BadBytecode {
        List<Access> accesses = new ArrayList<>();
        int superCall = method.isConstructor() ? Integer.MAX_VALUE : 0;
        // The call of a constructor runs on this unless a new is waiting for it.
        int waiting = 0;
        for (CodeIterator code = method.getCodeAttribute().iterator(); code.hasNext(); ) {
            int offset = code.next();
            int opcode = code.byteAt(offset);
            if (opcode == Opcode.NEW && isOwnOrSuper(file.getConstPool().getClassInfo(code.u16bitAt(offset + 1)))) {
                waiting++;
            } else if (opcode >= Opcode.GETSTATIC && opcode <= Opcode.INVOKEDYNAMIC) {
                Access access = decode(offset, opcode, code.u16bitAt(offset + 1));
                if (!accesses.isEmpty() && isClassLiteral(accesses.get(accesses.size() - 1), access)) {
                    accesses.remove(accesses.size() - 1);
                }
                if (!(access.instruction() instanceof Instruction.MemberOp call
                        && call.name().equals(MethodInfo.nameInit))) {
                    accesses.add(access);
                } else if (method.isConstructor() && isOwnOrSuper(call.owner().replace('/', '.'))) {
                    superCall = waiting == 0 ? offset : superCall;
                    waiting = Math.max(0, waiting - 1);
                }
            }
        }
        int initialised = superCall;
        accesses.removeIf(access -> access.offset() < initialised
                && access.instruction() instanceof Instruction.MemberOp use
                && use.isWrite());
        return accesses;
    }

    /** Before Java 5, the Eclipse compiler wrote one as a look-up whose result a field keeps. */
    private static boolean isClassLiteral(Access first, Access second) {
        return second.instruction() instanceof Instruction.MemberOp store
                && store.opcode() == Opcode.PUTSTATIC
                && store.name().startsWith("class$")
                && first.instruction() instanceof Instruction.MemberOp call
                && call.name().equals("forName");
    }

    private Access decode(int offset, int opcode, int index) {
        int key = index << Byte.SIZE | opcode;
        Instruction instruction = decoded.get(key);
        if (instruction == null) {
            instruction = opcode == Opcode.INVOKEDYNAMIC
                    ? MarkedCalls.asWritten(pool.indy(index))
                    : EntityFields.beforeEnhancement(pool.member(opcode, index));
            decoded.put(key, instruction);
        }
        return new Access(offset, key, instruction);
    }

    private boolean isOwnOrSuper(String className) {
        return className.equals(file.getName()) || className.equals(file.getSuperclass());
    }
}
