package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the bridges that added interfaces need in a class, and whether the class can have them at all. */
final class InterfacePlanner {
    private final Universe written;
    private final Rules rules;
    private final Scope scope;
    private final InterfaceNeeds needs;
    private final WovenHierarchy hierarchy;

    InterfacePlanner(Universe written, Rules rules, Matches matches, Scope scope) {
        this.written = written;
        this.rules = rules;
        this.scope = scope;
        this.needs = new InterfaceNeeds(written, rules, matches);
        this.hierarchy = new WovenHierarchy(written, rules, scope);
    }

    WovenHierarchy hierarchy() {
        return hierarchy;
    }

    /** Whether an aspect gives the class, or one of its supertypes, this interface or one that extends it. */
    boolean isAdded(String interfaceName, ClassDef target) {
        return hierarchy.reaching(target).stream()
                .anyMatch(added -> written.isSubclass(added.type().name(), interfaceName));
    }

    /**
     * Completes a table that holds the class's added methods.
     *
     * @param ancestors those that the class has when it is woven
     */
    void complete(
            ClassDef target,
            List<Scope.Ancestor> ancestors,
            MethodTable table,
            Function<ClassDef, MethodTable> tables) {
        List<AddedInterface> reaching = hierarchy.reaching(target);
        // One mistake gives one error, in the topmost class that shows it.
        if (reaching.isEmpty()
                || ancestors.stream()
                        .anyMatch(above ->
                                !tables.apply(above.definition()).errors().isEmpty())) {
            return;
        }
        Map<String, MethodTable> byHolder = new HashMap<>(Map.of(target.name(), table));
        ancestors.forEach(above -> byHolder.put(above.definition().name(), tables.apply(above.definition())));
        Slots slots = new Slots(target, table, ancestors, tables);
        PrefixedMethods prefixed =
                new PrefixedMethods(hierarchy.universe(), target, holder -> byHolder.get(holder.name()));
        Diagnostic error = new InterfaceArguments(written, hierarchy).check(target, reaching);
        for (AddedInterface added : reaching) {
            InterfaceErrors errors = new InterfaceErrors(target, added);
            error = error != null ? error : new InterfaceConstants(written, hierarchy).check(errors);
            error = error != null ? error : connectWritten(slots, errors);
            error = error != null ? error : connectPrefixed(prefixed, slots, errors);
            error = error != null ? error : checkExtensions(prefixed, errors);
        }
        table.setError(error);
    }

    private @Nullable Diagnostic connectWritten(Slots slots, InterfaceErrors errors) {
        WrittenImplementations implementations = new WrittenImplementations(written, errors.target(), slots);
        for (Member wanted : unprefixedMethods(errors.added().type(), errors.target())) {
            Member own = implementations.find(wanted);
            Diagnostic error = own == null ? absence(wanted, errors) : implementations.connect(wanted, own, errors);
            if (error != null) {
                return error;
            }
        }
        return null;
    }

    private @Nullable Diagnostic connectPrefixed(PrefixedMethods prefixed, Slots slots, InterfaceErrors errors) {
        for (PrefixedMethods.Offer wanted : prefixed.through(errors.added().type())) {
            List<PrefixedMethods.Offer> bodies = prefixed.bodiesFor(wanted);
            String clash = bodies.isEmpty() ? null : prefixed.clash(wanted, bodies);
            AddedMethod hiding = wanted.added() == null && errors.isOwn() ? prefixed.hidingBodyFor(wanted) : null;
            Diagnostic error = null;
            if (hiding != null) {
                slots.take(wanted.member(), hiding.name(), hiding.descriptor());
            } else if (bodies.isEmpty()) {
                error = absence(wanted.member(), errors);
            } else if (clash != null) {
                error = errors.conflict(clash);
            } else if (wanted.added() == null) {
                // Between added methods, the bridges are there already.
                Member body = bodies.get(0).member();
                error = slots.bridge(wanted.member(), body.name(), body.descriptor(), body.signature(), errors);
            }
            if (error != null) {
                return error;
            }
        }
        return null;
    }

    /** An interface outside the weave holds no added method, but calls through it find those of the class. */
    private @Nullable Diagnostic checkExtensions(PrefixedMethods prefixed, InterfaceErrors errors) {
        for (ClassType type : written.supertypes(errors.added().type())) {
            ClassDef holder =
                    written.isSubclass(errors.target().name(), type.name()) ? null : written.find(type.name());
            if (holder == null) {
                continue;
            }
            for (Rule rule : rules.adds(Member.Kind.METHOD)) {
                for (Match extension : rule.declaration().is(Flags.STATIC) || scope.contains(rule, holder)
                        ? List.<Match>of()
                        : scope.servable(rule, holder)) {
                    String clash =
                            MethodPlanner.canBeHidden(extension) ? null : prefixed.clashWithExtension(type, extension);
                    if (clash != null) {
                        return errors.conflict(clash);
                    }
                }
            }
        }
        return null;
    }

    /** Each declaration counts, since each may have its own descriptor. What the class inherits as written works. */
    private List<Member> unprefixedMethods(ClassType added, ClassDef target) {
        List<Member> methods = new ArrayList<>();
        for (ClassType type : written.supertypes(added)) {
            ClassDef holder = written.isSubclass(target.name(), type.name()) ? null : written.find(type.name());
            for (Member member : holder == null ? List.<Member>of() : holder.members()) {
                if (member.isMethod()
                        && !member.is(Flags.STATIC | Flags.PRIVATE)
                        && member.name().indexOf('$') <= 0) {
                    methods.add(member.with(() -> written.asMemberOf(type, member.signature()), List::of));
                }
            }
        }
        return methods;
    }

    /** Null if the class need not have the method, or may have it from a class that is missing. */
    private @Nullable Diagnostic absence(Member wanted, InterfaceErrors errors) {
        ClassDef target = errors.target();
        ClassType self = written.selfType(target);
        boolean isRequired = errors.isOwn()
                && !written.isSubclass(target.name(), wanted.owner())
                && written.members(errors.added().type(), Member.Kind.METHOD).stream()
                        .anyMatch(method -> method.is(Flags.ABSTRACT) && method.isSameDeclaration(wanted));
        if (!isRequired) {
            return null;
        }
        String method = InterfaceErrors.describe(wanted.name(), wanted.signature());
        for (Match supply : needs.supplies(wanted, target)) {
            if (!scope.contains(supply.rule(), supply.target())) {
                return errors.notWoven(method, supply.target());
            }
        }
        written.doubtSupertypes(self);
        return written.supertypes(self).stream().anyMatch(type -> written.find(type.name()) == null)
                ? null
                : errors.absent(method);
    }
}
