package io.morphweave.weaver.internal.rewrite.sites;

import io.morphweave.typesystem.internal.plan.ReferencePlan;
import io.morphweave.weaver.internal.bytecode.Instruction;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.LineNumberAttribute;
import javassist.bytecode.MethodInfo;

/**
 * An instruction that some {@code forbid} matches.
 *
 * @param access for a method reference, the call that it stands for
 */
public record ForbiddenSite(MethodInfo method, int offset, Instruction.MemberOp access, ReferencePlan plan) {
    public int line() {
        return lineAt(method, offset);
    }

    /** Zero if the class file does not tell. Its rows may come in any order. */
    public static int lineAt(MethodInfo method, int offset) {
        int start = -1;
        int line = 0;
        for (AttributeInfo attribute : method.getCodeAttribute().getAttributes()) {
            if (attribute instanceof LineNumberAttribute table) {
                for (int row = 0; row < table.tableLength(); row++) {
                    if (table.startPc(row) <= offset && table.startPc(row) > start) {
                        start = table.startPc(row);
                        line = table.lineNumber(row);
                    }
                }
            }
        }
        return line;
    }
}
