package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The supertypes of morphing classes before their arguments are known, the variable ones included. */
public final class Lineage {
    private final Universe universe;
    private final Map<String, MorphingClass> classes = new HashMap<>();

    /** Of two classes with one name the first counts. */
    public Lineage(Universe universe, List<MorphingClass> morphingClasses) {
        this.universe = universe;
        morphingClasses.forEach(each -> classes.putIfAbsent(each.name(), each));
    }

    public @Nullable MorphingClass named(String name) {
        return classes.get(name);
    }

    /** The morphing class of a pattern class or an open instance: the types whose generated members are not in sight. */
    public @Nullable MorphingClass behind(Type type) {
        if (classes.isEmpty() || !(type instanceof ClassType named)) {
            return null;
        }
        return classes.get(InstanceNames.isOpen(named.name()) ? InstanceNames.patternOf(named.name()) : named.name());
    }

    /** The type and its supertypes, each class before its superclass. */
    public List<Type> supertypes(Type type) {
        Set<Type> all = new LinkedHashSet<>();
        visit(type, true, new HashSet<>(), all);
        return List.copyOf(all);
    }

    /** The type and its superclasses, nearest first. */
    public List<Type> superclasses(Type type) {
        Set<Type> all = new LinkedHashSet<>();
        visit(type, false, new HashSet<>(), all);
        return List.copyOf(all);
    }

    /** Whether a range over {@code owner} in the class {@code self} holds protected members too. */
    public boolean seesProtected(Type self, Type owner) {
        return parents(self, false).stream()
                .anyMatch(above -> (above instanceof ClassType one && owner instanceof ClassType other)
                        ? one.name().equals(other.name())
                        : above.equals(owner));
    }

    /** The class's own type, over the variables of the block or else over its parameters. */
    public static ClassType selfType(MorphingClass morphing, @Nullable Block block) {
        return block != null
                        && !block.declarations().isEmpty()
                        && block.declarations().get(0).target() instanceof ClassType target
                ? target
                : new ClassType(morphing.name(), List.copyOf(morphing.parameters()), null);
    }

    /** The superclass, if {@code withInterfaces} is false; else all direct supertypes. */
    public List<Type> parents(Type type, boolean withInterfaces) {
        if (type instanceof TypeVar variable) {
            return variable.bounds().stream()
                    .filter(bound -> withInterfaces || !isInterface(bound))
                    .toList();
        }
        if (!(type instanceof ClassType named)) {
            return List.of();
        }
        MorphingClass morphing = behind(named);
        ClassType written = morphing == null ? named : InstanceNames.written(named);
        List<Type> parents = new ArrayList<>();
        if (morphing != null
                && written.arguments().size() == morphing.parameters().size()) {
            Stream.concat(
                            Stream.ofNullable(morphing.extended()),
                            morphing.implemented().stream().filter(each -> withInterfaces))
                    .forEach(variable -> parents.add(
                            written.arguments().get(morphing.parameters().indexOf(variable))));
        }
        ClassDef definition = universe.find(written.name());
        for (ClassType direct : definition == null ? List.<ClassType>of() : definition.supertypes()) {
            if (withInterfaces || (parents.isEmpty() && !isInterface(direct))) {
                parents.add(Objects.requireNonNullElse(universe.asSuper(written, direct.name()), direct));
            }
        }
        return parents;
    }

    public boolean isInterface(Type type) {
        ClassDef definition =
                type instanceof ClassType named ? universe.find(InstanceNames.patternOf(named.name())) : null;
        return definition != null && definition.isInterface();
    }

    // A class may extend an instance of itself, whose arguments grow without end.
    private void visit(Type type, boolean withInterfaces, Set<String> path, Set<Type> all) {
        MorphingClass morphing = behind(type);
        if (!all.add(type) || (morphing != null && !path.add(morphing.name()))) {
            return;
        }
        parents(type, withInterfaces).forEach(parent -> visit(parent, withInterfaces, path, all));
        if (morphing != null) {
            path.remove(morphing.name());
        }
    }
}
