package io.morphweave.typesystem.internal.counterexample.program;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Signature;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes from a program whatever an example does not need. */
public final class Shrinker {
    private Shrinker() {}

    /** A program that passes the test, and no longer does if any one part is removed. */
    public static Program shrink(Program start, Predicate<Program> test) {
        Program smallest = start;
        Optional<Program> next = Optional.of(start);
        while (next.isPresent()) {
            smallest = next.get();
            next = smaller(smallest).filter(test).findFirst();
        }
        return Optional.of(withFirstNames(smallest, start)).filter(test).orElse(smallest);
    }

    /** Closes the gaps that removed classes have left among the names. */
    private static Program withFirstNames(Program program, Program start) {
        Map<String, String> names = new HashMap<>();
        for (boolean isInterface : List.of(false, true)) {
            Iterator<String> free = names(start, isInterface).iterator();
            names(program, isInterface).forEach(name -> names.put(name, free.next()));
        }
        return new Program(
                program.home(),
                program.classes().stream()
                        .map(own -> new Program.NewClass(
                                rename(own.type(), names),
                                own.isInterface(),
                                own.supertypes().stream()
                                        .map(type -> rename(type, names))
                                        .toList(),
                                own.annotations(),
                                own.members()))
                        .toList());
    }

    private static List<String> names(Program program, boolean isInterface) {
        return program.classes().stream()
                .filter(own -> own.isInterface() == isInterface)
                .map(own -> own.type().name())
                .toList();
    }

    /** Names in signatures stay, so the result is a guess that must pass the test like any other. */
    private static ClassType rename(ClassType type, Map<String, String> names) {
        return new ClassType(names.getOrDefault(type.name(), type.name()), type.arguments(), type.outer());
    }

    private static Stream<Program> smaller(Program program) {
        return Stream.concat(
                program.classes().stream().map(own -> without(program, own)),
                program.classes().stream().flatMap(Shrinker::smaller).map(program::with));
    }

    /** The heirs of a class that goes take over its supertypes. */
    private static Program without(Program program, Program.NewClass gone) {
        return new Program(
                program.home(),
                program.classes().stream()
                        .filter(own -> !own.equals(gone))
                        .map(own -> own.withSupertypes(own.supertypes().stream()
                                .flatMap(
                                        type -> type.equals(gone.type()) ? gone.supertypes().stream() : Stream.of(type))
                                .distinct()
                                .toList()))
                        .toList());
    }

    private static Stream<Program.NewClass> smaller(Program.NewClass own) {
        Stream<List<Program.NewMember>> simplified = own.members().stream()
                .flatMap(member -> smaller(member, own.isInterface())
                        .map(simpler -> own.members().stream()
                                .map(each -> each.equals(member) ? simpler : each)
                                .toList()));
        return Stream.concat(
                Stream.concat(withoutOne(own.members()), simplified).map(own::withMembers),
                withoutOne(own.supertypes()).map(own::withSupertypes));
    }

    private static Stream<Program.NewMember> smaller(Program.NewMember member, boolean inInterface) {
        Signature signature = member.signature();
        Stream<Program.NewMember> throwingLess = withoutOne(signature.exceptions())
                .map(fewer -> member.withSignature(
                        new Signature(List.of(), signature.parameters(), signature.result(), fewer)));
        return inInterface || (member.flags() & Flags.ACCESS) == 0
                ? throwingLess
                : Stream.concat(throwingLess, Stream.of(member.withFlags(member.flags() & ~Flags.ACCESS)));
    }

    private static <T> Stream<List<T>> withoutOne(List<T> list) {
        return list.stream()
                .map(gone -> list.stream().filter(each -> !each.equals(gone)).toList());
    }
}
