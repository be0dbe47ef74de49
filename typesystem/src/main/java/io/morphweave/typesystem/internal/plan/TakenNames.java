package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds members of the program that already have the name of a generated one. */
final class TakenNames {
    private final Universe universe;
    private final Scope scope;
    private final MethodPlanner methods;
    private final FieldPlanner fields;
    private final @Nullable InterfacePlanner interfaces;

    TakenNames(
            Universe universe,
            Scope scope,
            MethodPlanner methods,
            FieldPlanner fields,
            @Nullable InterfacePlanner interfaces) {
        this.interfaces = interfaces;
        this.universe = universe;
        this.scope = scope;
        this.methods = methods;
        this.fields = fields;
    }

    List<Diagnostic> check(ClassDef target) {
        List<Diagnostic> errors = new ArrayList<>();
        for (Member.Kind kind : Member.Kind.values()) {
            for (Member member : universe.members(universe.selfType(target), kind)) {
                Match rival = member.name().indexOf('$') > 0 && !isMeantToBeAdded(member, target)
                        ? rivalOf(member, target)
                        : null;
                if (rival != null) {
                    errors.add(Diagnostic.error(
                                    Code.NAME_TAKEN,
                                    rival.declaration().position(),
                                    "aspect " + rival.rule().aspect() + " adds "
                                            + rival.bindings()
                                                    .apply(rival.declaration().name()) + " to " + rival.target()
                                            + ", but " + target + " already has " + member)
                            .withFix(fix(member, target)));
                }
            }
        }
        return errors;
    }

    /** Added methods may implement an added interface, even where the class names it too. Its plan checks that they fit. */
    private boolean isMeantToBeAdded(Member member, ClassDef target) {
        return member.isMethod() && interfaces != null && interfaces.isAdded(member.owner(), target);
    }

    private String fix(Member member, ClassDef target) {
        ClassDef owner = universe.find(member.owner());
        return owner != null && owner.isInterface() && scope.isInAspect(owner)
                ? "for the added method to implement " + ClassType.of(owner.name())
                        + ", let the aspect add that interface too; or leave " + target + " out of the weave"
                : "choose another prefix, or leave " + target + " out of the weave";
    }

    private @Nullable Match rivalOf(Member member, ClassDef target) {
        Match rival = generatedAs(member, target);
        for (Scope.Ancestor ancestor : scope.ancestors(target)) {
            // An ancestor that has the member too reports it itself.
            if (rival == null && !universe.isSubclass(ancestor.definition().name(), member.owner())) {
                rival = generatedAs(member, ancestor.definition());
            }
        }
        return rival;
    }

    private @Nullable Match generatedAs(Member member, ClassDef definition) {
        String name = member.name();
        if (member.isMethod()) {
            return methods.of(definition).methods().stream()
                    .filter(method ->
                            method.name().equals(name) || method.plainName().equals(name))
                    .map(AddedMethod::match)
                    .findFirst()
                    .orElse(null);
        }
        return fields.of(definition).stream()
                .filter(field -> field.name().equals(name))
                .map(AddedField::match)
                .findFirst()
                .orElse(null);
    }
}
