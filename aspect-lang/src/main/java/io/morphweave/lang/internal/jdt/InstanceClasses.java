package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Constructor;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceMisuses;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.Instantiation;
import io.morphweave.typesystem.internal.morph.Instantiator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes of one run, and beside them the instances of its morphing classes, which do not exist yet. */
public final class InstanceClasses implements ClassSource {
    /** An inner member class, with the flags that its source gives it. */
    public record Inner(String simpleName, int flags) {}

    private final ModelClasses classes;
    private final Morphs morphs;
    private @Nullable Instantiator instantiator;
    private int version;

    InstanceClasses(ModelClasses classes, Morphs morphs) {
        this.classes = classes;
        this.morphs = morphs;
    }

    public Instantiation instantiate(ClassType written) {
        return instantiator().instantiate(written);
    }

    /** As {@link InstanceMisuses#check}. */
    public @Nullable Diagnostic checkUnknownArguments(ClassType written, InstanceMisuses misuses) {
        return misuses.check(written, instantiator());
    }

    /** As {@link Instantiator#whySkipped}; null for any class but a closed instance that this compilation works out. */
    public @Nullable String whySkipped(ClassType type, String member) {
        ClassType written = InstanceNames.isOpen(type.name()) ? null : morphs.writtenOf(type.name());
        return written == null ? null : instantiator().whySkipped(written, member);
    }

    /** Whether the class is, or is in, an instance that this compilation works out. A library may hold others. */
    public boolean generates(String className) {
        String instance = InstanceNames.instanceAround(className);
        return instance != null && (introduce(className) || instantiator().named(instance) != null);
    }

    /** The classes that are copied along with an instance, or with a class in one. */
    public List<Inner> innerClassesOf(String className) {
        return classes.memberClassesOf(InstanceNames.patternOf(className))
                .filter(member -> !member.isStatic())
                .map(member -> new Inner(
                        new String(member.sourceName()),
                        member.modifiers & (Flags.ACCESS | Flags.FINAL | Flags.ABSTRACT)))
                .toList();
    }

    @Override
    public @Nullable ClassDef find(String name) {
        return isMarked(name) ? universeWith(name).find(name) : classes.find(name);
    }

    @Override
    public List<Constructor> constructors(String name) {
        return isMarked(name) ? universeWith(name).constructors(name) : classes.constructors(name);
    }

    @Override
    public boolean isRestricted(String name) {
        return classes.isRestricted(InstanceNames.patternOf(name));
    }

    private static boolean isMarked(String name) {
        return InstanceNames.instanceAround(name) != null;
    }

    private Universe universeWith(String className) {
        introduce(className);
        return instantiator().universe();
    }

    /** Tells the instantiator what the name stands for, if one of the compilation's types has said so. */
    private boolean introduce(String className) {
        String instance = InstanceNames.instanceAround(className);
        ClassType written = instance == null ? null : morphs.writtenOf(instance);
        if (written == null) {
            return false;
        }
        // Spelling would take a class without arguments for the pattern class.
        return written.isParameterized()
                ? instantiator().spell(written) instanceof ClassType spelled
                        && spelled.name().equals(instance)
                : instantiate(written).name().equals(instance);
    }

    private Instantiator instantiator() {
        if (instantiator == null || version != morphs.version()) {
            version = morphs.version();
            instantiator = new Instantiator(new Universe(new Unmet()), morphs::find);
        }
        return instantiator;
    }

    /** What the instantiator asks for: ordinary classes, and the instances that it has not met. */
    private final class Unmet implements ClassSource {
        @Override
        public @Nullable ClassDef find(String name) {
            return introduce(name) ? instantiator().universe().find(name) : classes.find(name);
        }

        @Override
        public List<Constructor> constructors(String name) {
            return introduce(name) ? instantiator().universe().constructors(name) : classes.constructors(name);
        }

        @Override
        public boolean isRestricted(String name) {
            return classes.isRestricted(name);
        }
    }
}
