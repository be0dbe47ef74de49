package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The supertypes that classes have once they are woven. Patterns never see these: what an aspect matches does not
 * depend on the other aspects.
 */
final class WovenHierarchy {
    private final Universe written;
    private final Universe woven;
    private final Rules rules;
    private final Scope scope;
    private final Map<String, List<AddedInterface>> given = new ConcurrentHashMap<>();

    WovenHierarchy(Universe written, Rules rules, Scope scope) {
        this.written = written;
        this.rules = rules;
        this.scope = scope;
        this.woven = new Universe(this::describe);
    }

    /** For questions about supertypes only. */
    Universe universe() {
        return woven;
    }

    ClassDef asWritten(ClassDef definition) {
        return Objects.requireNonNullElse(written.find(definition.name()), definition);
    }

    /** The class with the direct supertypes that its class file will name, through which alone it can call {@code super}. */
    ClassDef asInClassFile(ClassDef definition) {
        return with(definition, toWrite(definition));
    }

    /** What the served matches give the class itself, whether it has the interface already or not. */
    List<AddedInterface> givenTo(ClassDef target) {
        List<AddedInterface> known = given.get(target.name());
        if (known == null) {
            known = new ArrayList<>();
            for (Rule rule : scope.contains(target) ? rules.interfaceAdds() : List.<Rule>of()) {
                for (Match match : scope.served(rule, target)) {
                    ClassType type = InterfaceNeeds.interfaceOf(match);
                    if (!type.name().equals(target.name())) {
                        known.add(new AddedInterface(match, type));
                    }
                }
            }
            given.putIfAbsent(target.name(), known);
        }
        return known;
    }

    /** What the class and its supertypes are given, the class's own first, as the class sees each. */
    List<AddedInterface> reaching(ClassDef target) {
        List<AddedInterface> all = new ArrayList<>();
        for (ClassType type : woven.supertypes(written.selfType(target))) {
            ClassDef holder = written.find(type.name());
            for (AddedInterface added : holder == null ? List.<AddedInterface>of() : givenTo(holder)) {
                // A raw supertype erases what mentions its parameters; the rest stays as the aspect wrote it.
                Type seen = Types.variablesIn(added.type()).isEmpty()
                        ? added.type()
                        : written.asMemberOf(type, Signature.ofField(added.type()))
                                .result();
                all.add(new AddedInterface(added.match(), (ClassType) seen));
            }
        }
        return all;
    }

    /** The interfaces to name in the class file. */
    List<AddedInterface> toWrite(ClassDef target) {
        List<AddedInterface> fresh = new ArrayList<>();
        for (AddedInterface added : lacking(target)) {
            if (target.supertypes().stream()
                    .noneMatch(direct ->
                            woven.isSubclass(direct.name(), added.type().name()))) {
                fresh.add(added);
            }
        }
        return fresh;
    }

    private List<AddedInterface> lacking(ClassDef target) {
        Map<String, AddedInterface> byName = new LinkedHashMap<>();
        for (AddedInterface added : givenTo(target)) {
            if (!written.isSubclass(target.name(), added.type().name())) {
                byName.putIfAbsent(added.type().name(), added);
            }
        }
        return List.copyOf(byName.values());
    }

    private @Nullable ClassDef describe(String name) {
        ClassDef definition = written.find(name);
        return definition == null ? null : with(definition, lacking(definition));
    }

    private static ClassDef with(ClassDef definition, List<AddedInterface> added) {
        if (added.isEmpty()) {
            return definition;
        }
        return new ClassDef(
                definition.name(),
                definition.flags(),
                definition.simpleName(),
                definition.outer(),
                definition.typeParameters(),
                definition.superclass(),
                Stream.concat(definition.interfaces().stream(), added.stream().map(AddedInterface::type))
                        .toList(),
                definition.permitted(),
                definition.lazyAnnotations(),
                definition.lazyMembers());
    }
}
