package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.syntax.AspectSyntax;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.FileSyntax;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CategorizedProblem;

/** One file on its way through the header pass. A declaration that fails a step is left behind. */
final class FileHeaders {
    private static final Pattern PREFIX =
            Pattern.compile("(?<!\\p{javaJavaIdentifierPart})\\p{javaJavaIdentifierPart}++#");

    private final FileSyntax syntax;
    private final Faults faults;
    private final List<Aspect> aspects = new ArrayList<>();
    private final List<Template> templates = new ArrayList<>();
    private List<BlockPlan> blocks = new ArrayList<>();
    private boolean isFatal;

    /** Takes the first step: the rules that need no types. */
    FileHeaders(FileSyntax syntax, VariableRegistry registry) {
        this.syntax = syntax;
        this.faults = new Faults(syntax.file());
        this.isFatal = syntax.isFatal();
        syntax.diagnostics().forEach(faults::report);
        for (AspectSyntax aspect : isFatal ? List.<AspectSyntax>of() : syntax.aspects()) {
            for (int i = 0; i < aspect.blocks().size(); i++) {
                BlockSyntax block = FormRules.filter(aspect.blocks().get(i), faults);
                if (!block.declarations().isEmpty()) {
                    blocks.add(BlockPlan.of(
                            syntax.packagePrefix() + aspect.name().text(), i, block, registry::freshStandIn));
                }
            }
        }
    }

    List<String> aspectNames() {
        return syntax.aspects().stream()
                .map(aspect -> syntax.packagePrefix() + aspect.name().text())
                .distinct()
                .toList();
    }

    Edits lower(boolean withProbes) {
        return syntax.isFatal() ? Lowering.salvage(syntax.file()) : Lowering.lower(syntax, blocks, withProbes);
    }

    /** Takes the second step: builds the model from the resolved probes, and checks it. */
    void model(EcjRun.Unit unit, AspectModel.Context context) {
        List<BlockPlan> kept = new ArrayList<>();
        for (String name : aspectNames()) {
            AspectModel model = new AspectModel(name, context, faults);
            for (BlockPlan block : blocks) {
                if (block.aspectName().equals(name) && !isFatal) {
                    add(block, unit, model);
                }
            }
            Aspect aspect = model.aspect();
            aspects.add(aspect);
            templates.addAll(model.templates(aspect));
            kept.addAll(model.plans());
        }
        blocks = kept;
    }

    private void add(BlockPlan block, EcjRun.Unit unit, AspectModel model) {
        List<Probe> probes = new ArrayList<>();
        if (!faults.passes(
                () -> Stream.ofNullable(Probe.read(block, unit, faults)).forEach(probes::add))) {
            return;
        }
        if (probes.isEmpty()) {
            giveUp(unit);
        } else {
            model.add(block, probes.get(0), unit);
        }
    }

    /** Ecj could not resolve a probe because of an error outside it, such as a bad import. */
    private void giveUp(EcjRun.Unit unit) {
        isFatal = true;
        List<Diagnostic> errors = unit.problems().stream()
                .filter(problem -> problem.isError()
                        && (!unit.text().isGenerated(problem.getSourceStart())
                                || problem.getCategoryID() == CategorizedProblem.CAT_SYNTAX))
                .map(problem -> Probe.diagnosticOf(problem, unit))
                .toList();
        faults.report(
                errors.stream()
                        .filter(error -> error.code() == Code.SYNTAX)
                        .findFirst()
                        .or(() -> errors.stream().findFirst())
                        .orElseGet(
                                () -> Diagnostic.error(
                                        Code.JAVA,
                                        syntax.file()
                                                .position(syntax.aspects()
                                                        .get(0)
                                                        .name()
                                                        .start()),
                                        "the types in this aspect's headers cannot be resolved, as a class that they need is missing or in error")));
    }

    /** The prefixes that the aspects of this file would have declared, but for an error. */
    Set<String> droppedPrefixes() {
        if (syntax.isFatal()) {
            return PREFIX.matcher(syntax.file().text())
                    .results()
                    .map(found -> found.group())
                    .collect(Collectors.toSet());
        }
        Set<Span> kept = new HashSet<>();
        blocks.forEach(block -> block.syntax().declarations().forEach(declaration -> kept.add(declaration.span())));
        Set<String> prefixes = new HashSet<>();
        for (AspectSyntax aspect : syntax.aspects()) {
            aspect.blocks().stream()
                    .flatMap(block -> block.declarations().stream())
                    .filter(declaration -> !kept.contains(declaration.span()))
                    .forEach(declaration -> prefixes.add(declaration.name().prefix()));
        }
        for (Span span : syntax.skipped()) {
            syntax.prefixedNames().stream()
                    .filter(name -> name.start() >= span.start() && name.start() < span.end())
                    .forEach(name -> prefixes.add(name.prefix()));
        }
        prefixes.remove("");
        return prefixes;
    }

    FileSyntax syntax() {
        return syntax;
    }

    List<Diagnostic> diagnostics() {
        return faults.diagnostics();
    }

    boolean isFatal() {
        return isFatal;
    }

    List<Aspect> aspects() {
        return aspects;
    }

    List<Template> templates() {
        return templates;
    }
}
