package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.AddedInterface;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.ClassPlan;
import io.morphweave.typesystem.internal.plan.Forwarder;
import io.morphweave.typesystem.internal.plan.Planner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out what a {@link DefaultsInterface} must extend, so that its methods override what they would in its owner. */
final class DefaultsPlanner {
    private final Universe universe;
    private final Planner planner;

    DefaultsPlanner(Universe universe, Planner planner) {
        this.universe = universe;
        this.planner = planner;
    }

    /** The name and descriptor of each instance method that the plan adds. */
    static Set<String> instanceMethods(ClassPlan plan) {
        Set<String> methods = new HashSet<>();
        for (AddedMethod method : plan.methods()) {
            if ((method.flags() & Flags.STATIC) == 0) {
                methods.add(method.name() + method.descriptor());
            }
        }
        for (Forwarder forwarder : plan.forwarders()) {
            if ((forwarder.flags() & Flags.STATIC) == 0) {
                methods.add(forwarder.name() + forwarder.signature().methodDescriptor());
            }
        }
        return methods;
    }

    /** It extends no more than it must, as the agent has to load each supertype first. Null if it can't be made. */
    @Nullable
    DefaultsInterface plan(ClassDef owner) {
        ClassPlan plan = planner.plan(owner);
        Set<String> wanted = instanceMethods(plan);
        Map<String, ClassType> ancestors = lineage(universe.selfType(owner));
        ancestors.remove(owner.name());
        Map<String, ClassType> parents = new LinkedHashMap<>();
        for (ClassType above : ancestors.values()) {
            if (!Collections.disjoint(declaredIn(above), wanted)) {
                ClassType parent = parentFor(above, owner, ancestors.values(), wanted);
                if (parent == null) {
                    return null;
                }
                parents.put(above.name(), parent);
            }
        }
        // A call of super must name a direct superinterface.
        List<Forwarder> forwarders = new ArrayList<>();
        for (Forwarder forwarder : plan.forwarders()) {
            ClassDef via = forwarder.via();
            if (via != null) {
                String declarer = declarerOf(forwarder.targetName() + forwarder.targetDescriptor(), via);
                via = DefaultsInterface.describe(
                        Objects.requireNonNull(parents.get(declarer)).name(), owner, List.of());
            }
            forwarders.add(forwarder.through(via));
        }
        List<ClassType> interfaces = parents.values().stream().distinct().toList();
        return new DefaultsInterface(owner, interfaces, plan.methods(), forwarders);
    }

    /** The declarer itself, else a subtype of it that is open to the owner's package, else its defaults interface. */
    private @Nullable ClassType parentFor(
            ClassType declarer, ClassDef owner, Collection<ClassType> ancestors, Set<String> wanted) {
        ClassDef definition = definitionOf(declarer);
        if (isVisible(definition, owner) && definition.permitted().isEmpty()) {
            return declarer;
        }
        for (ClassType type : ancestors) {
            if (isVisible(definitionOf(type), owner)
                    && definitionOf(type).permitted().isEmpty()
                    && lineage(type).containsKey(declarer.name())) {
                return type;
            }
        }
        return isVisible(definition, owner)
                        && Collections.disjoint(writtenIn(definition), wanted)
                        && plan(definition) != null
                ? DefaultsInterface.typeFor(declarer)
                : null;
    }

    private static boolean isVisible(ClassDef type, ClassDef from) {
        return type.is(Flags.PUBLIC) || ClassDef.packageOf(type.name()).equals(ClassDef.packageOf(from.name()));
    }

    /** The most specific declaration that the interface has or inherits. */
    private String declarerOf(String method, ClassDef start) {
        String found = null;
        for (ClassType type : lineage(universe.selfType(start)).values()) {
            if (declaredIn(type).contains(method)
                    && (found == null || lineage(type).containsKey(found))) {
                found = type.name();
            }
        }
        return Objects.requireNonNull(found);
    }

    /** The interface and all that it extends once it is woven, as far as they are in sight. */
    private Map<String, ClassType> lineage(ClassType start) {
        Map<String, ClassType> found = new LinkedHashMap<>();
        Deque<ClassType> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            ClassType type = waiting.remove();
            if (universe.find(type.name()) != null && found.putIfAbsent(type.name(), type) == null) {
                waiting.addAll(superinterfaces(type));
            }
        }
        return found;
    }

    private Set<String> declaredIn(ClassType type) {
        Set<String> methods = instanceMethods(planOf(definitionOf(type)));
        methods.addAll(writtenIn(definitionOf(type)));
        return methods;
    }

    static Set<String> writtenIn(ClassDef definition) {
        Set<String> methods = new HashSet<>();
        for (Member member : definition.members()) {
            if (member.isMethod() && !member.is(Flags.STATIC | Flags.PRIVATE)) {
                methods.add(member.name() + member.descriptor());
            }
        }
        return methods;
    }

    /** The direct ones once the type is woven, with its type arguments filled in. */
    private List<ClassType> superinterfaces(ClassType type) {
        ClassDef definition = definitionOf(type);
        List<ClassType> direct = new ArrayList<>(definition.interfaces());
        for (AddedInterface added : planOf(definition).interfaces()) {
            direct.add(added.type());
        }
        direct.replaceAll(above ->
                (ClassType) universe.asMemberOf(type, Signature.ofField(above)).result());
        return direct;
    }

    private ClassDef definitionOf(ClassType type) {
        return Objects.requireNonNull(universe.find(type.name()));
    }

    private ClassPlan planOf(ClassDef definition) {
        return planner.isWoven(definition) ? planner.plan(definition) : ClassPlan.NOTHING;
    }
}
