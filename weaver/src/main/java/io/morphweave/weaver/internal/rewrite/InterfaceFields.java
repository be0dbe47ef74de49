package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.template.ForeignCast;
import java.util.List;
import javassist.bytecode.ConstPool;
import javassist.bytecode.Opcode;

/** Adds a static field to an interface, as accessors of a cell that one call site holds. */
final class InterfaceFields {
    private static final String CELL = "io/morphweave/runtime/internal/Cell";
    private static final String RETURNS_CELL = "()L" + CELL + ";";
    private static final int HIDDEN = Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC;
    private static final int VISIBLE = Flags.PUBLIC | Flags.STATIC | Flags.SYNTHETIC;
    private static final PoolConstant.Handle BOOTSTRAP = new PoolConstant.Handle(
            ConstPool.REF_invokeStatic,
            CELL,
            "bootstrap",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                    + "Ljava/lang/invoke/MethodHandle;Ljava/lang/String;)Ljava/lang/invoke/CallSite;",
            false);

    private InterfaceFields() {}

    static void add(Host host, AddedField field) {
        String type = field.type().descriptor();
        host.dropAnnotations(field.match(), "a field that is added to an interface");

        String value = field.accessor() + AddedFieldWriter.valueSuffix(field);
        // The JVM checks access to the types of a method handle.
        String initialiser = "()" + (host.canAccess(type) ? type : Descriptors.OBJECT);
        if (field.match().declaration().template() == null) {
            host.addMethod(HIDDEN, value, initialiser, defaultValue(type));
        } else {
            host.addMethod(HIDDEN, value, initialiser, host.specialise(field.match(), initialiser, HIDDEN, null));
        }

        List<PoolConstant> arguments = List.of(
                new PoolConstant.Handle(ConstPool.REF_invokeStatic, host.name(), value, initialiser, true),
                new PoolConstant.Literal(host.definition() + "." + AddedFieldWriter.writtenName(field)));
        Assembler holder = new Assembler();
        holder.add(new Instruction.Indy("cell", RETURNS_CELL, new PoolConstant.Bootstrap(BOOTSTRAP, arguments)));
        holder.op(Opcode.ARETURN);
        host.addMethod(HIDDEN, field.accessor() + "$cell", RETURNS_CELL, holder);
        Instruction cell = host.call(HIDDEN, field.accessor() + "$cell", RETURNS_CELL);

        Assembler getter = new Assembler();
        getter.add(cell);
        getter.member(Opcode.INVOKEVIRTUAL, CELL, "get", "()" + Descriptors.OBJECT);
        if (host.canAccess(type)) {
            getter.unbox(type);
        } else {
            ForeignCast.emit(type, getter);
        }
        getter.returnValue(type);
        host.addMethod(VISIBLE, field.accessor() + "$get", "()" + type, getter);

        Assembler setter = new Assembler();
        setter.add(cell);
        setter.load(type, 0);
        setter.box(type);
        setter.member(Opcode.INVOKEVIRTUAL, CELL, "set", "(" + Descriptors.OBJECT + ")V");
        setter.op(Opcode.RETURN);
        host.addMethod(VISIBLE, field.accessor() + "$set", "(" + type + ")V", setter);
    }

    private static Assembler defaultValue(String type) {
        Assembler code = new Assembler();
        code.op(
                switch (type.charAt(0)) {
                    case 'L', '[' -> Opcode.ACONST_NULL;
                    case 'J' -> Opcode.LCONST_0;
                    case 'F' -> Opcode.FCONST_0;
                    case 'D' -> Opcode.DCONST_0;
                    default -> Opcode.ICONST_0;
                });
        code.returnValue(type);
        return code;
    }
}
