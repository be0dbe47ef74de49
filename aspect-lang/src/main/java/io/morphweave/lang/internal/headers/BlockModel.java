package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.RangeSyntax;
import io.morphweave.lang.internal.syntax.SignatureSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.gradual.Consistency;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.jspecify.annotations.Nullable;

/** Builds the model of one block from its syntax and the types that its probe resolved. */
final class BlockModel {
    private final BlockPlan plan;
    private final Probe probe;
    private final ModelTypes types;
    private final List<TypeVar> outer;
    private final Map<String, TypeVar> variables = new LinkedHashMap<>();

    /** Makes the block's variables known to {@code registry}, through which {@code types} finds them. */
    BlockModel(BlockPlan plan, Probe probe, ModelTypes types, VariableRegistry registry) {
        this(plan, probe, types, registry, List.of());
    }

    /** @param outer for the head of a loop, those of its variables that are declared around it */
    BlockModel(BlockPlan plan, Probe probe, ModelTypes types, VariableRegistry registry, List<TypeVar> outer) {
        this.outer = outer;
        this.plan = plan;
        this.probe = probe;
        this.types = types;
        String owner = plan.aspectName() + "#" + plan.id();
        for (BlockSyntax.Variable variable : plan.syntax().variables()) {
            String name = variable.name().text();
            List<String> annotations =
                    variable.annotations().stream().map(this::className).toList();
            variables.put(
                    name,
                    new TypeVar(owner, name, plan.roles().kindOf(variable), annotations, () -> boundsOf(variable)));
        }
        for (String pack : plan.standIns().keySet()) {
            variables.putIfAbsent(pack, new TypeVar(owner, pack, TypeVar.Kind.EXCEPTIONS, List.of(), List::of));
        }
        outer.forEach(variable -> variables.put(variable.name(), variable));
        registry.add(plan, variables);
    }

    /** The block with these declarations. */
    Block block(List<Declaration> declarations) {
        RangeSyntax range = plan.syntax().range();
        List<Condition> conditions = new ArrayList<>();
        for (BlockSyntax.Condition condition : plan.syntax().conditions()) {
            conditions.add(new Condition(condition.mustExist(), range(condition.range(), conditions.size() + 1)));
        }
        return new Block(
                variables.values().stream()
                        .filter(variable -> !outer.contains(variable))
                        .toList(),
                range == null ? null : range(range, 0),
                List.copyOf(conditions),
                List.copyOf(declarations));
    }

    Declaration declaration(DeclarationSyntax syntax, int index, SourceFile file) {
        return new Declaration(
                index,
                syntax.kind(),
                syntax.flags(),
                target(syntax),
                name(syntax.name()),
                signature(syntax.signature(), plan.carriedPack(syntax)),
                syntax.parameterNames().stream().map(Token::text).toList(),
                syntax.hasBody() ? BlockPlan.templateOf(syntax) : null,
                file.position(syntax.span().start()),
                syntax.reason());
    }

    /** An add to {@code List<dyn>} is one to every list. */
    private Type target(DeclarationSyntax syntax) {
        Type target = type(syntax.target());
        return syntax.kind() == Declaration.Kind.ADD_METHOD
                        && target instanceof ClassType fixed
                        && Consistency.mentionsDyn(fixed)
                ? Consistency.widen(fixed)
                : target;
    }

    private Range range(RangeSyntax syntax, int place) {
        List<Pattern.AnnotationTest> tests = new ArrayList<>();
        for (RangeSyntax.AnnotationTest test : syntax.annotations()) {
            Token binding = test.binding();
            tests.add(new Pattern.AnnotationTest(
                    className(test.type()),
                    test.negated(),
                    test.transitive(),
                    binding == null ? null : binding.text()));
        }
        Signature signature =
                signature(syntax.signature(), syntax.signature().isOpen() ? BlockPlan.implicitPack(place) : null);
        int forbidden = syntax.forbidden() | (Flags.STATIC & ~syntax.required());
        return new Range(
                new Pattern(
                        syntax.kind(),
                        syntax.required(),
                        forbidden,
                        List.copyOf(tests),
                        name(syntax.name()),
                        signature),
                type(syntax.owner()));
    }

    private Signature signature(SignatureSyntax syntax, @Nullable String implicitPack) {
        List<Type> exceptions = new ArrayList<>(all(syntax.thrown()));
        if (implicitPack != null) {
            exceptions.add(variable(implicitPack));
        }
        return new Signature(List.of(), all(syntax.parameters()), type(syntax.result()), List.copyOf(exceptions));
    }

    private Name name(Token token) {
        return new Name(token.prefix(), token.base(), plan.syntax().isNameVariable(token.base()));
    }

    private List<Type> boundsOf(BlockSyntax.Variable variable) {
        return all(variable.bounds());
    }

    private List<Type> all(List<TypeSyntax> syntax) {
        return syntax.stream().map(this::type).toList();
    }

    private Type type(TypeSyntax syntax) {
        if (syntax.is("void")) {
            return Primitive.VOID;
        }
        return plan.syntax().packOf(syntax) != null
                ? variable(syntax.first().text())
                : types.inHeaderOf(plan.aspectName(), probe.bindingOf(syntax));
    }

    private TypeVar variable(String name) {
        return Objects.requireNonNull(variables.get(name));
    }

    private String className(TypeSyntax syntax) {
        return ModelTypes.nameOf((ReferenceBinding) probe.bindingOf(syntax));
    }
}
