package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.Instruction.Frame;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.ExceptionTable;
import javassist.bytecode.LineNumberAttribute;
import javassist.bytecode.LocalVariableAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.StackMapTable;
import org.jspecify.annotations.Nullable;

/** Decodes the methods of one class. Type annotations inside code are not kept. */
public final class CodeReader {
    private final String owner;
    private final PoolReader pool;
    private final int version;

    public CodeReader(ClassFile file) {
        owner = file.getName().replace('.', '/');
        pool = new PoolReader(file);
        version = file.getMajorVersion();
    }

    /** At each place the order is label, line, frame, instruction. The method must have code. */
    public Body read(MethodInfo method) {
        CodeAttribute code = method.getCodeAttribute();
        int length = code.getCodeLength();
        Labels labels = new Labels(length);
        @Nullable Instruction[] decoded = new Instruction[length + 1];
        ByteBuffer bytes = ByteBuffer.wrap(code.getCode());
        InstructionReader reader = new InstructionReader(bytes, pool, labels);
        for (int offset = 0; offset < length; offset = bytes.position()) {
            decoded[offset] = reader.next();
        }
        Body body = new Body(new ArrayList<>(), handlers(code, labels), variables(code, labels, decoded));
        Map<Integer, Frame> frames =
                version > ClassFile.JAVA_6 ? frames(method, labels) : oldFrames(method, labels, decoded);
        Map<Integer, Instruction> lines = lines(code);
        for (int offset = 0; offset <= length; offset++) {
            addIfPresent(labels.find(offset), body);
            if (decoded[offset] != null) {
                addIfPresent(lines.get(offset), body);
                addIfPresent(frames.get(offset), body);
                addIfPresent(decoded[offset], body);
            }
        }
        return body;
    }

    private static void addIfPresent(@Nullable Instruction instruction, Body body) {
        if (instruction != null) {
            body.instructions().add(instruction);
        }
    }

    private List<Body.Handler> handlers(CodeAttribute code, Labels labels) {
        List<Body.Handler> handlers = new ArrayList<>();
        ExceptionTable table = code.getExceptionTable();
        for (int i = 0; i < table.size(); i++) {
            String type = table.catchType(i) == 0 ? null : pool.className(table.catchType(i));
            handlers.add(new Body.Handler(
                    labels.at(table.startPc(i)), labels.at(table.endPc(i)), labels.at(table.handlerPc(i)), type));
        }
        return handlers;
    }

    /** The JVM ignores the table before Java 6, and in Java 6 turns to the old verifier if the table is wrong. */
    private Map<Integer, Frame> oldFrames(MethodInfo method, Labels labels, @Nullable Instruction[] decoded) {
        try {
            Map<Integer, Frame> frames = version < ClassFile.JAVA_6 ? Map.of() : frames(method, labels);
            for (int offset = 0; offset < decoded.length - 1; offset++) {
                if (decoded[offset] == null && labels.find(offset) != null) {
                    return Map.of();
                }
            }
            return frames;
        } catch (RuntimeException malformed) {
            return Map.of();
        }
    }

    private Map<Integer, Frame> frames(MethodInfo method, Labels labels) {
        AttributeInfo table = method.getCodeAttribute().getAttribute(StackMapTable.tag);
        if (table == null) {
            return Map.of();
        }
        boolean isStatic = (method.getAccessFlags() & AccessFlag.STATIC) != 0;
        return new FrameReader(table.get(), pool, labels)
                .read(FrameType.onEntry(owner, method.getName(), method.getDescriptor(), isStatic));
    }

    private static Map<Integer, Instruction> lines(CodeAttribute code) {
        Map<Integer, Instruction> lines = new HashMap<>();
        for (ByteBuffer table = rows(code, LineNumberAttribute.tag); table.hasRemaining(); ) {
            int offset = table.getChar();
            lines.put(offset, new Instruction.Line(table.getChar()));
        }
        return lines;
    }

    private List<Body.Variable> variables(CodeAttribute code, Labels labels, @Nullable Instruction[] decoded) {
        Map<List<Integer>, String> signatures = new HashMap<>();
        for (ByteBuffer table = rows(code, LocalVariableAttribute.typeTag); table.hasRemaining(); ) {
            VariableRow row = VariableRow.read(table);
            signatures.put(row.key(), pool.text(row.type()));
        }
        List<Body.Variable> variables = new ArrayList<>();
        for (ByteBuffer table = rows(code, LocalVariableAttribute.tag); table.hasRemaining(); ) {
            VariableRow row = VariableRow.read(table);
            if (!isBoundary(row.start(), decoded) || !isBoundary(row.start() + row.length(), decoded)) {
                // The old verifier does not look at the table.
                continue;
            }
            Label start = labels.at(row.start());
            Label end = labels.at(row.start() + row.length());
            variables.add(new Body.Variable(
                    pool.text(row.name()), pool.text(row.type()), signatures.get(row.key()), start, end, row.slot()));
        }
        return variables;
    }

    private static boolean isBoundary(int offset, @Nullable Instruction[] decoded) {
        return offset == decoded.length - 1 || (offset < decoded.length && decoded[offset] != null);
    }

    /** The rows of a table, past their count. */
    private static ByteBuffer rows(CodeAttribute code, String name) {
        AttributeInfo table = code.getAttribute(name);
        return table == null
                ? ByteBuffer.allocate(0)
                : ByteBuffer.wrap(table.get()).position(2);
    }

    private record VariableRow(int start, int length, int name, int type, int slot) {
        static VariableRow read(ByteBuffer table) {
            return new VariableRow(table.getChar(), table.getChar(), table.getChar(), table.getChar(), table.getChar());
        }

        List<Integer> key() {
            return List.of(start, slot);
        }
    }
}
