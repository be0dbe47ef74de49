package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.MemberUses;
import io.morphweave.weaver.internal.entities.EntityFields;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/** The code that stays in an aspect's classes, decoded where a template leads to it. Thread-safe. */
final class AspectCode {
    private final Map<String, ClassFile> classes = new HashMap<>();
    private final Map<MethodInfo, List<Instruction>> decoded = new HashMap<>();
    private final Map<Instruction, List<Instruction>> fieldUses = new HashMap<>();

    AspectCode(List<ClassFile> files) {
        for (ClassFile file : files) {
            classes.put(file.getName().replace('.', '/'), file);
        }
    }

    /** Whether the class is the aspect's, or lies inside it. */
    boolean includes(String className) {
        return classes.containsKey(className);
    }

    /** What the accessor does that the instruction calls; any other instruction is itself. */
    synchronized Instruction behindAccessor(Instruction instruction) {
        if (instruction instanceof MemberOp call && call.name().startsWith(Markers.ACCESSOR)) {
            for (MethodInfo accessor : calledBy(call)) {
                List<Instruction> code = codeOf(call.owner(), accessor);
                // Its parameters are loaded first, and its result is returned.
                return code.get(code.size() - 2);
            }
        }
        return instruction;
    }

    /** The instructions for instance fields of other classes in all the code here that an instruction may run. */
    synchronized List<Instruction> fieldUsesBehind(Instruction start) {
        List<Instruction> uses = fieldUses.get(start);
        if (uses == null) {
            uses = search(start);
            fieldUses.put(start, uses);
        }
        return uses;
    }

    private List<Instruction> search(Instruction start) {
        List<Instruction> uses = new ArrayList<>();
        Set<MethodInfo> seen = new HashSet<>();
        Deque<MemberOp> pending = new ArrayDeque<>(usesIn(List.of(start)));
        while (!pending.isEmpty()) {
            MemberOp call = pending.remove();
            for (MethodInfo method : calledBy(call)) {
                List<Instruction> code = seen.add(method) ? codeOf(call.owner(), method) : List.of();
                pending.addAll(usesIn(code));
                for (Instruction instruction : code) {
                    MemberOp access = EntityFields.accessOf(instruction);
                    if (access != null && !includes(access.owner())) {
                        uses.add(instruction);
                    }
                }
            }
        }
        return uses;
    }

    static List<MemberOp> usesIn(List<Instruction> code) {
        return MemberUses.in(new Body(code, List.of(), List.of()));
    }

    /** Whoever gets a new object may call any of its methods. */
    private List<MethodInfo> calledBy(MemberOp use) {
        ClassFile file = classes.get(use.owner());
        List<MethodInfo> called = new ArrayList<>();
        for (MethodInfo method : file == null ? List.<MethodInfo>of() : file.getMethods()) {
            boolean isNamed = method.getName().equals(use.name())
                    && method.getDescriptor().equals(use.descriptor());
            if (method.getCodeAttribute() != null && (isNamed || use.name().equals(MethodInfo.nameInit))) {
                called.add(method);
            }
        }
        return called;
    }

    private List<Instruction> codeOf(String owner, MethodInfo method) {
        List<Instruction> code = decoded.get(method);
        if (code == null) {
            code = new ArrayList<>();
            for (Instruction instruction : new CodeReader(Objects.requireNonNull(classes.get(owner)))
                    .read(method)
                    .instructions()) {
                if (instruction.opcode() != Instruction.NONE) {
                    code.add(instruction);
                }
            }
            decoded.put(method, code);
        }
        return code;
    }
}
