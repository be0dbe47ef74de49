package io.morphweave.typesystem.internal.once;

import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says when one value would have to be of several types, so that a match can't have its {@code once}. */
public final class OnceTypes {
    private OnceTypes() {}

    /** Whether the site is a {@code once} that some match may be unfit for. */
    public static boolean mayBeUnfit(Site site) {
        return site.operation() instanceof Operation.Once once
                && !once.inValue().isEmpty();
    }

    /**
     * Why the value can't be kept under these bindings, or null if it can. A method's type parameter differs from call
     * to call, and a class's from object to object.
     */
    public static @Nullable String unfitness(Site site, Bindings bindings) {
        Operation.Once once = (Operation.Once) site.operation();
        for (TypeVar variable : Types.variablesIn(bindings.spread(List.copyOf(once.inValue())))) {
            boolean varies = variable.kind() == TypeVar.Kind.METHOD_PARAMETER
                    || !once.scope().isPerObject();
            if (varies && !variable.isPatternVariable()) {
                return "the type of the once value in line " + site.position().line()
                        + " would mention the type parameter " + variable;
            }
        }
        return null;
    }
}
