package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Constructor;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Forwarder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out one instance, phase by phase. */
final class InstanceBuilder {
    private final Spelling spelling;
    private final PatternCopy copy;
    private final MorphingClass pattern;
    private final ClassType asked;
    private final List<Member> ordinary;
    private final Universe universe;
    private final ArgumentRules rules;
    private final Lazy<ClassDef> bare;

    InstanceBuilder(ClassSource classes, Spelling spelling, PatternCopy copy, ClassType asked) {
        this.spelling = spelling;
        this.copy = copy;
        this.pattern = copy.pattern();
        this.asked = asked;
        this.ordinary = copy.ordinaryMembers();
        this.bare = new Lazy<>(() -> define(() -> ordinary));
        // An argument may inherit from the instance, whose generated members its ranges then leave out.
        this.universe = new Universe(new ClassSource() {
            @Override
            public @Nullable ClassDef find(String name) {
                return name.equals(copy.name()) ? bare.get() : classes.find(name);
            }

            @Override
            public List<Constructor> constructors(String name) {
                return classes.constructors(name);
            }

            @Override
            public boolean isRestricted(String name) {
                return classes.isRestricted(name);
            }
        });
        this.rules = new ArgumentRules(universe, copy);
    }

    PatternCopy copy() {
        return copy;
    }

    /** The instantiation in the words of whoever asked for it first. */
    ClassType asked() {
        return asked;
    }

    Faults newFaults() {
        return new Faults(asked);
    }

    ClassDef define(Supplier<List<Member>> members) {
        return copy.define(rules::canBeSupertype, members);
    }

    /** The instance with its ordinary members alone. */
    Instantiation withoutGenerated(Faults faults) {
        return new Instantiation(
                pattern,
                copy.written(),
                copy.arguments(),
                bare.get(),
                copy.constructorsOf(pattern.name()),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                copy.renames(),
                List.of(),
                faults.errors());
    }

    Instantiation build() {
        Faults faults = newFaults();
        ArgumentRules.checkKinds(asked, faults);
        if (InstanceNames.isOpen(copy.name())) {
            return withoutGenerated(faults);
        }
        rules.checkClosed(faults);
        rules.checkSupertypesAgree(bare.get(), faults);

        List<Member> members = new ArrayList<>(ordinary);
        ClassDef definition = define(() -> Collections.unmodifiableList(members));
        InheritedMethods inherited = new InheritedMethods(universe, definition, copy.type());
        InstanceMatches matches = new InstanceMatches(universe, copy);
        GeneratedMembers generated = new GeneratedMembers(spelling, inherited, matches.in(definition), faults);
        members.addAll(generated.asMembers());
        List<Forwarder> bridges =
                new Overrides(universe, copy, definition, inherited, faults).bridges(ordinary, generated.asMembers());

        SuperConstructors above = new SuperConstructors(universe, copy, superclassOf(definition), faults);
        boolean forwards = pattern.forwardsConstructors();
        List<Instantiation.SuperConstructor> forwarded = forwards ? above.forwarded() : List.of();
        List<Instantiation.SuperConstructor> superCalls = pattern.superCalls().stream()
                .flatMap(call -> above.called(call).stream())
                .toList();
        if (extendsOpenForwarder()) {
            above.called(List.of());
        }
        return new Instantiation(
                pattern,
                copy.written(),
                copy.arguments(),
                definition,
                forwards
                        ? forwarded.stream()
                                .map(Instantiation.SuperConstructor::constructor)
                                .toList()
                        : copy.constructorsOf(pattern.name()),
                generated.methods(),
                generated.fields(),
                generated.withEarlierDescriptors(bridges, members, matches),
                forwarded,
                superCalls,
                copy.renames(),
                needs(),
                faults.errors());
    }

    private ClassType superclassOf(ClassDef definition) {
        String name = Objects.requireNonNull(definition.superclass()).name();
        return Objects.requireNonNullElse(universe.asSuper(copy.type(), name), ClassType.OBJECT);
    }

    /** The open superclass offered only {@code super()}, which the closed one may lack. */
    private boolean extendsOpenForwarder() {
        String name = Objects.requireNonNull(copy.patternClass().superclass()).name();
        MorphingClass above = InstanceNames.isOpen(name) ? spelling.morphingClass(InstanceNames.patternOf(name)) : null;
        return above != null && above.forwardsConstructors();
    }

    /** Its arguments' instances, and its open instantiations once they are closed. */
    private List<ClassType> needs() {
        Map<String, ClassType> needs = new TreeMap<>();
        TypeRewriter collector = new TypeRewriter(variable -> null, (before, type) -> {
            ClassType written = spelling.writtenOf(type.name());
            if (written != null && !type.name().equals(copy.name())) {
                needs.put(type.name(), written);
            }
            return type;
        });
        collector.apply(copy.written().arguments());
        pattern.open().forEach(open -> collector.apply(copy.close(open)));
        return List.copyOf(needs.values());
    }
}
