package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/** Puts straight-line calls into a class's constructors and its class initialiser. */
public final class Initialisers {
    private Initialisers() {}

    /** A constructor that calls {@code this(...)} is left alone: the one it calls has the calls. */
    static void afterSuperCalls(Host host, List<Instruction> calls) {
        if (calls.isEmpty()) {
            return;
        }
        List<Instruction> inserted = calls.size() > 2 ? inOneCall(host, calls) : calls;
        String superclass = Objects.requireNonNullElse(host.definition().superclass(), ClassType.OBJECT)
                .name();
        CodeReader reader = new CodeReader(host.file());
        for (MethodInfo method : host.file().getMethods()) {
            if (method.isConstructor()) {
                Body body = reader.read(method);
                List<Integer> places = new ArrayList<>();
                for (int place : placesAfterSuper(superclass, body.instructions())) {
                    places.add(pastCaptures(place, body.instructions()));
                }
                insert(host, method, body, places, inserted);
            }
        }
    }

    /** Before Java 1.4, an inner class stores its outer object and captured variables only after {@code super(...)}. */
    private static int pastCaptures(int start, List<Instruction> instructions) {
        int place = start;
        for (int i = start; i < instructions.size(); i++) {
            Instruction instruction = instructions.get(i);
            if (instruction instanceof Instruction.MemberOp store
                    && store.opcode() == Opcode.PUTFIELD
                    && (store.name().startsWith("this$") || store.name().startsWith("val$"))) {
                place = i + 1;
            } else if (!(instruction instanceof Instruction.Line
                    || (instruction instanceof Instruction.Local load && !load.isStore()))) {
                break;
            }
        }
        return place;
    }

    static void atClassInitialisation(Host host, List<Instruction> calls) {
        if (calls.isEmpty()) {
            return;
        }
        MethodInfo existing = host.method(MethodInfo.nameClinit, "()V");
        if (existing == null) {
            host.addMethod(Flags.STATIC | Flags.SYNTHETIC, MethodInfo.nameClinit, "()V", thenReturn(calls));
        } else {
            insert(host, existing, new CodeReader(host.file()).read(existing), List.of(0), calls);
        }
    }

    /** Each constructor grows by one call, however many fields there are. */
    private static List<Instruction> inOneCall(Host host, List<Instruction> calls) {
        int flags = Flags.PRIVATE | Flags.SYNTHETIC;
        MethodInfo all = host.addMethod(flags, "$initAddedFields", "()V", thenReturn(calls));
        return List.of(new Instruction.Local(Opcode.ALOAD, 0), host.call(flags, all.getName(), "()V"));
    }

    private static Assembler thenReturn(List<Instruction> calls) {
        Assembler code = new Assembler();
        code.body().instructions().addAll(calls);
        code.op(Opcode.RETURN);
        return code;
    }

    /** A superclass constructor runs on {@code this} unless a {@code new} is waiting for it. */
    public static List<Integer> placesAfterSuper(String superclass, List<Instruction> instructions) {
        List<Integer> places = new ArrayList<>();
        int waiting = 0;
        for (int i = 0; i < instructions.size(); i++) {
            Instruction instruction = instructions.get(i);
            if (instruction instanceof Instruction.TypeOp type && type.opcode() == Opcode.NEW) {
                waiting += type.name().equals(superclass) ? 1 : 0;
            } else if (instruction instanceof Instruction.Local local && local.isStore() && local.slot() == 0) {
                // An optimiser has reused the slot of this. The accessors initialise from here on.
                break;
            } else if (instruction instanceof Instruction.MemberOp call
                    && call.name().equals(MethodInfo.nameInit)
                    && call.owner().equals(superclass)) {
                if (waiting == 0) {
                    places.add(i + 1);
                } else {
                    waiting--;
                }
            }
        }
        return places;
    }

    /** The calls go before any label at a place, so that no loop or handler takes them in. */
    private static void insert(Host host, MethodInfo method, Body body, List<Integer> places, List<Instruction> calls) {
        if (places.isEmpty()) {
            return;
        }
        List<Instruction> instructions = body.instructions();
        for (int i = places.size() - 1; i >= 0; i--) {
            instructions.addAll(places.get(i), calls);
        }
        CodeAttribute before = method.getCodeAttribute();
        CodeAttribute after = host.encode(body, method.getName(), method.getDescriptor(), method.getAccessFlags());
        // Code without frames does not tell the writer how high its stack is where branches join.
        after.setMaxStack(before.getMaxStack() + 1);
        CodeTypeAnnotations.carryOver(before, after, insertedIndexes(instructions, calls), new int[0]);
        Host.replaceCode(method, after);
    }

    /** Which of the instructions that take bytes are new. */
    static BitSet insertedIndexes(List<Instruction> instructions, List<Instruction> calls) {
        Set<Instruction> inserted = Collections.newSetFromMap(new IdentityHashMap<>());
        inserted.addAll(calls);
        BitSet indexes = new BitSet();
        int index = 0;
        for (Instruction instruction : instructions) {
            if (instruction.opcode() != Instruction.NONE) {
                indexes.set(index++, inserted.contains(instruction));
            }
        }
        return indexes;
    }
}
