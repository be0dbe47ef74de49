package io.morphweave.weaver.internal.bytecode;

import java.util.List;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.LineNumberAttribute;
import javassist.bytecode.LocalVariableAttribute;

/** Writes the line and variable tables of encoded code, leaving out whatever covers no byte. */
final class DebugTables {
    private DebugTables() {}

    static void add(Body body, InstructionWriter code, PoolWriter pool, CodeAttribute attribute) {
        addTable(LineNumberAttribute.tag, lines(body.instructions(), code), 4, attribute);
        if (!body.variables().isEmpty()) {
            addTable(LocalVariableAttribute.tag, variables(body, code, pool, false), 10, attribute);
            addTable(LocalVariableAttribute.typeTag, variables(body, code, pool, true), 10, attribute);
        }
    }

    private static Bytes lines(List<Instruction> instructions, InstructionWriter code) {
        Bytes table = new Bytes();
        table.u2(0);
        int written = -1;
        int current = -1;
        for (int i = 0; i < instructions.size(); i++) {
            Instruction instruction = instructions.get(i);
            if (instruction instanceof Instruction.Line line) {
                current = line.number();
            } else if (current != written && instruction.opcode() != Instruction.NONE) {
                table.u2(code.offsetOf(i));
                table.u2(current);
                written = current;
            }
        }
        return table;
    }

    private static Bytes variables(Body body, InstructionWriter code, PoolWriter pool, boolean isGeneric) {
        Bytes table = new Bytes();
        table.u2(0);
        for (Body.Variable variable : body.variables()) {
            String type = isGeneric ? variable.signature() : variable.descriptor();
            int start = code.offsetOf(variable.start());
            int length = code.offsetOf(variable.end()) - start;
            if (type != null && length > 0) {
                table.u2(start);
                table.u2(length);
                table.u2(pool.text(variable.name()));
                table.u2(pool.text(type));
                table.u2(variable.slot());
            }
        }
        return table;
    }

    private static void addTable(String name, Bytes table, int rowSize, CodeAttribute attribute) {
        int rows = (table.size() - 2) / rowSize;
        if (rows > 0) {
            table.set(0, rows);
            attribute.getAttributes().add(new AttributeInfo(attribute.getConstPool(), name, table.toArray()));
        }
    }
}
