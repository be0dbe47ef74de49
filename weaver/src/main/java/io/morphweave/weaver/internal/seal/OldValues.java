package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.gradual.DynMarker;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.Instruction.Plain;
import io.morphweave.weaver.internal.bytecode.MemberUses;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Derives the read of {@code v += d} from its write, which is all that the front end could spell. */
record OldValues(List<Instruction> code, Map<String, OpenClass> classes) {
    /** @param addressSize how many slots name the variable: its object, or its array and index */
    record Read(Instruction instruction, int addressSize) {}

    /** @param marker the index of a {@link DynMarker#OLD} */
    Read readFor(int marker) {
        int at = marker;
        for (int open = 1; open > 0; ) {
            at++;
            open += DynLinker.isMarker(code.get(at), DynMarker.OLD) ? 1 : isUpdate(at) ? -1 : 0;
        }
        return code.subList(at, code.size()).stream()
                .map(this::readOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    private boolean isUpdate(int at) {
        return DynLinker.isMarker(code.get(at), DynMarker.VALUE)
                && DynLinker.markerIn(code.get(DynLinker.textBefore(code, at)))
                        .kind()
                        .equals(DynMarker.UPDATE);
    }

    /** Null if the instruction is no write. */
    private @Nullable Read readOf(Instruction instruction) {
        int opcode = instruction.opcode();
        if (opcode >= Opcode.IASTORE && opcode <= Opcode.SASTORE) {
            return new Read(new Plain(opcode - Opcode.IASTORE + Opcode.IALOAD), 2);
        }
        if (!(instruction instanceof MemberOp use)) {
            return null;
        }
        if (use.isWrite()) {
            return new Read(getterOf(use), use.isStatic() ? 0 : 1);
        }
        OpenClass owner = classes.get(use.owner());
        return owner != null && use.name().startsWith("access$") ? throughAccessor(owner, use) : null;
    }

    /** Where the compiler needed a method to write the field, the read needs one beside it. */
    private static Read throughAccessor(OpenClass owner, MemberOp setter) {
        MemberOp write =
                MemberUses.in(owner.code(owner.file().getMethod(setter.name()))).get(0);
        List<String> parameters = Descriptors.parameters(setter.descriptor());
        String descriptor = Descriptors.method(parameters.subList(0, parameters.size() - 1), write.descriptor());
        int access = owner.file().isInterface() ? Flags.PUBLIC : 0;
        return new Read(
                owner.helper(
                        access, setter.name() + "$read", descriptor, () -> Accessors.body(getterOf(write), descriptor)),
                parameters.size() - 1);
    }

    private static MemberOp getterOf(MemberOp write) {
        int opcode = write.isStatic() ? Opcode.GETSTATIC : Opcode.GETFIELD;
        return new MemberOp(opcode, write.owner(), write.name(), write.descriptor(), write.isInterface());
    }
}
