package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Coroutines;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.ControlFlow;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Finds the sites of an aspect that are no tail calls: something of their body runs after them, or may. */
final class TailCalls {
    /** The instructions by which JaCoCo records a probe: the array, the index, true, and the store. */
    private static final int PROBE_LENGTH = 4;

    private final Set<Integer> awaited = new HashSet<>();
    private final Set<Integer> handlingSuspension = new HashSet<>();
    private final boolean isInstrumented;

    /** @param classes the aspect's class, then those inside it */
    TailCalls(Aspect aspect, List<ClassFile> classes) {
        this.isInstrumented = classes.get(0).getMethod("$jacocoInit") != null;
        Map<@Nullable String, Declaration> byTemplate = new HashMap<>();
        for (Rule rule : aspect.rules()) {
            byTemplate.put(rule.declaration().template(), rule.declaration());
        }
        for (ClassFile file : classes) {
            CodeReader reader = new CodeReader(file);
            for (MethodInfo method : file.getMethods()) {
                if (method.getCodeAttribute() != null && Markers.marker(method.getName()) == null) {
                    search(byTemplate.get(method.getName()), reader.read(method));
                }
            }
        }
    }

    /** @param declaration null for a lambda or a method of a class, whose caller may do anything afterwards */
    private void search(@Nullable Declaration declaration, Body body) {
        ControlFlow flow = new ControlFlow(body);
        for (int i = 0; i < body.instructions().size(); i++) {
            if (body.instructions().get(i) instanceof Instruction.MemberOp call) {
                Markers.Use use = Markers.marker(call.name());
                if (use != null && (declaration == null || !isTail(i, body.instructions(), flow))) {
                    awaited.add(use.site());
                } else if (declaration != null && isSuspensionMarker(call) && takesContinuation(declaration)) {
                    handlingSuspension.add(declaration.index());
                }
            }
        }
    }

    /** A body that names the continuation and tests for suspension knows what it does. */
    boolean isAwaited(Site site) {
        return awaited.contains(site.id()) && !handlingSuspension.contains(site.declaration());
    }

    private static boolean isSuspensionMarker(Instruction.MemberOp call) {
        return call.owner().startsWith("kotlin/coroutines/") && call.name().endsWith("COROUTINE_SUSPENDED");
    }

    private static boolean takesContinuation(Declaration declaration) {
        for (Type parameter : declaration.signature().parameters()) {
            if (parameter instanceof ClassType type && type.name().equals(Coroutines.CONTINUATION)) {
                return true;
            }
        }
        return false;
    }

    /** Whether nothing catches what the call throws, and its result is only moved about until it is returned. */
    private boolean isTail(int call, List<Instruction> code, ControlFlow flow) {
        if (!flow.handlersOf(call).isEmpty()) {
            return false;
        }
        Set<Integer> holders = new HashSet<>();
        int onStack = 1;
        int at = call + 1;
        // The count ends a loop that does nothing.
        for (int steps = 0; steps < code.size(); steps++) {
            Instruction next = code.get(at);
            if (isInstrumented && isProbe(at, code)) {
                at += PROBE_LENGTH;
                continue;
            } else if (next instanceof Instruction.Local local && local.opcode() == Opcode.ASTORE && onStack > 0) {
                holders.add(local.slot());
                onStack--;
            } else if (next instanceof Instruction.Local local
                    ? local.opcode() == Opcode.ALOAD && holders.contains(local.slot())
                    : next.opcode() == Opcode.DUP && onStack > 0) {
                onStack++;
            } else if (next.opcode() != Instruction.NONE && next.opcode() != Opcode.GOTO && !isIdleCast(next)) {
                return next.opcode() == Opcode.ARETURN && onStack > 0;
            }
            at = flow.successors(at).get(0);
        }
        return false;
    }

    private static boolean isIdleCast(Instruction instruction) {
        return instruction instanceof Instruction.TypeOp cast
                && cast.opcode() == Opcode.CHECKCAST
                && cast.name().equals(ClassType.OBJECT.name());
    }

    private static boolean isProbe(int at, List<Instruction> code) {
        return at + PROBE_LENGTH < code.size()
                && code.get(at).opcode() == Opcode.ALOAD
                && code.get(at + 2).opcode() == Opcode.ICONST_1
                && code.get(at + 3).opcode() == Opcode.BASTORE;
    }
}
