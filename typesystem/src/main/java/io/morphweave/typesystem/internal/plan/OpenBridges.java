package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Bridges the inherited methods that an added method overrides with parameters that differ by {@code dyn}. */
final class OpenBridges {
    private final Universe universe;
    private final Namesakes namesakes;
    private final Function<ClassDef, MethodTable> tables;

    OpenBridges(Universe universe, Namesakes namesakes, Function<ClassDef, MethodTable> tables) {
        this.universe = universe;
        this.namesakes = namesakes;
        this.tables = tables;
    }

    /** The table keeps what it has, so a method of the very identity wins. */
    void add(ClassDef target, List<Scope.Ancestor> ancestors, MethodTable table) {
        Scope.Ancestor self = new Scope.Ancestor(target, universe.selfType(target));
        for (Scope.Ancestor above : ancestors) {
            for (AddedMethod wanted : tables.apply(above.definition()).methods()) {
                AddedMethod found = override(self, table, above, wanted);
                if (found == null
                        && above.definition().isInterface()
                        && !target.interfaces().isEmpty()) {
                    found = fromSuperclass(ancestors, above, wanted);
                }
                if (found != null) {
                    table.add(MethodPlanner.bridge(wanted, found));
                }
            }
        }
    }

    /** A class's method wins over an interface's. A superclass that has the slot already serves it. */
    private @Nullable AddedMethod fromSuperclass(
            List<Scope.Ancestor> ancestors, Scope.Ancestor api, AddedMethod wanted) {
        AddedMethod nearest = null;
        for (Scope.Ancestor ancestor : ancestors) {
            if (!ancestor.definition().isInterface()) {
                MethodTable table = tables.apply(ancestor.definition());
                if (table.declares(wanted.name(), wanted.descriptor())) {
                    return null;
                }
                AddedMethod found = nearest == null ? override(ancestor, table, api, wanted) : null;
                if (found != null && !MethodPlanner.canBeHidden(found.match())) {
                    nearest = found;
                }
            }
        }
        return nearest;
    }

    private @Nullable AddedMethod override(
            Scope.Ancestor holder, MethodTable table, Scope.Ancestor above, AddedMethod wanted) {
        for (MethodTable.Entry entry : table.named(wanted.plainName())) {
            AddedMethod method = entry.method();
            if (namesakes.overridesOpenly(method.match(), holder.type(), wanted.match(), above.type())
                    && !isOverloadIn(above, method, wanted)) {
                return method;
            }
        }
        return null;
    }

    /** Whether the supertype has the method's own parameter list beside the wanted one. */
    private boolean isOverloadIn(Scope.Ancestor above, AddedMethod method, AddedMethod wanted) {
        List<Type> own = method.signature().parameters();
        return !Types.sameErasure(own, wanted.signature().parameters())
                && tables.apply(above.definition()).named(method.plainName()).stream()
                        .anyMatch(entry -> Types.sameErasure(
                                own, entry.method().signature().parameters()));
    }
}
