package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.contracts.declarations.ContractFile;
import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.gradual.DynWords;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.Morphs;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.syntax.AspectSyntax;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.FileSyntax;
import io.morphweave.lang.internal.syntax.MorphSyntax;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;

/** One file on its way through the header pass. A declaration that fails a step is left behind. */
final class FileHeaders {
    private static final Pattern PREFIX =
            Pattern.compile("(?<!\\p{javaJavaIdentifierPart})\\p{javaJavaIdentifierPart}++#");

    private final FileSyntax syntax;
    private final ContractFile contracts;
    private final Faults faults;
    private final List<Aspect> aspects = new ArrayList<>();
    private final List<MorphingClass> morphingClasses = new ArrayList<>();
    private final List<Template> templates = new ArrayList<>();
    private List<BlockPlan> blocks = new ArrayList<>();
    private List<Integer> dynWords = List.of();
    private boolean isFatal;

    /** Takes the first step: the rules that need no types. */
    FileHeaders(FileSyntax syntax, ContractFile contracts, VariableRegistry registry) {
        this.contracts = contracts;
        this.syntax = syntax;
        this.faults = new Faults(syntax.file());
        this.isFatal = syntax.isFatal();
        syntax.diagnostics().forEach(faults::report);
        for (AspectSyntax aspect : isFatal ? List.<AspectSyntax>of() : syntax.aspects()) {
            plan(nameOf(aspect.name()), aspect.blocks(), registry);
        }
        for (MorphSyntax morph : isFatal ? List.<MorphSyntax>of() : syntax.morphs()) {
            registry.addMorphingClass(nameOf(morph.name()), morph);
            plan(nameOf(morph.name()), morph.blocks(), registry);
        }
    }

    private void plan(String className, List<BlockSyntax> written, VariableRegistry registry) {
        for (int i = 0; i < written.size(); i++) {
            BlockSyntax block = FormRules.filter(written.get(i), faults);
            if (!block.declarations().isEmpty()) {
                blocks.add(BlockPlan.of(className, i, block, registry::freshStandIn));
            }
        }
    }

    void declareIn(Morphs morphs) {
        for (MorphSyntax morph : syntax.isFatal() ? List.<MorphSyntax>of() : syntax.morphs()) {
            morphs.declare(
                    nameOf(morph.name()),
                    morph.parameters().stream()
                            .map(parameter -> parameter.name().text())
                            .toList());
        }
    }

    private String nameOf(Token simpleName) {
        return syntax.packagePrefix() + simpleName.text();
    }

    List<String> aspectNames() {
        return syntax.aspects().stream()
                .map(aspect -> nameOf(aspect.name()))
                .distinct()
                .toList();
    }

    Edits lower(boolean withProbes) {
        Edits edits = syntax.isFatal() ? Lowering.salvage(syntax.file()) : Lowering.lower(syntax, blocks, withProbes);
        dynWords.forEach(word -> Dyn.lower(syntax.file(), word, edits));
        return edits;
    }

    /** Adds the edits for refined types, which change from round to round. */
    Edits withContracts(Edits edits) {
        if (!syntax.isFatal()) {
            contracts.lower(edits);
        }
        return edits;
    }

    /** Whether the file names the type {@code dyn}, which is lowered from now on. */
    boolean findDyn(EcjRun.Unit unit) {
        dynWords = DynWords.in(unit);
        return !dynWords.isEmpty();
    }

    /** Takes the second step: builds the model from the resolved probes, and checks it. */
    void model(EcjRun.Unit unit, AspectModel.Context context, ClassSource classes) {
        List<BlockPlan> kept = new ArrayList<>();
        for (String name : aspectNames()) {
            aspects.add(model(name, unit, context, kept));
        }
        for (MorphSyntax morph : syntax.isFatal() ? List.<MorphSyntax>of() : syntax.morphs()) {
            String name = nameOf(morph.name());
            TypeDeclaration declared = unit.topLevel(name);
            // Of two classes of one name, ecj keeps the first.
            ClassDef definition = declared != null
                            && unit.text().toSource(declared.sourceStart)
                                    == morph.name().start()
                    ? classes.find(name)
                    : null;
            if (definition != null) {
                morphingClasses.add(MorphModel.of(morph, model(name, unit, context, kept), definition, faults));
            }
        }
        blocks = kept;
    }

    private Aspect model(String name, EcjRun.Unit unit, AspectModel.Context context, List<BlockPlan> kept) {
        AspectModel model = new AspectModel(name, context, faults);
        syntax.aspects().stream()
                .filter(aspect -> nameOf(aspect.name()).equals(name) && !isFatal)
                .findFirst()
                .ifPresent(aspect -> model.setHeader(
                        PrecedesClause.resolve(name, aspect, unit, context.targets(), faults),
                        aspect.switchable() != null));
        for (BlockPlan block : blocks) {
            if (block.aspectName().equals(name) && !isFatal) {
                add(block, unit, model);
            }
        }
        Aspect aspect = model.aspect();
        templates.addAll(model.templates(aspect));
        kept.addAll(model.plans());
        return aspect;
    }

    private void add(BlockPlan block, EcjRun.Unit unit, AspectModel model) {
        List<Probe> probes = new ArrayList<>();
        if (!faults.passes(
                () -> Stream.ofNullable(Probe.read(block, unit, faults)).forEach(probes::add))) {
            return;
        }
        if (probes.isEmpty()) {
            giveUp(block, unit);
        } else {
            model.add(block, probes.get(0), unit);
        }
    }

    /** Ecj could not resolve a probe because of an error outside it, such as a bad import. */
    private void giveUp(BlockPlan block, EcjRun.Unit unit) {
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
                                                .position(block.syntax().span().start()),
                                        "the types in this header cannot be resolved, as a class that they need is missing or in error")));
    }

    /** The prefixes that the aspects of this file would have declared, but for an error. */
    Set<String> droppedPrefixes() {
        if (syntax.isFatal()) {
            return PREFIX.matcher(syntax.file().text())
                    .results()
                    .map(found -> found.group())
                    .collect(Collectors.toSet());
        }
        Set<String> prefixes = new HashSet<>();
        dropped().forEach(declaration -> prefixes.add(declaration.name().prefix()));
        for (Span span : syntax.skipped()) {
            syntax.prefixedNames().stream()
                    .filter(name -> name.start() >= span.start() && name.start() < span.end())
                    .forEach(name -> prefixes.add(name.prefix()));
        }
        prefixes.remove("");
        return prefixes;
    }

    List<String> incompleteClasses() {
        List<Span> lost = Stream.concat(dropped().map(DeclarationSyntax::span), syntax.skipped().stream())
                .toList();
        return syntax.morphs().stream()
                .filter(morph -> lost.stream()
                        .anyMatch(span -> morph.span().start() <= span.start()
                                && span.start() < morph.span().end()))
                .map(morph -> morph.name().text())
                .toList();
    }

    private Stream<DeclarationSyntax> dropped() {
        Set<Span> kept = new HashSet<>();
        blocks.forEach(block -> block.syntax().declarations().forEach(declaration -> kept.add(declaration.span())));
        return syntax.blocks().stream()
                .flatMap(block -> block.declarations().stream())
                .filter(declaration -> !kept.contains(declaration.span()));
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

    List<MorphingClass> morphingClasses() {
        return morphingClasses;
    }

    List<Template> templates() {
        return templates;
    }
}
