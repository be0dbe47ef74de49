package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.morph.Instantiation;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.seal.Family;
import io.morphweave.weaver.internal.seal.OpenClass;
import io.morphweave.weaver.internal.template.Specialiser;
import java.util.List;
import java.util.function.Predicate;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import javassist.bytecode.SignatureAttribute;

/** An instance's generated fields: ordinary fields, each initialised from a private method. */
final class GeneratedFields {
    private static final int HIDDEN = Flags.PRIVATE | Flags.SYNTHETIC;

    private GeneratedFields() {}

    static void add(ClassFile file, Specialiser specialiser, AddedField field, Match match) {
        String type = field.type().descriptor();
        FieldInfo declared = new FieldInfo(file.getConstPool(), field.name(), type);
        declared.setAccessFlags(field.flags());
        if (!JvmSignatures.of(field.type()).equals(type)) {
            declared.addAttribute(new SignatureAttribute(file.getConstPool(), JvmSignatures.of(field.type())));
        }
        specialiser.annotate(match, declared.getAttributes());
        file.addField2(declared);
        if (match.declaration().template() != null) {
            MethodInfo value = new MethodInfo(file.getConstPool(), valueOf(field), "()" + type);
            value.setAccessFlags(HIDDEN | (field.flags() & Flags.STATIC));
            value.setCodeAttribute(specialiser.body(match, "()" + type, isStatic(field), null));
            file.addMethod2(value);
        }
    }

    /** Runs the pattern class's static initialisers, and then those of the generated static fields. */
    static void initialiseClass(Instantiation instance, OpenClass copy, Family family) {
        String pattern = instance.pattern().members().name();
        Assembler code = new Assembler();
        if (family.isShared(pattern, Family.INITIALISE, "()V")) {
            code.member(Opcode.INVOKESTATIC, pattern, Family.INITIALISE, "()V");
        }
        code.body().instructions().addAll(initialisation(instance, GeneratedFields::isStatic));
        if (!code.body().instructions().isEmpty()) {
            code.op(Opcode.RETURN);
            copy.helper(0, MethodInfo.nameClinit, "()V", code::body);
        }
    }

    /** The code that gives those of the chosen fields that have an initialiser their values. */
    static List<Instruction> initialisation(Instantiation instance, Predicate<AddedField> isChosen) {
        ClassDef owner = instance.definition();
        Assembler code = new Assembler();
        for (AddedField field : instance.fields()) {
            if (field.match().declaration().template() != null && isChosen.test(field)) {
                String type = field.type().descriptor();
                if (!isStatic(field)) {
                    code.load(Descriptors.OBJECT, 0);
                    code.op(Opcode.DUP);
                }
                code.add(new MemberOp(
                        isStatic(field) ? Opcode.INVOKESTATIC : Opcode.INVOKESPECIAL,
                        owner.name(),
                        valueOf(field),
                        "()" + type,
                        owner.isInterface()));
                code.member(isStatic(field) ? Opcode.PUTSTATIC : Opcode.PUTFIELD, owner.name(), field.name(), type);
            }
        }
        return code.body().instructions();
    }

    static boolean isStatic(AddedField field) {
        return (field.flags() & Flags.STATIC) != 0;
    }

    private static String valueOf(AddedField field) {
        return field.name() + "$value";
    }
}
