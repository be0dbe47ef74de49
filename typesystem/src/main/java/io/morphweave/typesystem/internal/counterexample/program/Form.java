package io.morphweave.typesystem.internal.counterexample.program;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import java.util.List;
import java.util.Locale;

/** The kind of declaration that a new class takes, and what the language implies for it. */
enum Form {
    CLASS(0),
    INTERFACE(Flags.INTERFACE | Flags.ABSTRACT),
    ENUM(Flags.ENUM | Flags.FINAL),
    RECORD(Flags.FINAL);

    private static final String ENUM_CLASS = "java/lang/Enum";
    private static final String RECORD_CLASS = "java/lang/Record";

    private final int flags;

    Form(int flags) {
        this.flags = flags;
    }

    static Form of(Program.NewClass own) {
        List<String> above = own.supertypes().stream().map(ClassType::name).toList();
        if (own.isInterface()) {
            return INTERFACE;
        }
        if (above.contains(ENUM_CLASS)) {
            return ENUM;
        }
        return above.contains(RECORD_CLASS) ? RECORD : CLASS;
    }

    int flags() {
        return flags;
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The methods that the compiler adds. Records have no components here, and enums no constants. */
    List<Program.NewMember> implied(ClassType self) {
        return switch (this) {
            case ENUM ->
                List.of(
                        method(Flags.STATIC, new ArrayType(self), "values"),
                        method(Flags.STATIC, self, "valueOf", ClassType.STRING));
            case RECORD ->
                List.of(
                        method(Flags.FINAL, ClassType.STRING, "toString"),
                        method(Flags.FINAL, Primitive.INT, "hashCode"),
                        method(Flags.FINAL, Primitive.BOOLEAN, "equals", ClassType.OBJECT));
            case CLASS, INTERFACE -> List.of();
        };
    }

    /** Whether the class keeps the rules that are particular to its form (JLS 8.9, 8.10). */
    boolean allows(Program.NewClass own) {
        return switch (this) {
            case ENUM ->
                !own.type().isParameterized() && own.supertypes().contains(ClassType.of(ENUM_CLASS, own.type()));
            case RECORD ->
                own.members().stream()
                        .allMatch(member -> member.kind() == Member.Kind.METHOD
                                ? (member.flags() & Flags.NATIVE) == 0
                                : (member.flags() & Flags.STATIC) != 0);
            case CLASS, INTERFACE -> true;
        };
    }

    private static Program.NewMember method(int flags, Type result, String name, Type... parameters) {
        return new Program.NewMember(
                Member.Kind.METHOD,
                name,
                Flags.PUBLIC | flags,
                new Signature(List.of(), List.of(parameters), result, List.of()),
                List.of());
    }
}
