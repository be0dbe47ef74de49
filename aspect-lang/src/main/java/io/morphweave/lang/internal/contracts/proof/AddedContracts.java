package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Routine;
import io.morphweave.lang.internal.contracts.Signature;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.AddedOverrides;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Applies the override rule to each added method and all that it may override in some program. */
public final class AddedContracts {
    private final Refinements refinements;
    private final EcjRun run;
    private final Map<Position, Signature> contracts = new HashMap<>();

    public AddedContracts(Refinements refinements, EcjRun run) {
        this.refinements = refinements;
        this.run = run;
        for (Routine routine : refinements.routines()) {
            if (routine.declaration() != null) {
                contracts.put(routine.file().position(routine.start()), routine.signature());
            }
        }
    }

    /** At most one error for each add. The aspects have passed their proofs. */
    public List<Diagnostic> check(Universe universe, List<Aspect> aspects) {
        List<Diagnostic> errors = new ArrayList<>();
        for (Aspect aspect : aspects) {
            if (mayHaveContracts(aspect) && run.bindingOf(aspect.name()) instanceof SourceTypeBinding type) {
                AddedOverrides overrides = new AddedOverrides(universe, aspect);
                overrides
                        .methods()
                        .forEach(add -> check(add, overrides, type.scope).ifPresent(errors::add));
            }
        }
        return errors;
    }

    private boolean mayHaveContracts(Aspect aspect) {
        return aspect.rules().stream()
                .map(Rule::declaration)
                .anyMatch(each ->
                        each.kind() == Declaration.Kind.ADD_INTERFACE || contracts.containsKey(each.position()));
    }

    private Optional<Diagnostic> check(Rule add, AddedOverrides overrides, Scope scope) {
        OverrideRule.Method own = methodOf(add);
        Stream<OverrideRule.Method> added = overrides.methods().stream()
                .filter(other ->
                        !other.isSame(add) && (isRefined(add) || isRefined(other)) && overrides.mayOverride(add, other))
                .map(this::methodOf);
        return Stream.concat(added, overrides.implementedBy(add).stream().flatMap(this::methodOf))
                .flatMap(other -> new OverrideRule(own, other, scope)
                        .check(add.declaration().position()).stream())
                .findFirst();
    }

    private boolean isRefined(Rule add) {
        return contracts.containsKey(add.declaration().position());
    }

    private OverrideRule.Method methodOf(Rule add) {
        Declaration declaration = add.declaration();
        List<@Nullable TypeBinding> parameters = new ArrayList<>();
        int pack = -1;
        for (Type parameter : declaration.signature().parameters()) {
            if (parameter instanceof TypeVar variable && variable.isPack()) {
                pack = parameters.size();
            }
            parameters.add(classOf(parameter));
        }
        return new OverrideRule.Method(
                add.toString(),
                contracts.getOrDefault(declaration.position(), Signature.NONE),
                parameters,
                classOf(declaration.signature().result()),
                pack);
    }

    private Stream<OverrideRule.Method> methodOf(Member member) {
        return Stream.ofNullable(run.bindingOf(member.owner()))
                .flatMap(owner -> Stream.of(
                        owner.getMethods(member.name().replace('#', '$').toCharArray())))
                .filter(method -> ModelTypes.descriptorOf(method).equals(member.descriptor()))
                .map(method -> OverrideRule.Method.of(
                        Subjects.nameOf(method).replace('$', '#'), method, refinements.of(method)));
    }

    private @Nullable TypeBinding classOf(Type type) {
        return type instanceof ClassType known ? run.bindingOf(known.name()) : null;
    }
}
