package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.ClassPlan;
import io.morphweave.typesystem.internal.plan.Forwarder;
import io.morphweave.typesystem.internal.plan.LambdaPlan;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Planner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what the weave breaks in a class that it does not change, by changing that class's supertypes. */
public final class OutsideClasses {
    private final Universe universe;
    private final Planner planner;

    public OutsideClasses(Universe universe, Planner planner) {
        this.universe = universe;
        this.planner = planner;
    }

    /**
     * The clashes with added interfaces, and the added methods that it inherits twice.
     *
     * @param isLeftOut whether no later weave can be expected to mend the class
     */
    public List<Diagnostic> check(ClassDef definition, boolean isLeftOut) {
        ClassPlan plan = planner.planUnmatched(definition);
        List<Diagnostic> found = new ArrayList<>();
        for (Diagnostic clash : plan.diagnostics()) {
            found.add(clash.withNote(definition + " is outside the weave, and inherits the interface"));
        }
        // Woven subclasses choose for themselves, so an abstract type fails only as the type of a lambda.
        if (!definition.is(Flags.ABSTRACT) || isFunctional(definition)) {
            for (Forwarder forwarder : plan.forwarders()) {
                if (forwarder.via() != null && !isSettled(definition, forwarder)) {
                    boolean isError = isLeftOut && !definition.isInterface();
                    found.add(competing(definition.toString(), definition, forwarder, isError));
                }
            }
        }
        return found;
    }

    /** The same for the class's lambdas with several interfaces. */
    public List<Diagnostic> checkLambdas(ClassDef host, byte[] bytes, boolean isLeftOut) {
        List<Diagnostic> found = new ArrayList<>();
        try {
            for (LambdaPlan plan : IntersectionLambdas.mayBeIn(bytes)
                    ? IntersectionLambdas.in(ClassBytes.parse(host.name(), bytes), host, planner)
                            .plans()
                    : List.<LambdaPlan>of()) {
                for (Forwarder forwarder : plan.forwarders()) {
                    if (forwarder.via() != null) {
                        found.add(competing(plan.subject(), host, forwarder, isLeftOut));
                    }
                }
            }
        } catch (DiagnosticException clash) {
            found.add(clash.diagnostic());
        }
        return found;
    }

    private boolean isFunctional(ClassDef definition) {
        return definition.isInterface()
                && universe.members(universe.selfType(definition), Member.Kind.METHOD).stream()
                                .filter(method -> method.is(Flags.ABSTRACT))
                                .count()
                        == 1;
    }

    /** Whether the type itself or a superclass has the method, so that the JVM looks at no interface. */
    private boolean isSettled(ClassDef definition, Forwarder forwarder) {
        String method = forwarder.name() + forwarder.signature().methodDescriptor();
        for (ClassType type : universe.supertypes(ClassType.of(definition.name()))) {
            ClassDef above = universe.find(type.name());
            if (above != null
                    && (!above.isInterface() || above.name().equals(definition.name()))
                    && (DefaultsPlanner.writtenIn(above).contains(method)
                            || (planner.isWoven(above)
                                    && DefaultsPlanner.instanceMethods(planner.plan(above))
                                            .contains(method)))) {
                return true;
            }
        }
        return false;
    }

    private Diagnostic competing(String subject, ClassDef holder, Forwarder forwarder, boolean isError) {
        Match match = adderOf(forwarder);
        String message = subject + " inherits " + forwarder.name().replaceFirst("\\$", "#")
                + (match == null ? "" : ", which aspect " + match.rule().aspect() + " adds,")
                + " from two interfaces, and gets neither unless " + holder + " is woven";
        return (isError
                        ? Diagnostic.error(Code.NOT_WOVEN, positionOf(match), message)
                        : Diagnostic.warning(Code.NOT_WOVEN, positionOf(match), message))
                .withFix("make " + holder + " an input of the weave, and let the includes and excludes select it");
    }

    private static @Nullable Position positionOf(@Nullable Match match) {
        return match == null ? null : match.declaration().position();
    }

    private @Nullable Match adderOf(Forwarder forwarder) {
        for (ClassType type : universe.supertypes(
                ClassType.of(Objects.requireNonNull(forwarder.via()).name()))) {
            ClassDef above = universe.find(type.name());
            for (AddedMethod method : above != null && planner.isWoven(above)
                    ? planner.plan(above).methods()
                    : List.<AddedMethod>of()) {
                if (method.name().equals(forwarder.name()) || method.plainName().equals(forwarder.name())) {
                    return method.match();
                }
            }
        }
        return null;
    }
}
