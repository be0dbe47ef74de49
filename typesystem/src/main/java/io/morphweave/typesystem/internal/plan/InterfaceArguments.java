package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds where added interfaces make a class its own supertype, or give it one interface with two lists of arguments. */
final class InterfaceArguments {
    private final Universe written;
    private final WovenHierarchy hierarchy;

    InterfaceArguments(Universe written, WovenHierarchy hierarchy) {
        this.written = written;
        this.hierarchy = hierarchy;
    }

    @Nullable
    Diagnostic check(ClassDef target, List<AddedInterface> reaching) {
        for (AddedInterface added : hierarchy.givenTo(target)) {
            if (hierarchy.universe().isSubclass(added.type().name(), target.name())) {
                return new InterfaceErrors(target, added)
                        .conflict("added interfaces also make " + added.type().raw() + " a subtype of " + target);
            }
        }
        ClassType self = written.selfType(target);
        Map<String, AddedInterface> earlier = new HashMap<>();
        for (AddedInterface added : reaching) {
            for (ClassType type : written.supertypes(added.type())) {
                // A raw interface asks for no arguments.
                if (type.isParameterized()) {
                    ClassType own = written.asSuper(self, type.name());
                    AddedInterface rival = earlier.putIfAbsent(type.name(), new AddedInterface(added.match(), type));
                    if (own != null && !own.equals(type)) {
                        return new InterfaceErrors(target, added)
                                .conflict(target + " already implements " + (own.isParameterized() ? "" : "the raw ")
                                        + own);
                    }
                    if (rival != null && !rival.type().equals(type)) {
                        return new InterfaceErrors(target, rival)
                                .conflict(target + " also gets " + type
                                        + (rival.match()
                                                        .target()
                                                        .name()
                                                        .equals(added.match()
                                                                .target()
                                                                .name())
                                                ? ""
                                                : " through " + added.match().target()))
                                .withNote("aspect " + added.match().rule().aspect() + " adds that at "
                                        + added.match().declaration().position());
                    }
                }
            }
        }
        return null;
    }
}
