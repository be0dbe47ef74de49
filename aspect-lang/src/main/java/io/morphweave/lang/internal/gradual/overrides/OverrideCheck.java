package io.morphweave.lang.internal.gradual.overrides;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.gradual.ExactOverrides;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** Holds the methods of all classes in {@code .mj} files to the rule of exact overrides. */
public final class OverrideCheck {
    /** What Java, to which {@code dyn} is {@code Object}, says of such a method's header. */
    private static final Set<Integer> OF_HEADER = Set.of(
            IProblem.IncompatibleReturnType,
            IProblem.UnsafeReturnTypeOverride,
            IProblem.MethodNameClash,
            IProblem.MethodMustOverride,
            IProblem.MethodMustOverrideOrImplement);

    private final Universe universe;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Set<Position> echoes = new HashSet<>();

    public OverrideCheck(EcjRun run, Universe universe) {
        this.universe = universe;
        for (EcjRun.Unit unit : run.units()) {
            if (unit.text().file().isMorphweave()
                    && !run.isMalformed(unit.text().file())) {
                Stream.concat(
                                each(unit.ast().types),
                                unit.ast().localTypes.values().stream()
                                        .filter(local -> local.scope != null)
                                        .map(local -> local.scope.referenceContext))
                        .flatMap(OverrideCheck::withMembers)
                        .distinct()
                        .forEach(type -> check(unit, type));
            }
        }
    }

    public List<Diagnostic> errors() {
        return errors;
    }

    /** The diagnostics without those of ecj that only follow from one of {@link #errors}. */
    public List<Diagnostic> withoutEchoes(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(each -> !echoes.contains(each.position()))
                .toList();
    }

    private void check(EcjRun.Unit unit, TypeDeclaration type) {
        ClassDef owner = type.binding == null ? null : universe.find(ModelTypes.nameOf(type.binding));
        if (owner == null) {
            return;
        }
        ExactOverrides rule = new ExactOverrides(universe);
        each(type.methods)
                .filter(method -> method.binding != null)
                .forEach(method -> owner.members().stream()
                        .filter(member -> member.name().equals(new String(method.selector))
                                && member.descriptor().equals(ModelTypes.descriptorOf(method.binding)))
                        .limit(1)
                        .flatMap(member -> rule.check(owner, member, unit.text().position(method.sourceStart)).stream())
                        .forEach(error -> reject(unit, type, method, error)));
    }

    private void reject(EcjRun.Unit unit, TypeDeclaration type, AbstractMethodDeclaration method, Diagnostic error) {
        errors.add(error);
        for (IProblem problem : unit.problems()) {
            int at = problem.getSourceStart();
            boolean isEcho = problem.getID() == IProblem.AbstractMethodMustBeImplemented
                    ? at == type.sourceStart && problem.getArguments()[0].equals(new String(method.selector))
                    : OF_HEADER.contains(problem.getID())
                            && at >= method.declarationSourceStart
                            && at < method.bodyStart;
            if (isEcho) {
                echoes.add(unit.text().position(at));
            }
        }
    }

    private static Stream<TypeDeclaration> withMembers(TypeDeclaration type) {
        return Stream.concat(Stream.of(type), each(type.memberTypes).flatMap(OverrideCheck::withMembers));
    }

    private static <T> Stream<T> each(T @Nullable [] nodes) {
        return nodes == null ? Stream.empty() : Arrays.stream(nodes);
    }
}
