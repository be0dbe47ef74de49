package io.morphweave.weaver.internal.read;

import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.PoolReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.CodeIterator;
import javassist.bytecode.LineNumberAttribute;
import javassist.bytecode.LocalVariableAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * What tells a forwarder or an inline function by its code.
 *
 * @param line the lowest one, or {@link #NO_LINE}
 * @param calls without those that only check, box or count
 * @param reads of fields
 * @param isInline whether it is the body of an inline function of Kotlin
 */
record MethodCode(int line, List<MemberOp> calls, List<MemberOp> reads, boolean hasIndy, boolean isInline) {
    static final int NO_LINE = Integer.MAX_VALUE;
    static final MethodCode NONE = new MethodCode(NO_LINE, List.of(), List.of(), false, false);

    private static final Set<String> HELPER_CLASSES =
            Set.of("kotlin/jvm/internal/Intrinsics", "scala/runtime/BoxesRunTime", "scala/runtime/ScalaRunTime$");
    private static final Set<String> HELPER_METHODS = Set.of("$jacocoInit", "box-impl", "unbox-impl");
    private static final Set<String> BOXES =
            Set.of("Boolean", "Byte", "Character", "Short", "Integer", "Long", "Float", "Double", "Number");
    private static final String JAVA_LANG = "java/lang/";

    static MethodCode of(MethodInfo method, PoolReader pool) throws BadBytecode {
        CodeAttribute attribute = method.getCodeAttribute();
        if (attribute == null) {
            return NONE;
        }
        List<MemberOp> calls = new ArrayList<>();
        List<MemberOp> reads = new ArrayList<>();
        boolean hasIndy = false;
        for (CodeIterator code = attribute.iterator(); code.hasNext(); ) {
            int offset = code.next();
            int opcode = code.byteAt(offset);
            hasIndy |= opcode == Opcode.INVOKEDYNAMIC;
            if (opcode >= Opcode.GETSTATIC && opcode < Opcode.INVOKEDYNAMIC) {
                MemberOp use = pool.member(opcode, code.u16bitAt(offset + 1));
                if (!use.isWrite() && !isHelper(use)) {
                    (use.isField() ? reads : calls).add(use);
                }
            }
        }
        int line = NO_LINE;
        if (attribute.getAttribute(LineNumberAttribute.tag) instanceof LineNumberAttribute table) {
            for (int row = 0; row < table.tableLength(); row++) {
                line = Math.min(line, table.lineNumber(row));
            }
        }
        return new MethodCode(line, calls, reads, hasIndy, hasInlineMarker(method.getName(), attribute));
    }

    /** Kotlin leaves a local for debuggers. A caller's copy has it too, but there it ends before the code does. */
    private static boolean hasInlineMarker(String method, CodeAttribute code) {
        if (code.getAttribute(LocalVariableAttribute.tag) instanceof LocalVariableAttribute locals) {
            for (int row = 0; row < locals.tableLength(); row++) {
                if (locals.startPc(row) + locals.codeLength(row) == code.getCodeLength()
                        && locals.variableName(row).equals("$i$f$" + method)) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean hasLines() {
        return line != NO_LINE;
    }

    @Nullable
    MemberOp lastCall() {
        return calls.isEmpty() ? null : calls.get(calls.size() - 1);
    }

    @Nullable
    MemberOp onlyCall() {
        return calls.size() == 1 ? calls.get(0) : null;
    }

    private static boolean isHelper(MemberOp use) {
        boolean isBoxing = use.owner().startsWith(JAVA_LANG)
                && BOXES.contains(use.owner().substring(JAVA_LANG.length()))
                && (use.name().equals("valueOf") || use.name().endsWith("Value"));
        return isBoxing || HELPER_CLASSES.contains(use.owner()) || HELPER_METHODS.contains(use.name());
    }
}
