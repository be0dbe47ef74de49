package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.AddedInterface;
import io.morphweave.typesystem.internal.plan.ClassPlan;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Planner;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each interface's initialiser where it ran, or warns. The JVM initialises a class after those of its
 * superinterfaces that declare an instance method with a body, and leaves the others until they are used (JVMS 5.5).
 */
final class InitialisationOrder {
    private final Universe universe;
    private final Planner planner;
    private final Function<String, byte @Nullable []> classBytes;
    private final List<Diagnostic> diagnostics;

    InitialisationOrder(
            Universe universe,
            Planner planner,
            Function<String, byte @Nullable []> classBytes,
            List<Diagnostic> diagnostics) {
        this.universe = universe;
        this.planner = planner;
        this.classBytes = classBytes;
        this.diagnostics = diagnostics;
    }

    /**
     * Null if the class takes its added methods itself.
     *
     * @param obstacle why the caller can't define another class, or null
     */
    @Nullable
    DefaultsInterface defaultsFor(ClassFile file, ClassDef definition, ClassPlan plan, @Nullable String obstacle) {
        boolean waits = waitsForUse(file);
        if ((!waits && !permitsOneThatWaits(definition, new HashSet<>()))
                || DefaultsPlanner.instanceMethods(plan).isEmpty()) {
            return null;
        }
        String name = DefaultsInterface.nameFor(definition.name());
        byte[] namesake = classBytes.apply(name);
        DefaultsInterface defaults = new DefaultsPlanner(universe, planner).plan(definition);
        String cause = obstacle;
        if (namesake != null && !DefaultsInterface.is(name, namesake)) {
            cause = "the name " + name.replace('/', '.') + " is taken";
        } else if (defaults == null) {
            cause = "they override methods of an interface that is sealed or out of reach";
        } else if (cause == null) {
            return defaults;
        }
        if (waits) {
            Set<String> aspects = new TreeSet<>(plan.adders());
            String message = definition + " is now initialised with each class that implements it, because it gets"
                    + " default methods"
                    + (aspects.isEmpty()
                            ? ""
                            : " from " + String.join(" and ", aspects).replace('/', '.'));
            diagnostics.add(Diagnostic.warning(Code.EARLY_INITIALISATION, null, message)
                    .withNote("no generated superinterface can hold them: " + cause)
                    .withFix("move the fields of " + definition + " to a class, or leave it out of the weave"));
        }
        return null;
    }

    /** Warns of each interface that the class's initialisation now includes. */
    void checkAdded(ClassDef target, List<AddedInterface> interfaces) {
        for (AddedInterface added : interfaces) {
            for (ClassType type : universe.supertypes(added.type())) {
                ClassDef above = type.name().startsWith("java/") || universe.isSubclass(target.name(), type.name())
                        ? null
                        : universe.find(type.name());
                if (above != null && hasDefaults(above) && hasInitialiser(above)) {
                    Match match = added.match();
                    String message = "aspect " + match.rule().aspect() + " makes " + above
                            + " initialise before the classes that get it as a supertype";
                    diagnostics.add(Diagnostic.warning(
                                    Code.EARLY_INITIALISATION,
                                    match.declaration().position(),
                                    message)
                            .withNote("it has a field that is no constant, and an instance method with a body")
                            .withFix("move the fields of " + above + " to a class"));
                }
            }
        }
    }

    private static boolean waitsForUse(ClassFile file) {
        if (!file.isInterface() || file.getStaticInitializer() == null) {
            return false;
        }
        for (MethodInfo method : file.getMethods()) {
            if ((method.getAccessFlags() & (Flags.STATIC | Flags.ABSTRACT)) == 0 && !method.isStaticInitializer()) {
                return false;
            }
        }
        return true;
    }

    /** The defaults interface of such a subtype may not extend the sealed one, and extends its defaults interface. */
    private boolean permitsOneThatWaits(ClassDef definition, Set<String> seen) {
        for (String name : definition.isInterface() ? definition.permitted() : List.<String>of()) {
            ClassDef below = seen.add(name) && classBytes.apply(name) != null ? universe.find(name) : null;
            if (below != null
                    && below.isInterface()
                    && ((!hasDefaults(below) && hasInitialiser(below)) || permitsOneThatWaits(below, seen))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasDefaults(ClassDef definition) {
        for (Member member : definition.members()) {
            if (member.isMethod() && !member.is(Flags.STATIC | Flags.ABSTRACT)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasInitialiser(ClassDef definition) {
        byte[] bytes = classBytes.apply(definition.name());
        return bytes != null && ClassBytes.parse(definition.name(), bytes).getStaticInitializer() != null;
    }
}
