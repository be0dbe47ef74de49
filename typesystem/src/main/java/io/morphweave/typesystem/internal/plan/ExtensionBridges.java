package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Gives a woven class's methods the descriptors of the extensions that they override, by which a call finds them at run time. */
final class ExtensionBridges {
    private final Universe universe;
    private final Scope scope;
    private final Namesakes namesakes;
    private final Function<ClassDef, MethodTable> tables;

    ExtensionBridges(Universe universe, Scope scope, Namesakes namesakes, Function<ClassDef, MethodTable> tables) {
        this.universe = universe;
        this.scope = scope;
        this.namesakes = namesakes;
        this.tables = tables;
    }

    void add(ClassDef target, List<Scope.Ancestor> ancestors, MethodTable table) {
        ClassType self = universe.selfType(target);
        List<ClassType> supertypes = universe.supertypes(self);
        for (AddedMethod method : table.methods()) {
            bridge(method, self, supertypes.subList(1, supertypes.size()), ancestors, table);
        }
        // A superclass's method may implement an interface that only this class has.
        for (Scope.Ancestor ancestor : target.interfaces().isEmpty() ? List.<Scope.Ancestor>of() : ancestors) {
            if (!ancestor.definition().isInterface()) {
                List<ClassType> further = new ArrayList<>(supertypes);
                further.removeIf(type -> universe.isSubclass(ancestor.type().name(), type.name())
                        || universe.isSubclass(type.name(), ancestor.type().name()));
                for (AddedMethod method : tables.apply(ancestor.definition()).methods()) {
                    bridge(method, ancestor.type(), further, ancestors, table);
                }
            }
        }
    }

    private void bridge(
            AddedMethod method,
            ClassType owner,
            List<ClassType> supertypes,
            List<Scope.Ancestor> ancestors,
            MethodTable table) {
        for (Rule rule : namesakes.rulesLike(method.match())) {
            boolean isParameterized = Namesakes.isParameterized(rule);
            for (ClassType above : supertypes) {
                ClassDef definition = universe.find(above.name());
                boolean isExtended = definition != null && (isParameterized || !scope.contains(rule, definition));
                for (Match extension : isExtended ? namesakes.at(rule, above, method.match()) : List.<Match>of()) {
                    Signature wanted = Types.erasure(namesakes.declared(extension));
                    String descriptor = wanted.methodDescriptor();
                    if (!(descriptor.equals(method.descriptor())
                                    && method.name().equals(method.plainName()))
                            && !MethodPlanner.canBeHidden(extension)
                            && !isInherited(method.plainName(), descriptor, ancestors)
                            && (namesakes.overrides(method.match(), owner, extension, above)
                                    || namesakes.overridesOpenly(method.match(), owner, extension, above))) {
                        table.add(new Forwarder(
                                method.plainName(),
                                wanted,
                                Flags.PUBLIC | Flags.BRIDGE | Flags.SYNTHETIC,
                                null,
                                method.name(),
                                method.descriptor(),
                                OpenOverrides.guardOf(method.match().rule(), rule)));
                    }
                }
            }
        }
    }

    /** Such a method is overridden already, or else is unrelated and must not be. */
    private boolean isInherited(String name, String descriptor, List<Scope.Ancestor> ancestors) {
        for (Scope.Ancestor ancestor : ancestors) {
            for (MethodTable.Entry entry : tables.apply(ancestor.definition()).named(name)) {
                if (entry.method().descriptor().equals(descriptor)) {
                    return true;
                }
            }
        }
        return false;
    }
}
