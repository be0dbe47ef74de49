package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.template.Shape.Kind;
import java.util.Collections;
import java.util.List;
import javassist.bytecode.Opcode;

/** Writes the code of one method, converting values from the shape they have to the one wanted. */
final class Emitter {
    private static final String PACK = "io/morphweave/runtime/internal/Pack";
    private static final String LIST = ClassType.PACK.descriptor();
    private static final int MAX_FIXED_ARITY = 3;

    private final Assembler code = new Assembler();
    private final Attempt attempt;
    private final Host host;

    /** Scratch values never live across a frame, so no frame needs to know of them. */
    private int freeSlot;

    Emitter(Attempt attempt, int freeSlot) {
        this.attempt = attempt;
        this.host = attempt.host();
        this.freeSlot = freeSlot;
    }

    Assembler code() {
        return code;
    }

    Host host() {
        return host;
    }

    /** A slot that is free until the next conversion. */
    int scratchSlot() {
        return host.mayInferTypes() ? freeSlot++ : freeSlot;
    }

    /** Pushes a variable in the wanted shape. */
    void load(Shape from, int slot, Shape to) {
        if (to.types().isEmpty()) {
            return;
        }
        if (from.kind() != Kind.PACK) {
            if (from.kind() == Kind.VALUE) {
                code.load(from.type(), slot);
            }
            convert(from, to);
        } else if (to.kind() == Kind.PACK && to.types().size() == from.types().size()) {
            int next = slot;
            for (int i = 0; i < from.types().size(); i++) {
                String type = from.types().get(i);
                code.load(type, next);
                convert(type, to.types().get(i));
                next += Descriptors.size(type);
            }
        } else {
            loadAsList(from.types(), slot);
            convert(Shape.of(LIST), to);
        }
    }

    void store(Shape shape, int slot) {
        int next = slot + shape.size();
        for (int i = shape.types().size() - 1; i >= 0; i--) {
            next -= Descriptors.size(shape.types().get(i));
            code.store(shape.types().get(i), next);
        }
    }

    /** Converts the top of the stack, which is not a spread pack. */
    void convert(Shape from, Shape to) {
        if (to.types().isEmpty()) {
            code.pop(from.type());
        } else if (from.kind() == Kind.CONTEXT) {
            attempt.pushContext(from.round(), code);
        } else if (to.kind() == Kind.PACK) {
            convert(from.type(), LIST);
            spread(to.types());
        } else {
            convert(from.type(), to.type());
        }
    }

    /** Converts the operands on the stack. Those above one that needs it make way through scratch slots. */
    void convertAll(List<Shape> from, List<Shape> to) {
        int first = 0;
        while (first < from.size() && serves(from.get(first), to.get(first))) {
            first++;
        }
        if (first == from.size()) {
            return;
        }
        int start = freeSlot;
        int[] slots = new int[from.size()];
        for (int i = from.size() - 1; i > first; i--) {
            slots[i] = freeSlot;
            freeSlot += from.get(i).size();
            store(from.get(i), slots[i]);
        }
        convert(from.get(first), to.get(first));
        for (int i = first + 1; i < from.size(); i++) {
            load(from.get(i), slots[i], to.get(i));
        }
        freeSlot = host.mayInferTypes() ? freeSlot : start;
    }

    /** Pushes whether the variable holds an instance of the type, which the host need not have access to. */
    void isInstance(int slot, String type) {
        if (host.canAccess(type)) {
            code.load(Descriptors.OBJECT, slot);
            code.type(Opcode.INSTANCEOF, Descriptors.internalName(type));
        } else {
            ConstantValue.pushClass(type, this);
            code.load(Descriptors.OBJECT, slot);
            code.member(Opcode.INVOKEVIRTUAL, "java/lang/Class", "isInstance", "(" + Descriptors.OBJECT + ")Z");
        }
    }

    /** The type that a value has once it is boxed. */
    static String boxed(String type) {
        Primitive primitive = Primitive.of(type.charAt(0));
        return primitive == null ? type : primitive.box().descriptor();
    }

    private boolean serves(Shape from, Shape to) {
        return from.isSame(to)
                || (from.kind() == Kind.VALUE && to.kind() == Kind.VALUE && host.isAssignable(from.type(), to.type()));
    }

    private void convert(String from, String to) {
        if (from.equals(to)) {
            return;
        }
        code.box(from);
        if (!Descriptors.isReference(to)) {
            code.unbox(to);
        } else if (!from.equals("V") && !host.isAssignable(boxed(from), to)) {
            cast(to);
        } else if (host.mayInferTypes() && Descriptors.isReference(from) && to.equals(Descriptors.OBJECT)) {
            // The verifier then knows no class that it could load.
            cast(to);
        }
    }

    private void cast(String type) {
        String name = Descriptors.internalName(type);
        if (host.canAccess(type)) {
            code.type(Opcode.CHECKCAST, name);
        } else if (type.charAt(0) == '[' || !host.isInterface(name)) {
            // The verifier lets any object stand for an interface, but not for a class.
            attempt.noteForeignCast();
            ForeignCast.emit(type, code);
        }
    }

    private void loadAsList(List<String> types, int slot) {
        boolean isLong = types.size() > MAX_FIXED_ARITY;
        if (isLong) {
            code.push(types.size());
            code.newArray(Descriptors.OBJECT);
        }
        int next = slot;
        for (int i = 0; i < types.size(); i++) {
            if (isLong) {
                code.op(Opcode.DUP);
                code.push(i);
            }
            code.load(types.get(i), next);
            code.box(types.get(i));
            if (isLong) {
                code.op(Opcode.AASTORE);
            }
            next += Descriptors.size(types.get(i));
        }
        List<String> parameters =
                isLong ? List.of("[" + Descriptors.OBJECT) : Collections.nCopies(types.size(), Descriptors.OBJECT);
        code.member(Opcode.INVOKESTATIC, PACK, isLong ? "wrap" : "of", Descriptors.method(parameters, LIST));
    }

    private void spread(List<String> types) {
        int slot = scratchSlot();
        code.store(LIST, slot);
        for (int i = 0; i < types.size(); i++) {
            code.load(LIST, slot);
            code.push(i);
            code.member(Opcode.INVOKEINTERFACE, ClassType.PACK.name(), "get", "(I)" + Descriptors.OBJECT);
            convert(Descriptors.OBJECT, types.get(i));
        }
    }
}
