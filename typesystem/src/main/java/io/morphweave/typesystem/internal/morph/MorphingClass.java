package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A checked morphing class: all that is known of it apart from its pattern class, which holds the
 * ordinary members and the templates.
 *
 * @param members its {@code for} members, as adds to the class itself; never given to a weave
 * @param parameters its type parameters, as pattern variables
 * @param extended the parameter in {@code extends X}
 * @param implemented the parameters in {@code implements X, Y}
 * @param open the instantiations over its parameters that it mentions, as written
 * @param superCalls the argument types of each {@code super(...)} under {@code extends X}, implicit
 *     ones too; empty if the class declares no constructor
 */
public record MorphingClass(
        Aspect members,
        List<TypeVar> parameters,
        @Nullable TypeVar extended,
        List<TypeVar> implemented,
        List<ClassType> open,
        List<List<Type>> superCalls,
        Position position) {

    /** Ends the name of the class that a pattern class extends in place of its variable. */
    public static final String STAND_IN = "$$Super";

    /** The internal name of the pattern class. */
    public String name() {
        return members.name();
    }

    public MorphingClass withMembers(Aspect others) {
        return new MorphingClass(others, parameters, extended, implemented, open, superCalls, position);
    }

    /** Whether an instance takes its constructors from the class that it extends. */
    public boolean forwardsConstructors() {
        return extended != null && superCalls.isEmpty();
    }

    /** Whether the variable is one of the parameters, or a block's copy of one. */
    public boolean isParameter(TypeVar variable) {
        return parameters.contains(variable)
                || members.rules().stream()
                        .anyMatch(rule -> rule.declaration().target() instanceof ClassType self
                                && self.arguments().contains(variable));
    }

    /** Whether this is the class's own {@code Logged<X>}, which is the pattern class and no instance. */
    public boolean isSelf(ClassType written) {
        List<Type> arguments = written.arguments();
        return written.name().equals(name())
                && arguments.size() == parameters.size()
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> arguments.get(i) instanceof TypeVar variable
                                && variable.name().equals(parameters.get(i).name())
                                && isParameter(variable));
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
