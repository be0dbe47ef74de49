package io.morphweave.weaver.internal.template;

import io.morphweave.runtime.internal.Casts;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import java.util.Objects;
import javassist.bytecode.Opcode;

/** Writes a cast to a class that the host may not access. See {@link Casts}. */
public final class ForeignCast {
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";

    private ForeignCast() {}

    public static void emit(String type, Assembler code) {
        String element = Objects.requireNonNull(Descriptors.elementClass(type));
        int dimensions = type.indexOf('L');
        code.member(Opcode.INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + LOOKUP);
        code.push(element.replace('/', '.'));
        code.push(dimensions);
        code.member(
                Opcode.INVOKESTATIC,
                "io/morphweave/runtime/internal/Casts",
                "require",
                "(" + LOOKUP + "Ljava/lang/String;I)V");
        code.member(
                Opcode.INVOKESTATIC,
                Casts.casterOf(element, dimensions),
                Casts.METHOD,
                "(" + Descriptors.OBJECT + ")" + type);
    }
}
