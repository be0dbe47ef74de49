package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.jdt.ConstructorCalls;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.stubs.Stubs;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ExplicitConstructorCall;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FunctionalExpression;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;

/**
 * The class that a morphing class extends in place of its variable. It has the variable's bounds, and just the
 * constructors that are called, which each instantiation must then find in its argument.
 */
final class StandInSuperclass implements Rewrite {
    private final MorphingClass morph;
    private final TypeVar extended;
    private final List<List<Type>> calls = new ArrayList<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private List<ClassType> bounds = List.of();
    private ClassType superclass = ClassType.OBJECT;

    StandInSuperclass(MorphingClass morph) {
        this.morph = morph;
        this.extended = Objects.requireNonNull(morph.extended());
    }

    String name() {
        return morph.members().name() + MorphingClass.STAND_IN;
    }

    /** The argument types of each call of a constructor. */
    List<List<Type>> calls() {
        return calls.stream().distinct().toList();
    }

    List<Diagnostic> errors() {
        return errors;
    }

    @Override
    public void lower(Edits edits) {
        // The header pass has named it in the class's header.
    }

    @Override
    public void observe(Round round) {
        Map<Boolean, List<ClassType>> byKind =
                classBounds().stream().collect(Collectors.partitioningBy(bound -> isInterface(bound, round)));
        bounds = byKind.getOrDefault(true, List.of());
        superclass = byKind.getOrDefault(false, List.of()).stream().findFirst().orElse(ClassType.OBJECT);
        calls.clear();
        errors.clear();
        for (EcjRun.Unit unit : round.run().units()) {
            TypeDeclaration type = unit.topLevel(morph.name());
            if (type != null && type.methods != null) {
                Stream.of(type.methods).forEach(method -> observe(method, unit, round));
            }
        }
    }

    private List<ClassType> classBounds() {
        List<Type> found = extended.bounds();
        for (int depth = 0;
                depth < morph.parameters().size() && !found.isEmpty() && found.get(0) instanceof TypeVar next;
                depth++) {
            found = next.bounds();
        }
        return found.stream()
                .filter(ClassType.class::isInstance)
                .map(ClassType.class::cast)
                .map(bound -> bound.arguments().stream().anyMatch(Wildcard.class::isInstance) ? bound.raw() : bound)
                .toList();
    }

    private static boolean isInterface(ClassType type, Round round) {
        ClassDef definition = round.universe().find(type.name());
        return definition != null && definition.isInterface();
    }

    private void observe(AbstractMethodDeclaration method, EcjRun.Unit unit, Round round) {
        if (!(method instanceof ConstructorDeclaration constructor) || constructor.isDefaultConstructor()) {
            return;
        }
        ExplicitConstructorCall call = ConstructorCalls.of(constructor);
        if (call != null && call.isSuperAccess()) {
            calls.add(Stream.of(Objects.requireNonNullElse(call.arguments, new Expression[0]))
                    .map(argument -> typeOf(argument, unit, round))
                    .toList());
        }
    }

    private Type typeOf(Expression argument, EcjRun.Unit unit, Round round) {
        if (argument instanceof NullLiteral || argument instanceof FunctionalExpression) {
            errors.add(Diagnostic.error(
                            Code.JAVA,
                            unit.text().position(argument.sourceStart),
                            "this argument needs a type of its own, as the constructors of " + extended
                                    + " are not known here")
                    .withFix("cast it to the type of the parameter that it is for"));
            return ClassType.OBJECT;
        }
        TypeBinding binding = argument.resolvedType;
        while (binding instanceof ReferenceBinding local
                && !local.isTypeVariable()
                && local.erasure().isLocalType()) {
            binding = local.superclass().id == TypeIds.T_JavaLangObject && local.superInterfaces().length > 0
                    ? local.superInterfaces()[0]
                    : local.superclass();
        }
        Type type = round.typeOf(binding);
        if (type == null || type == Primitive.VOID) {
            return ClassType.OBJECT;
        }
        return morph.parameters().containsAll(Types.variablesIn(type)) ? type : Types.erasure(type);
    }

    byte[] bytes() {
        return Stubs.superclass(name(), morph.parameters(), superclass, bounds, calls);
    }
}
