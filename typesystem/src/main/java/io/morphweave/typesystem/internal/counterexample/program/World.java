package io.morphweave.typesystem.internal.counterexample.program;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A program among the classes in sight.
 *
 * @param known the classes in sight alone
 * @param universe those and the program's
 */
public record World(Program program, Universe known, Universe universe) {
    public static World of(Program program, Universe known) {
        return new World(program, known, program.over(known));
    }

    /** The class, which a legality check has found to exist. */
    public ClassDef definition(String name) {
        return Objects.requireNonNull(universe.find(name), name);
    }

    /** Whether source code in the program's package can name the class. */
    boolean canName(String name) {
        ClassDef definition = universe.find(name);
        if (definition == null || program.find(name) != null) {
            return definition != null;
        }
        String home = ClassDef.packageOf(name);
        String enclosing = enclosing(definition);
        boolean isVisible = home.equals(program.home()) || (definition.is(Flags.PUBLIC) && !home.isEmpty());
        return isVisible
                && !known.isRestricted(name)
                && (enclosing == null ? name.equals(home + definition.simpleName()) : canName(enclosing));
    }

    /** The class that has this one as a member. */
    static @Nullable String enclosing(ClassDef definition) {
        String suffix = "$" + definition.simpleName();
        return definition.name().endsWith(suffix)
                ? definition.name().substring(0, definition.name().length() - suffix.length())
                : null;
    }

    /** The simplest constructor of the superclass that the class can call, or null if there is none. */
    @Nullable
    Signature superConstructor(ClassDef heir) {
        ClassType parent = Objects.requireNonNull(heir.superclass());
        if (program.find(parent.name()) != null) {
            Signature above = superConstructor(definition(parent.name()));
            return above == null ? null : new Signature(List.of(), List.of(), Primitive.VOID, above.exceptions());
        }
        // Only enums and records are final, and they call no constructor by hand.
        if (parent.equals(ClassType.OBJECT) || heir.is(Flags.FINAL)) {
            return Signature.ofField(Primitive.VOID);
        }
        boolean isNeighbour = ClassDef.packageOf(parent.name()).equals(program.home());
        return known.constructors(parent.name()).stream()
                .filter(constructor -> (constructor.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0
                        || (isNeighbour && (constructor.flags() & Flags.PRIVATE) == 0))
                .map(constructor -> universe.asMemberOf(parent, constructor.signature()))
                .filter(signature -> signature.typeParameters().isEmpty()
                        && Program.typesOf(signature)
                                .flatMap(Program::classTypesIn)
                                .allMatch(type -> canName(type.name())))
                .min(Comparator.comparingInt(signature ->
                        signature.parameters().size() + signature.exceptions().size()))
                .orElse(null);
    }
}
