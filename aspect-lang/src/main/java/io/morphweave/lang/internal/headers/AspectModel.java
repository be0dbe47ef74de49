package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds the model of one aspect, block by block, of the declarations that keep the rules. */
final class AspectModel {
    /** What all aspects of a compilation share. */
    record Context(ModelTypes types, VariableRegistry registry, TargetRules targets, AdviceRules advice) {}

    private final String name;
    private final Context context;
    private final Faults faults;
    private final List<BlockPlan> plans = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Integer, List<Loop>> loopsByOrdinal = new HashMap<>();
    private List<String> precedes = List.of();
    private boolean isSwitchable;
    private int count;

    AspectModel(String name, Context context, Faults faults) {
        this.name = name;
        this.context = context;
        this.faults = faults;
    }

    void add(BlockPlan plan, Probe probe, EcjRun.Unit unit) {
        if (!faults.passes(() -> TypeRules.check(plan, probe, faults))) {
            return;
        }
        BlockModel model = new BlockModel(plan, probe, context.types(), context.registry());
        Block head = model.block(List.of());
        List<DeclarationSyntax> kept = new ArrayList<>();
        List<Declaration> declarations = new ArrayList<>();
        for (DeclarationSyntax syntax : plan.syntax().declarations()) {
            Declaration declaration = model.declaration(syntax, count, faults.file());
            if (faults.passes(
                    () -> context.targets().check(head, declaration, syntax, faults),
                    () -> checkAdvice(plan, head, declaration, syntax),
                    () -> new VariableRules(plan.syntax(), faults).checkBound(syntax),
                    () -> loopsByOrdinal.put(
                            syntax.ordinal(),
                            new LoopModel(unit, context, faults)
                                    .of(plan, syntax, new Rule(aspect(), head, declaration))))) {
                kept.add(syntax);
                declarations.add(declaration);
                count++;
            }
        }
        if (!kept.isEmpty()) {
            plans.add(plan.with(kept, context.advice().declaredThrows(plan, head, declarations.get(0))));
            blocks.add(model.block(declarations));
        }
    }

    void setHeader(List<String> precedes, boolean isSwitchable) {
        this.precedes = precedes;
        this.isSwitchable = isSwitchable;
    }

    Aspect aspect() {
        return new Aspect(name, faults.file().fileName(), List.copyOf(blocks), List.of(), precedes, isSwitchable);
    }

    /** The plans of the blocks in the model, with just the declarations that are in it. */
    List<BlockPlan> plans() {
        return plans;
    }

    List<Template> templates(Aspect aspect) {
        List<Template> templates = new ArrayList<>();
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            BlockSyntax syntax = plans.get(b).syntax();
            List<TypeVar> variables = block.variables().stream()
                    .filter(variable -> variable.kind() != TypeVar.Kind.EXCEPTIONS)
                    .toList();
            List<String> names = syntax.names().stream().map(Token::text).toList();
            for (int d = 0; d < block.declarations().size(); d++) {
                DeclarationSyntax declaration = syntax.declarations().get(d);
                if (declaration.hasBody()) {
                    Span body = declaration.bodySpan();
                    templates.add(new Template(
                            new Rule(aspect, block, block.declarations().get(d)),
                            faults.file(),
                            BlockPlan.templateOf(declaration),
                            body.start(),
                            body.end(),
                            variables,
                            Template.phantomOf(variables),
                            names,
                            declaration.signature().parameters(),
                            knownIn(block, plans.get(b)),
                            null,
                            loopsByOrdinal.getOrDefault(declaration.ordinal(), List.of())));
                }
            }
        }
        return templates;
    }

    /** The pattern itself stays open, so that the advice still applies after the method's throws clause has changed. */
    private static Bindings knownIn(Block block, BlockPlan plan) {
        Range range = block.range();
        List<ClassType> thrown = plan.declaredThrows();
        return range == null || thrown == null
                ? Bindings.EMPTY
                : Bindings.EMPTY.with(
                        (TypeVar) range.pattern().signature().exceptions().get(0), new TypeList(List.copyOf(thrown)));
    }

    private void checkAdvice(BlockPlan plan, Block head, Declaration declaration, DeclarationSyntax syntax) {
        if (syntax.namesMembers()) {
            context.advice().check(plan.syntax(), head, declaration, syntax, faults);
        }
    }
}
