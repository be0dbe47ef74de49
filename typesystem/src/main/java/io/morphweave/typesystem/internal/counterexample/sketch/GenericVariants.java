package io.morphweave.typesystem.internal.counterexample.sketch;

import io.morphweave.typesystem.internal.counterexample.program.Program;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Programs in which a subtype has a member with other types than its supertype, which only generics allow. */
final class GenericVariants {
    private static final ClassType WORDS = ClassType.of("java/util/List", ClassType.STRING);

    private GenericVariants() {}

    /** The program itself, and then its variants. */
    static List<Program> of(Program program) {
        List<Program> variants = new ArrayList<>(List.of(program));
        for (Program.NewClass lower : program.classes()) {
            variants.add(program.with(mapParameters(lower, Types::erasure)));
            for (ClassType supertype : lower.supertypes()) {
                Program.NewClass upper = program.find(supertype.name());
                if (upper != null && !upper.type().isParameterized()) {
                    variants.addAll(between(program, upper, lower));
                }
            }
        }
        return variants.stream().distinct().toList();
    }

    private static List<Program> between(Program program, Program.NewClass upper, Program.NewClass lower) {
        List<Program> variants = new ArrayList<>(List.of(generic(program, upper, lower, null)));
        List<Type> written = upper.members().stream()
                .flatMap(member -> Stream.concat(
                        member.signature().parameters().stream(),
                        Stream.of(member.signature().result())))
                .filter(type -> type != Primitive.VOID)
                .distinct()
                .toList();
        for (Type type : written) {
            if (!(type instanceof Primitive)) {
                variants.add(generic(program, upper, lower, type));
            }
            // An override that takes the raw type.
            variants.add(program.with(mapParameters(upper, replacing(type, WORDS)))
                    .with(mapParameters(lower, replacing(type, WORDS.raw()))));
        }
        return variants;
    }

    /**
     * Gives the upper class a type parameter, and lets the lower one inherit its fields.
     *
     * @param argument the type that the parameter replaces, and that the lower class fills in; null for a raw supertype
     */
    private static Program generic(
            Program program, Program.NewClass upper, Program.NewClass lower, @Nullable Type argument) {
        String name = upper.type().name();
        TypeVar parameter = new TypeVar(name, "T", TypeVar.Kind.CLASS_PARAMETER, List.of(), List::of);
        UnaryOperator<Type> widen = replacing(argument, parameter);
        Program.NewClass above = new Program.NewClass(
                ClassType.of(name, parameter),
                upper.isInterface(),
                upper.supertypes(),
                upper.annotations(),
                map(upper, widen, widen).members());
        Program.NewClass below = lower.withSupertypes(lower.supertypes().stream()
                        .map(type ->
                                argument != null && type.equals(upper.type()) ? ClassType.of(name, argument) : type)
                        .toList())
                .withMembers(lower.members().stream()
                        .filter(member -> member.kind() == Member.Kind.METHOD)
                        .toList());
        return new Program(
                program.home(),
                program.with(below).classes().stream()
                        .map(own -> own.equals(upper) ? above : own)
                        .toList());
    }

    private static UnaryOperator<Type> replacing(@Nullable Type old, Type other) {
        return type -> type.equals(old) ? other : type;
    }

    private static Program.NewClass mapParameters(Program.NewClass own, UnaryOperator<Type> change) {
        return map(own, change, UnaryOperator.identity());
    }

    private static Program.NewClass map(
            Program.NewClass own, UnaryOperator<Type> ofParameter, UnaryOperator<Type> ofResult) {
        return own.withMembers(own.members().stream()
                .map(member -> {
                    Signature old = member.signature();
                    return member.withSignature(new Signature(
                            old.typeParameters(),
                            old.parameters().stream().map(ofParameter).toList(),
                            ofResult.apply(old.result()),
                            old.exceptions()));
                })
                .toList());
    }
}
