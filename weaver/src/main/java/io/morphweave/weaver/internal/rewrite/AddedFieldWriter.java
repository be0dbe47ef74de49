package io.morphweave.weaver.internal.rewrite;

import io.morphweave.runtime.internal.AddedFields;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Markers;
import io.morphweave.weaver.internal.template.SourceNames;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.Opcode;

/**
 * Adds a field to a class, with accessors that run its initialiser at first use. That serves
 * superclass constructors and deserialised objects; plain Java reads the field itself, so
 * constructors and the class initialiser also run it.
 */
final class AddedFieldWriter {
    private static final String RUNTIME = "io/morphweave/runtime/internal/AddedFields";
    private static final int HIDDEN = Flags.PRIVATE | Flags.SYNTHETIC;

    private final Host host;
    private final AddedField field;
    private final String type;
    private final String state;
    private final int staticFlag;

    private AddedFieldWriter(Host host, AddedField field) {
        this.host = host;
        this.field = field;
        this.type = field.type().descriptor();
        this.state = field.accessor() + "$state";
        this.staticFlag = field.flags() & Flags.STATIC;
    }

    static void add(Host host, List<AddedField> fields) {
        List<Instruction> perObject = new ArrayList<>();
        List<Instruction> perClass = new ArrayList<>();
        for (AddedField field : fields) {
            host.workOn(field.match(), writtenName(field));
            if (host.definition().isInterface()) {
                InterfaceFields.add(host, field);
            } else {
                new AddedFieldWriter(host, field).add((field.flags() & Flags.STATIC) == 0 ? perObject : perClass);
            }
        }
        blameInitialised(host, fields, 0);
        Initialisers.afterSuperCalls(host, perObject);
        blameInitialised(host, fields, Flags.STATIC);
        Initialisers.atClassInitialisation(host, perClass);
    }

    /** Only a field with an initialiser makes a constructor or the class initialiser grow. */
    private static void blameInitialised(Host host, List<AddedField> fields, int staticFlag) {
        for (AddedField field : fields) {
            if ((field.flags() & Flags.STATIC) == staticFlag
                    && field.match().declaration().template() != null) {
                host.workOn(field.match(), writtenName(field));
                return;
            }
        }
    }

    /** {@code pre#name}, as the aspect has it. */
    static String writtenName(AddedField field) {
        return field.match()
                .bindings()
                .apply(field.match().declaration().name())
                .toString();
    }

    /** Follows the accessors' stem in the name of the method that holds the initialiser. */
    static String valueSuffix(AddedField field) {
        return "$value" + SourceNames.suffix(field.match());
    }

    private void add(List<Instruction> eagerly) {
        String signature = JvmSignatures.of(field.type());
        boolean isDescribed = (field.flags() & Flags.SYNTHETIC) == 0 && !signature.equals(type);
        FieldInfo declared = host.addField(field.flags(), field.name(), type, isDescribed ? signature : null);
        host.annotate(field.match(), declared.getAttributes());
        boolean isLazy = field.match().declaration().template() != null;
        if (isLazy) {
            host.addField(HIDDEN | Flags.TRANSIENT | Flags.VOLATILE | staticFlag, state, "B", null);
            int errors = host.deferredErrors();
            CodeAttribute value = host.specialise(field.match(), "()" + type, staticFlag, null);
            host.addMethod(HIDDEN | staticFlag, field.accessor() + valueSuffix(field), "()" + type, value);
            // Class initialisation already keeps other threads out, and the class's monitor could deadlock with it.
            int lock = staticFlag == 0 ? Flags.SYNCHRONIZED : 0;
            host.addMethod(HIDDEN | staticFlag | lock, field.accessor() + "$init", "()V", initialiser());
            Assembler call = new Assembler();
            call("$init", "()V", call);
            // An initialiser that can only throw must not keep the class from being used.
            eagerly.addAll(host.deferredErrors() == errors ? call.body().instructions() : List.of());
        }
        addAccessor("$get", "()" + type, getter(isLazy));
        addAccessor("$set", "(" + type + ")V", setter(isLazy));
    }

    private void addAccessor(String suffix, String descriptor, Assembler code) {
        String own = field.accessor() + suffix + Markers.OWN_ACCESSOR;
        host.addMethod(HIDDEN | staticFlag, own, descriptor, code);
        Assembler visible = new Assembler();
        receiver(visible);
        visible.loadParameters(descriptor, staticFlag == 0 ? 1 : 0);
        visible.add(host.call(staticFlag, own, descriptor));
        visible.returnValue(Descriptors.result(descriptor));
        host.addMethod(Flags.PUBLIC | Flags.SYNTHETIC | staticFlag, field.accessor() + suffix, descriptor, visible);
    }

    /**
     * <pre>
     * if (state != FRESH) return;
     * state = INITIALISING;
     * try { field = value(); } catch (Throwable e) { state = FRESH; throw e; }
     * state = READY;
     * </pre>
     */
    private Assembler initialiser() {
        Instruction.Label start = new Instruction.Label();
        Instruction.Label end = new Instruction.Label();
        Instruction.Label done = new Instruction.Label();
        Instruction.Label failed = new Instruction.Label();
        Assembler code = new Assembler();
        jumpOnState(Opcode.IF_ICMPNE, AddedFields.FRESH, done, code);
        setState(AddedFields.INITIALISING, code);
        code.add(start);
        receiver(code);
        call(valueSuffix(field), "()" + type, code);
        put(field.name(), type, code);
        code.add(end);
        setState(AddedFields.READY, code);
        place(done, "()V", List.of(), code);
        code.op(Opcode.RETURN);
        place(failed, "()V", List.of(FrameType.object(ClassType.THROWABLE.name())), code);
        setState(AddedFields.FRESH, code);
        code.op(Opcode.ATHROW);
        code.body().handlers().add(new Body.Handler(start, end, failed, null));
        return code;
    }

    private Assembler getter(boolean isLazy) {
        Assembler code = new Assembler();
        if (isLazy) {
            Instruction.Label ready = new Instruction.Label();
            jumpOnState(Opcode.IF_ICMPEQ, AddedFields.READY, ready, code);
            call("$init", "()V", code);
            get(state, "B", code);
            code.push(host.definition() + "." + writtenName(field));
            code.member(Opcode.INVOKESTATIC, RUNTIME, "requireReady", "(BLjava/lang/String;)V");
            place(ready, "()V", List.of(), code);
        }
        get(field.name(), type, code);
        code.returnValue(type);
        return code;
    }

    /** Initialises first, or the initialiser would later overwrite the value. */
    private Assembler setter(boolean isLazy) {
        Assembler code = new Assembler();
        if (isLazy) {
            Instruction.Label ready = new Instruction.Label();
            jumpOnState(Opcode.IF_ICMPEQ, AddedFields.READY, ready, code);
            call("$init", "()V", code);
            place(ready, "(" + type + ")V", List.of(), code);
        }
        receiver(code);
        code.load(type, staticFlag == 0 ? 1 : 0);
        put(field.name(), type, code);
        code.op(Opcode.RETURN);
        return code;
    }

    private void jumpOnState(int comparison, byte value, Instruction.Label target, Assembler code) {
        get(state, "B", code);
        code.push(value);
        code.add(new Instruction.Jump(comparison, target));
    }

    private void setState(byte value, Assembler code) {
        receiver(code);
        code.push(value);
        put(state, "B", code);
    }

    private void place(Instruction.Label label, String method, List<FrameType> stack, Assembler code) {
        code.add(label);
        code.add(new Instruction.Frame(FrameType.onEntry(host.name(), "", method, staticFlag != 0), stack));
    }

    private void call(String suffix, String descriptor, Assembler code) {
        receiver(code);
        code.add(host.call(staticFlag, field.accessor() + suffix, descriptor));
    }

    private void get(String name, String descriptor, Assembler code) {
        receiver(code);
        code.member(staticFlag == 0 ? Opcode.GETFIELD : Opcode.GETSTATIC, host.name(), name, descriptor);
    }

    private void put(String name, String descriptor, Assembler code) {
        code.member(staticFlag == 0 ? Opcode.PUTFIELD : Opcode.PUTSTATIC, host.name(), name, descriptor);
    }

    private void receiver(Assembler code) {
        if (staticFlag == 0) {
            code.load(Descriptors.OBJECT, 0);
        }
    }
}
