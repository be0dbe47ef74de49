package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.template.Specialiser;
import io.morphweave.weaver.internal.template.Templates;
import java.util.Map;
import java.util.Objects;
import javassist.bytecode.ClassFile;

/**
 * Links the uses of added members in an aspect's ordinary code. A compiled aspect does not pass
 * through the weaver again, so this assumes that the classes compiled with it will be woven. Other classes outside the
 * JDK may be: their added methods are looked for at run time, with a copy of the body to fall back on.
 */
final class OwnUses {
    private final Map<String, byte[]> classes;
    private final Universe universe;
    private final Planner planner;
    private final Templates templates;

    OwnUses(Translation translation, Map<String, byte[]> classes) {
        this.classes = classes;
        this.templates = new Templates(name -> classes.containsKey(name)
                ? classes.get(name)
                : translation.libraryBytes().apply(name));
        this.universe = Sealing.universeOf(classes, translation.source());
        this.planner = Sealing.plannerFor(translation, universe);
    }

    byte[] link(String name) {
        ClassFile file = OpenClass.parse(Objects.requireNonNull(classes.get(name)));
        ClassDef definition = Objects.requireNonNull(universe.find(name));
        Specialiser specialiser = new Specialiser(file, definition, templates, planner, universe);
        specialiser.linkUses();
        specialiser.finish();
        return OpenClass.write(file);
    }
}
