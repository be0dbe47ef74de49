package io.morphweave.lang.internal.interfaces;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.jdt.AddedInterfaces;
import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.plan.Candidate;
import io.morphweave.typesystem.internal.plan.MemberLookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides from the headers which interfaces the classes and pattern variables gain. */
public final class Gains implements AddedInterfaces {
    /**
     * An interface of a type.
     *
     * @param use what the weave must serve for the type to have it
     */
    public record Gain(ClassType type, Operation.AddedUse use) {}

    private final Headers headers;
    private final Ecj ecj;
    private final Universe universe;
    private final MemberLookup lookup;
    private final Map<String, List<Gain>> byClass = new HashMap<>();

    private Gains(Headers headers, List<Aspect> aspects, Ecj ecj) {
        this.headers = headers;
        this.ecj = ecj;
        // Not the classes of the run that asks: it does so while it is still connecting them.
        this.universe = new Universe(headers.syntax().classes());
        this.lookup = new MemberLookup(universe, aspects);
    }

    /** Null if no aspect adds an interface. */
    public static @Nullable Gains in(Headers headers, List<Aspect> library, Ecj ecj) {
        List<Aspect> aspects =
                Stream.concat(headers.aspects().stream(), library.stream()).toList();
        return aspects.stream()
                        .flatMap(aspect -> aspect.rules().stream())
                        .anyMatch(rule -> rule.declaration().kind() == Declaration.Kind.ADD_INTERFACE)
                ? new Gains(headers, aspects, ecj)
                : null;
    }

    @Override
    public List<ClassType> ofClass(String className) {
        return of(className).stream().map(Gain::type).toList();
    }

    @Override
    public List<ClassType> ofVariable(String className, String template, String variable) {
        TypeVar found = headers.variable(className, template, variable);
        Template body = found == null ? null : bodyOf(className, template);
        return found == null
                ? List.of()
                : of(found, body).stream().map(Gain::type).toList();
    }

    @Nullable
    Template bodyOf(String className, String method) {
        return headers.templates().stream()
                .filter(body -> body.method().equals(method)
                        && body.rule().aspect().name().equals(className)
                        && headers.variableSupertypes(className) == null)
                .findFirst()
                .orElse(null);
    }

    /** What a value of the type gains, with the type's arguments filled in. */
    public List<Gain> of(Type type, @Nullable Template body, Universe classes) {
        List<Gain> all = new ArrayList<>();
        if (type instanceof TypeVar variable) {
            all.addAll(of(variable, body));
            variable.bounds().forEach(bound -> all.addAll(of(bound, body, classes)));
            return all;
        }
        for (ClassType above : classes.supertypes(type)) {
            for (Gain gain : of(above.name())) {
                Type seen = classes.asMemberOf(above, Signature.ofField(gain.type()))
                        .result();
                all.add(new Gain((ClassType) seen, gain.use()));
            }
        }
        return all;
    }

    private List<Gain> of(TypeVar variable, @Nullable Template body) {
        return body == null || !body.variables().contains(variable)
                ? List.of()
                : sound(lookup.interfacesOf(body.rule().aspect(), body.rule().block(), variable))
                        .filter(gain -> gain.use().target() instanceof TypeVar)
                        .toList();
    }

    /** Ecj cannot bear a cycle, which is an error of the weave. */
    private List<Gain> of(String className) {
        return proposed(className).stream()
                .filter(gain -> !reaches(gain.type().name(), className, new HashSet<>()))
                .toList();
    }

    private boolean reaches(String from, String className, Set<String> seen) {
        return universe.isSubclass(from, className)
                || (seen.add(from)
                        && proposed(from).stream()
                                .anyMatch(gain -> reaches(gain.type().name(), className, seen)));
    }

    private List<Gain> proposed(String className) {
        boolean isFixed = ecj.isInJdk(className)
                || className.startsWith(Ecj.STUB_PACKAGE)
                || ecj.morphs().names().contains(className);
        return isFixed ? List.of() : byClass.computeIfAbsent(className, this::lookUp);
    }

    private List<Gain> lookUp(String className) {
        ClassDef definition = universe.find(className);
        return definition == null
                ? List.of()
                : sound(lookup.interfacesOf(null, null, universe.selfType(definition)))
                        .toList();
    }

    /** Leaves out what no weave can add. A declaration that asks for it has an error of its own. */
    private Stream<Gain> sound(List<Candidate> candidates) {
        return candidates.stream()
                .map(each -> new Gain((ClassType) each.signature().result(), (Operation.AddedUse) each.operation()))
                .filter(gain -> !(gain.use().target() instanceof ClassType target && ecj.isInJdk(target.name())))
                .filter(gain -> isImplementable(gain.type()));
    }

    private boolean isImplementable(ClassType type) {
        ClassDef definition = universe.find(type.name());
        return definition != null
                && definition.isInterface()
                && !definition.is(Flags.ANNOTATION)
                && definition.permitted().isEmpty()
                && type.arguments().stream().noneMatch(Wildcard.class::isInstance);
    }
}
