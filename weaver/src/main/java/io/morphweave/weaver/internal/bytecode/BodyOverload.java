package io.morphweave.weaver.internal.bytecode;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * The private overload to which a method's body moves, so that its frame keeps the method's name. It is not synthetic,
 * since coverage tools would pass over it. It has the {@linkplain Originals#MARKERS markers} as further parameters.
 *
 * @param descriptor that of the method as it was written
 */
public record BodyOverload(String owner, boolean isInterface, String name, String descriptor, int methodFlags) {
    /** How many slots the markers take. */
    public static final int MARKER_SLOTS = 2;

    /**
     * The verifier loads the marker's class to see that this one extends it. HotSpot inlines no method until the
     * classes of its parameters are loaded.
     */
    private static final String MARKER_SUBCLASS = "java/lang/StringBuilder";

    public static BodyOverload of(String owner, boolean isInterface, MethodInfo method) {
        return new BodyOverload(owner, isInterface, method.getName(), method.getDescriptor(), method.getAccessFlags());
    }

    /** A method's descriptor or generic signature, with the markers. */
    public static String marked(String type) {
        return type.replace(")", Originals.MARKERS + ")");
    }

    /** A call may pass the method by, so the body takes the lock itself. */
    public int flags() {
        return Flags.PRIVATE | (methodFlags & (Flags.STATIC | Flags.STRICT | Flags.SYNCHRONIZED));
    }

    /** Those of the method by which the runtime finds the body. Coverage tools pass over a bridge. */
    public int bridgeFlags() {
        return Flags.PRIVATE | Flags.SYNTHETIC | Flags.BRIDGE | (methodFlags & (Flags.STATIC | Flags.STRICT));
    }

    public int firstMarkerSlot() {
        return Descriptors.parameterSize(descriptor) + (isStatic() ? 0 : 1);
    }

    /** Whether the JVM allows the method that many more parameters. */
    public boolean hasRoom() {
        return firstMarkerSlot() + MARKER_SLOTS <= Arity.OF_METHOD;
    }

    /** The call, once the method's own arguments are on the stack. */
    public List<Instruction> call() {
        int opcode = isStatic() ? Opcode.INVOKESTATIC : Opcode.INVOKESPECIAL;
        return List.of(
                new Instruction.Plain(Opcode.ICONST_0),
                new Instruction.Plain(Opcode.ACONST_NULL),
                new Instruction.TypeOp(Opcode.CHECKCAST, MARKER_SUBCLASS),
                new MemberOp(opcode, owner, name, marked(descriptor), isInterface));
    }

    /** Code with the method's own descriptor that only calls the overload. */
    public Body bridge() {
        return forwardTo(call());
    }

    /** Code with the method's own descriptor that only makes this call with its arguments. */
    public Body forwardTo(List<Instruction> call) {
        Assembler code = new Assembler();
        if (!isStatic()) {
            code.load(Descriptors.OBJECT, 0);
        }
        code.loadParameters(descriptor, isStatic() ? 0 : 1);
        call.forEach(code::add);
        code.returnValue(Descriptors.result(descriptor));
        return code.body();
    }

    /** The method's code with its variables moved past the markers; null if those have no room. */
    public @Nullable Body adapt(Body body) {
        int first = firstMarkerSlot();
        if (!hasRoom()) {
            return null;
        }
        List<FrameType> markers = new ArrayList<>(MARKER_SLOTS);
        for (String marker : Descriptors.parameters(marked("()V"))) {
            markers.add(FrameType.of(marker));
        }
        Body moved = new Body(new ArrayList<>(body.instructions().size()), body.handlers(), new ArrayList<>());
        for (Instruction instruction : body.instructions()) {
            Instruction adapted = instruction;
            if (instruction instanceof Instruction.Local local) {
                // An optimiser may keep a long in the last parameter's slot and the next.
                if (local.slot() < first && local.slot() + local.size() > first) {
                    return null;
                }
                adapted = new Instruction.Local(local.opcode(), moved(local.slot(), first));
            } else if (instruction instanceof Instruction.Increment increment) {
                adapted = new Instruction.Increment(moved(increment.slot(), first), increment.amount());
            } else if (instruction instanceof Instruction.Frame frame) {
                List<FrameType> locals = new ArrayList<>(frame.locals());
                while (locals.size() < first) {
                    locals.add(FrameType.TOP);
                }
                locals.addAll(first, markers);
                adapted = new Instruction.Frame(locals, frame.stack());
            }
            moved.instructions().add(adapted);
        }
        for (Body.Variable each : body.variables()) {
            int slot = moved(each.slot(), first);
            moved.variables()
                    .add(new Body.Variable(
                            each.name(), each.descriptor(), each.signature(), each.start(), each.end(), slot));
        }
        return moved;
    }

    /** Where a variable of the method is in the overload. */
    public static int moved(int slot, int firstMarkerSlot) {
        return slot < firstMarkerSlot ? slot : slot + MARKER_SLOTS;
    }

    private boolean isStatic() {
        return (methodFlags & Flags.STATIC) != 0;
    }
}
