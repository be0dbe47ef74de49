package io.morphweave.typesystem.internal.counterexample.program;

import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A few classes that no one has written yet.
 *
 * @param home their package, as the start of an internal name: empty, or ending in a slash
 */
public record Program(String home, List<NewClass> classes) {
    /**
     * A class or interface. Being abstract and having a constructor follow from its supertypes.
     *
     * @param type with its type parameters, which have no bounds, as arguments
     */
    public record NewClass(
            ClassType type,
            boolean isInterface,
            List<ClassType> supertypes,
            List<String> annotations,
            List<NewMember> members) {
        public NewClass withMembers(List<NewMember> others) {
            return new NewClass(type, isInterface, supertypes, annotations, others);
        }

        public NewClass withSupertypes(List<ClassType> others) {
            return new NewClass(type, isInterface, others, annotations, members);
        }
    }

    /** A method or field, with the flags that its class file would give it. */
    public record NewMember(Member.Kind kind, String name, int flags, Signature signature, List<String> annotations) {
        public NewMember withFlags(int others) {
            return new NewMember(kind, name, others, signature, annotations);
        }

        public NewMember withSignature(Signature other) {
            return new NewMember(kind, name, flags, other, annotations);
        }

        public Member in(ClassType owner) {
            String descriptor = kind == Member.Kind.METHOD
                    ? signature.methodDescriptor()
                    : signature.result().descriptor();
            return new Member(
                    kind, owner.name(), name, descriptor, flags, () -> signature, () -> marks(annotations), null);
        }
    }

    public @Nullable NewClass find(String name) {
        return classes.stream()
                .filter(own -> own.type().name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** This program with one class in the place of its namesake. */
    public Program with(NewClass changed) {
        return new Program(
                home,
                classes.stream()
                        .map(own -> own.type().equals(changed.type()) ? changed : own)
                        .toList());
    }

    /** The classes in sight together with these. */
    public Universe over(Universe known) {
        return new Universe(name -> {
            NewClass own = find(name);
            return own == null ? known.find(name) : define(own, known);
        });
    }

    /** The internal names of all classes that the declarations name. */
    public Set<String> mentioned() {
        Set<String> names = new LinkedHashSet<>();
        for (NewClass own : classes) {
            names.addAll(own.annotations());
            own.members().forEach(member -> names.addAll(member.annotations()));
        }
        types().forEach(type -> names.add(type.name()));
        return names;
    }

    /** Every class type in the declarations, those within others too. */
    Stream<ClassType> types() {
        return classes.stream()
                .flatMap(own -> Stream.concat(
                        own.supertypes().stream(),
                        own.members().stream().flatMap(member -> typesOf(member.signature()))))
                .flatMap(Program::classTypesIn);
    }

    static Stream<Type> typesOf(Signature signature) {
        return Stream.of(signature.parameters(), List.of(signature.result()), signature.exceptions())
                .flatMap(List::stream);
    }

    static Stream<ClassType> classTypesIn(Type type) {
        if (type instanceof ArrayType array) {
            return classTypesIn(array.component());
        }
        if (type instanceof Wildcard wildcard) {
            return classTypesIn(wildcard.bound());
        }
        return type instanceof ClassType named
                ? Stream.concat(Stream.of(named), named.arguments().stream().flatMap(Program::classTypesIn))
                : Stream.empty();
    }

    private ClassDef define(NewClass own, Universe known) {
        Map<Boolean, List<ClassType>> above =
                own.supertypes().stream().collect(Collectors.partitioningBy(type -> isInterface(type, known)));
        List<ClassType> superclasses = above.getOrDefault(false, List.of());
        List<Member> members = Stream.concat(own.members().stream(), Form.of(own).implied(own.type()).stream())
                .map(member -> member.in(own.type()))
                .toList();
        return new ClassDef(
                own.type().name(),
                Form.of(own).flags(),
                own.type().name().substring(home.length()),
                null,
                List.copyOf(Types.variablesIn(own.type())),
                superclasses.isEmpty() ? ClassType.OBJECT : superclasses.get(0),
                above.getOrDefault(true, List.of()),
                List.of(),
                () -> marks(own.annotations()),
                () -> members);
    }

    private boolean isInterface(ClassType type, Universe known) {
        NewClass own = find(type.name());
        ClassDef definition = own == null ? known.find(type.name()) : null;
        return own == null ? definition != null && definition.isInterface() : own.isInterface();
    }

    private static List<Annotation> marks(List<String> names) {
        return names.stream().map(name -> new Annotation(name, Map.of())).toList();
    }
}
