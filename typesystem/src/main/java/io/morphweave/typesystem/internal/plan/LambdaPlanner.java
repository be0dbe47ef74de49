package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Plans a lambda as a class that has its interfaces, and that no pattern matches. */
final class LambdaPlanner {
    private final Planner planner;
    private final Universe written;
    private final Universe woven;
    private final Scope scope;
    private final MethodPlanner methods;

    LambdaPlanner(Planner planner, Universe written, Universe woven, Scope scope, MethodPlanner methods) {
        this.planner = planner;
        this.written = written;
        this.woven = woven;
        this.scope = scope;
        this.methods = methods;
    }

    LambdaPlan plan(ClassDef host, List<String> named, String method, String instantiated) {
        List<ClassDef> interfaces = mostSpecific(named);
        // What meets within one interface is settled there.
        if (interfaces.stream().filter(this::bringsAnything).count() < 2) {
            return LambdaPlan.NOTHING;
        }
        List<ClassType> types = interfaces.stream()
                .map(type -> inferred(type, method, instantiated))
                .toList();
        String name = "the lambda of type "
                + types.stream().map(ClassType::toString).collect(Collectors.joining(" & ")) + " in " + host;
        ClassPlan plan = planner.planUnmatched(new ClassDef(
                name, Flags.FINAL, "", null, List.of(), ClassType.OBJECT, types, List.of(), List::of, List::of));
        if (!plan.diagnostics().isEmpty()) {
            Diagnostic error = plan.diagnostics().get(0);
            throw new DiagnosticException(
                    types.stream().anyMatch(this::isRaw)
                            ? error.withNote("a class file does not keep all of a lambda's type arguments;"
                                    + " an interface that extends its interfaces would")
                            : error);
        }
        return new LambdaPlan(name, plan.forwarders(), aspectsOf(interfaces));
    }

    /** A compiler may name the interface that declares the method beside the one that was written. */
    private List<ClassDef> mostSpecific(List<String> names) {
        List<ClassDef> kept = new ArrayList<>();
        for (String name : names.stream().distinct().toList()) {
            ClassDef definition = written.find(name);
            if (definition != null
                    && names.stream().noneMatch(other -> !other.equals(name) && written.isSubclass(other, name))) {
                kept.add(definition);
            }
        }
        return kept;
    }

    /** False for a mere marker, such as {@code Cloneable}. */
    private boolean bringsAnything(ClassDef type) {
        return lineage(type).stream()
                .anyMatch(above -> !above.typeParameters().isEmpty()
                        || above.members().stream().anyMatch(member -> !member.is(Flags.PRIVATE))
                        || (scope.contains(above)
                                && !methods.of(above).methods().isEmpty()));
    }

    private Set<String> aspectsOf(List<ClassDef> interfaces) {
        Set<String> aspects = new HashSet<>();
        for (ClassDef type : interfaces) {
            for (ClassDef above : lineage(type)) {
                if (scope.contains(above)) {
                    aspects.addAll(planner.plan(above).adders());
                }
            }
        }
        return aspects;
    }

    /** The interface and those that it extends once it is woven, each as written. */
    private List<ClassDef> lineage(ClassDef type) {
        List<ClassDef> all = new ArrayList<>();
        for (ClassType above : woven.supertypes(ClassType.of(type.name()))) {
            ClassDef definition = written.find(above.name());
            if (definition != null && definition.isInterface()) {
                all.add(definition);
            }
        }
        return all;
    }

    /** The site keeps only the erased types of the lambda's method. Unless they tell every argument, the type is raw. */
    private ClassType inferred(ClassDef type, String method, String instantiated) {
        List<Type> parameters = Types.parametersOf(instantiated);
        Map<Type, Type> values = new HashMap<>();
        for (Member member : written.members(written.selfType(type), Member.Kind.METHOD)) {
            List<Type> declared = member.signature().parameters();
            if (member.is(Flags.ABSTRACT) && member.name().equals(method) && declared.size() == parameters.size()) {
                values.put(member.signature().result(), Types.resultOf(instantiated));
                for (int i = 0; i < declared.size(); i++) {
                    values.put(declared.get(i), parameters.get(i));
                }
            }
        }
        List<Type> arguments = new ArrayList<>();
        for (Type variable : type.typeParameters()) {
            if (!(values.get(variable) instanceof ClassType value) || isRaw(value)) {
                return ClassType.of(type.name());
            }
            arguments.add(value);
        }
        return ClassType.of(type.name(), arguments.toArray(new Type[0]));
    }

    private boolean isRaw(ClassType type) {
        ClassDef definition = written.find(type.name());
        return definition != null
                && definition.typeParameters().size() != type.arguments().size();
    }
}
