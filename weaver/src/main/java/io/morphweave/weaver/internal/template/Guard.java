package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import java.util.List;
import java.util.function.Predicate;
import javassist.bytecode.ClassFile;
import javassist.bytecode.Opcode;

/**
 * The checked cast between two methods whose signatures differ by {@code dyn}.
 *
 * @param canAccess whether the code of the file may name a type
 * @param position what a failure names
 */
public record Guard(ClassFile file, Predicate<String> canAccess, Universe universe, String position) {
    private static final String CONVERSIONS = "io/morphweave/runtime/internal/dynamic/Conversions";

    /** Checks the top of the stack against {@code to}, and gives its type afterwards. A reference is not cast yet. */
    public String check(String from, String to, Assembler code) {
        if (!Descriptors.isReference(from)
                || to.equals("V")
                || universe.isSubtype(Types.ofDescriptor(from), Types.ofDescriptor(to))) {
            return from;
        }
        String text = ClassType.STRING.descriptor();
        Primitive primitive = Primitive.of(to.charAt(0));
        if (primitive != null) {
            String name = primitive.toString();
            code.push(position);
            code.member(
                    Opcode.INVOKESTATIC,
                    CONVERSIONS,
                    "to" + Character.toUpperCase(name.charAt(0)) + name.substring(1),
                    Descriptors.method(List.of(Descriptors.OBJECT, text), to));
            return to;
        }
        ClassLiterals.push(to, file, canAccess.test(to), code);
        code.push(position);
        code.member(
                Opcode.INVOKESTATIC,
                CONVERSIONS,
                "to",
                Descriptors.method(List.of(Descriptors.OBJECT, "Ljava/lang/Class;", text), Descriptors.OBJECT));
        return Descriptors.OBJECT;
    }
}
