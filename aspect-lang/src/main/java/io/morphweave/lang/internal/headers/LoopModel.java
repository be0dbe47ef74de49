package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.proof.LoopRanges;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the model of the loops in one file's bodies. */
final class LoopModel {
    private final EcjRun.Unit unit;
    private final AspectModel.Context context;
    private final Faults faults;

    LoopModel(EcjRun.Unit unit, AspectModel.Context context, Faults faults) {
        this.unit = unit;
        this.context = context;
        this.faults = faults;
    }

    /** The outermost loops of a declaration. One that is in error is reported. */
    List<Loop> of(BlockPlan block, DeclarationSyntax declaration, Rule rule) {
        return of(block.loopsOf(declaration), BlockPlan.templateOf(declaration), rule);
    }

    private List<Loop> of(List<LoopPlan> plans, String template, Rule around) {
        List<Loop> loops = new ArrayList<>();
        for (LoopPlan plan : plans) {
            Probe probe = probe(plan);
            if (probe != null && faults.passes(() -> TypeRules.check(plan.head(), probe, faults))) {
                Block block = block(plan, probe, template, around);
                if (faults.passes(
                        () -> LoopRanges.check(block, around, positionOf(plan)).ifPresent(faults::report))) {
                    List<Loop> nested = of(plan.head().loops(), template, Loop.inside(block, around));
                    loops.add(new Loop(plan.syntax(), block, plan.lowered(), Loop.phantomOf(plan), nested));
                }
            }
        }
        return loops;
    }

    private @Nullable Probe probe(LoopPlan plan) {
        List<Probe> found = new ArrayList<>();
        if (faults.passes(() ->
                        Stream.ofNullable(Probe.read(plan.head(), unit, faults)).forEach(found::add))
                && found.isEmpty()) {
            faults.report(Diagnostic.error(
                    Code.JAVA,
                    positionOf(plan),
                    "the types in this pattern cannot be resolved, as a class that they need is missing or in error"));
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private Block block(LoopPlan plan, Probe probe, String template, Rule around) {
        List<TypeVar> outer = around.block().variables().stream()
                .filter(variable -> plan.head().syntax().variable(variable.name()) != null)
                .toList();
        Block block = new BlockModel(plan.head(), probe, context.types(), context.registry(), outer).block(List.of());
        for (TypeVar variable : block.variables()) {
            String lowered = plan.lowered().get(variable.name());
            if (lowered != null) {
                context.registry().addOfLoop(plan.head().aspectName(), template, lowered, variable);
            }
        }
        return block;
    }

    private Position positionOf(LoopPlan plan) {
        return faults.file().position(plan.syntax().head().span().start());
    }
}
