package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.template.Specialiser;
import io.morphweave.weaver.internal.template.Templates;
import java.lang.module.ModuleFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javassist.bytecode.ClassFile;

/**
 * Links the uses of added members in an aspect's ordinary code. A compiled aspect does not pass
 * through the weaver again, so this assumes that every class outside the JDK will be woven.
 */
final class OwnUses {
    private final Map<String, byte[]> classes;
    private final Universe universe;
    private final Planner planner;

    OwnUses(Translation translation, Map<String, byte[]> classes) {
        this.classes = classes;
        this.universe = Sealing.universeOf(classes, translation.source());
        this.planner = Sealing.plannerFor(translation, universe);
    }

    byte[] link(String name) {
        ClassFile file = OpenClass.parse(Objects.requireNonNull(classes.get(name)));
        ClassDef definition = Objects.requireNonNull(universe.find(name));
        Specialiser specialiser = new Specialiser(file, definition, new Templates(classes::get), planner, universe);
        specialiser.linkUses();
        specialiser.finish();
        return OpenClass.write(file);
    }
}
