package io.morphweave.typesystem.internal.counterexample.program;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides whether a Java compiler accepts a program. In doubt it says no. */
public final class Legality {
    private static final Set<String> RESERVED = Set.of(
            ("_ abstract assert boolean break byte case catch char class const continue default do double else enum"
                            + " extends false final finally float for goto if implements import instanceof int interface long"
                            + " native new null package private protected public return short static strictfp super switch"
                            + " synchronized this throw throws transient true try void volatile while")
                    .split(" "));
    private static final int NEEDS_BODY =
            Flags.PRIVATE | Flags.STATIC | Flags.FINAL | Flags.SYNCHRONIZED | Flags.NATIVE | Flags.STRICT;

    private final World world;
    private final Universe universe;
    private final AnnotationUses annotations;

    private Legality(World world) {
        this.world = world;
        this.universe = world.universe();
        this.annotations = new AnnotationUses(world);
    }

    public static boolean holds(World world) {
        Legality legality = new Legality(world);
        Program program = world.program();
        return program.mentioned().stream().allMatch(world::canName)
                && program.types().allMatch(legality::isWellFormed)
                && program.classes().stream().allMatch(legality::isLegal);
    }

    /** Whether a new class can have this one as a direct supertype. */
    public static boolean isOpen(ClassDef definition) {
        return !definition.is(Flags.FINAL | Flags.ENUM | Flags.ANNOTATION)
                && definition.permitted().isEmpty()
                && definition.outer() == null;
    }

    private boolean isLegal(Program.NewClass own) {
        ClassDef definition = world.definition(own.type().name());
        return hasLegalSupertypes(own, definition)
                && own.annotations().stream().allMatch(name -> annotations.mayMark(name, "TYPE", "TYPE_USE"))
                && own.members().stream().allMatch(member -> isLegal(member, own))
                && own.members().stream().map(Legality::identity).distinct().count()
                        == own.members().size()
                && Form.of(own).allows(own)
                && hasLegalMethods(definition);
    }

    private boolean hasLegalMethods(ClassDef definition) {
        MethodRules rules = new MethodRules(world, definition);
        return rules.hold() && !(definition.is(Flags.FINAL) && rules.leaveAbstract());
    }

    private boolean hasLegalSupertypes(Program.NewClass own, ClassDef definition) {
        Map<String, ClassType> inherited = new HashMap<>();
        for (ClassType direct : own.supertypes()) {
            if (!isOpen(world.definition(direct.name()))
                    || direct.arguments().stream().anyMatch(Wildcard.class::isInstance)) {
                return false;
            }
            for (ClassType type : universe.supertypes(direct)) {
                if (universe.find(type.name()) == null
                        || type.equals(own.type())
                        || !inherited.computeIfAbsent(type.name(), name -> type).equals(type)) {
                    return false;
                }
            }
        }
        int superclasses = own.supertypes().size() - definition.interfaces().size();
        return own.supertypes().stream().distinct().count() == own.supertypes().size()
                && (own.isInterface()
                        ? superclasses == 0
                        : superclasses <= 1 && world.superConstructor(definition) != null);
    }

    private boolean isLegal(Program.NewMember member, Program.NewClass own) {
        boolean inInterface = own.isInterface();
        Set<TypeVar> inScope = (member.flags() & Flags.STATIC) == 0 ? Types.variablesIn(own.type()) : Set.of();
        Signature signature = member.signature();
        boolean isMethod = member.kind() == Member.Kind.METHOD;
        return !RESERVED.contains(member.name())
                && Character.isJavaIdentifierStart(member.name().charAt(0))
                && Integer.bitCount(member.flags() & Flags.ACCESS) <= 1
                && (isMethod ? suitMethod(member.flags(), inInterface) : suitField(member.flags(), inInterface))
                && inScope.containsAll(Types.variablesIn(signature))
                && Program.typesOf(signature).noneMatch(type -> type instanceof TypeList || type instanceof Wildcard)
                && !signature.parameters().contains(Primitive.VOID)
                && (isMethod || signature.result() != Primitive.VOID)
                && signature.exceptions().stream().allMatch(type -> universe.isSubtype(type, ClassType.THROWABLE))
                && member.annotations().stream()
                        .allMatch(
                                name -> annotations.mayMark(name, member.kind().name()));
    }

    private static boolean suitMethod(int flags, boolean inInterface) {
        int allowed = inInterface
                ? Flags.PUBLIC | Flags.PRIVATE | Flags.STATIC | Flags.ABSTRACT
                : Flags.ACCESS | Flags.ABSTRACT | (NEEDS_BODY & ~Flags.STRICT);
        return (flags & ~allowed) == 0 && ((flags & Flags.ABSTRACT) == 0 || (flags & NEEDS_BODY) == 0);
    }

    private static boolean suitField(int flags, boolean inInterface) {
        int changing = (flags & Flags.FINAL) == 0 ? Flags.VOLATILE : 0;
        return inInterface
                ? flags == (Flags.PUBLIC | Flags.STATIC | Flags.FINAL)
                : (flags & ~(Flags.ACCESS | Flags.STATIC | Flags.FINAL | Flags.TRANSIENT | changing)) == 0;
    }

    private boolean isWellFormed(ClassType type) {
        List<TypeVar> parameters = world.definition(type.name()).typeParameters();
        List<Type> arguments = type.arguments();
        if (type.outer() != null || arguments.size() != parameters.size()) {
            return !type.isParameterized();
        }
        Substitution filling = new Substitution(
                variable -> parameters.contains(variable) ? arguments.get(parameters.indexOf(variable)) : null);
        return IntStream.range(0, arguments.size()).allMatch(i -> {
            Type argument = arguments.get(i) instanceof Wildcard wildcard ? wildcard.bound() : arguments.get(i);
            return arguments.get(i).equals(Wildcard.ANY)
                    || (Types.variablesIn(argument).isEmpty()
                            && filling.spread(parameters.get(i).bounds()).stream()
                                    .allMatch(bound -> universe.isSubtype(argument, bound)));
        });
    }

    private static String identity(Program.NewMember member) {
        return member.name()
                + (member.kind() == Member.Kind.METHOD ? member.signature().parameterDescriptor() : "");
    }
}
