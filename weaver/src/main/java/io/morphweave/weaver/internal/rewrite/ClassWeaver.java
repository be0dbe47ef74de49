package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.ClassPlan;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.entities.Entities;
import io.morphweave.weaver.internal.read.MarkerScan;
import io.morphweave.weaver.internal.rewrite.sites.AdvisedSite;
import io.morphweave.weaver.internal.rewrite.sites.SiteSearch;
import io.morphweave.weaver.internal.template.Markers;
import io.morphweave.weaver.internal.template.Specialiser;
import io.morphweave.weaver.internal.template.Templates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javassist.bytecode.ClassFile;
import org.jspecify.annotations.Nullable;

/**
 * Weaves one class at a time, on any thread. A class that was woven before is first restored, so
 * the result never depends on earlier weaves.
 */
public final class ClassWeaver {
    private final Universe universe;
    private final Planner planner;
    private final Function<String, byte @Nullable []> classBytes;
    private final Predicate<String> isConcealed;
    private final Templates templates;
    private final Fingerprints fingerprints;
    private final boolean dropsAspects;

    public ClassWeaver(
            Universe universe, Planner planner, List<Aspect> aspects, Function<String, byte @Nullable []> classBytes) {
        this(universe, planner, aspects, classBytes, name -> false, false);
    }

    /**
     * @param isConcealed whether a class's module may keep woven code from naming it
     * @param dropsAspects whether a woven class may lose an aspect that is not given now
     */
    public ClassWeaver(
            Universe universe,
            Planner planner,
            List<Aspect> aspects,
            Function<String, byte @Nullable []> classBytes,
            Predicate<String> isConcealed,
            boolean dropsAspects) {
        this.universe = universe;
        this.planner = planner;
        this.classBytes = classBytes;
        this.isConcealed = isConcealed;
        this.templates = new Templates(classBytes);
        this.fingerprints = new Fingerprints(aspects, classBytes);
        this.dropsAspects = dropsAspects;
    }

    private ClassWeaver(Universe universe, Planner planner, ClassWeaver shared) {
        this.universe = universe;
        this.planner = planner;
        this.classBytes = shared.classBytes;
        this.isConcealed = shared.isConcealed;
        this.templates = shared.templates;
        this.fingerprints = shared.fingerprints;
        this.dropsAspects = shared.dropsAspects;
    }

    /** A weaver of the same aspects for another view of the classes. It does not read the aspects again. */
    public ClassWeaver in(Universe otherUniverse, Planner otherPlanner) {
        return new ClassWeaver(otherUniverse, otherPlanner, this);
    }

    /**
     * After an error the class comes back unchanged, unless all that is wrong is a forbidden site.
     *
     * @param isTarget false to link only the class's own uses of added members
     */
    public Woven weave(String name, byte[] bytes, boolean isTarget) {
        return weave(name, bytes, isTarget, Fallback.NONE);
    }

    /** The same for a caller that settles for less. The errors that it defers are not reported again. */
    public Woven weave(String name, byte[] bytes, boolean isTarget, Fallback fallback) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        try {
            ClassDef definition = universe.find(name);
            if (definition == null || DefaultsInterface.is(name, bytes)) {
                return Woven.unchanged(bytes, diagnostics);
            }
            ClassPlan plan = isTarget ? planner.plan(definition) : ClassPlan.NOTHING;
            plan = fallback.reduce(plan);
            diagnostics.addAll(plan.diagnostics());
            if (!hasError(diagnostics)) {
                return weave(definition, plan, isTarget, bytes, fallback, diagnostics);
            }
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        return Woven.unchanged(bytes, diagnostics);
    }

    private static boolean hasError(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                return true;
            }
        }
        return false;
    }

    /**
     * The aspects that would change a woven class, as far as its code still shows.
     *
     * @param refusals receives the errors of its forbidden sites
     */
    public Set<String> aspectsWantedBy(ClassDef definition, byte[] woven, List<Diagnostic> refusals) {
        Map<String, Integer> aspects =
                fingerprints.of(planner.plan(definition), remainingSites(definition, woven, refusals));
        aspects.putAll(aspectsOfLambdas(definition, woven));
        return aspects.keySet();
    }

    private Map<String, Integer> aspectsOfLambdas(ClassDef definition, byte[] woven) {
        if (!planner.mayChangeLambdas() || !MarkerScan.mayFind(woven)) {
            return Map.of();
        }
        ClassFile file = ClassBytes.parse(definition.name(), woven);
        return fingerprints.of(IntersectionLambdas.in(file, definition, planner).aspects());
    }

    private List<AdvisedSite> remainingSites(ClassDef definition, byte[] woven, List<Diagnostic> refusals) {
        if (!planner.mayAdviseCodeOf(definition)) {
            return List.of();
        }
        ClassFile file = ClassBytes.parse(definition.name(), woven);
        SiteSearch search = new SiteSearch(file, definition, universe, planner, new ArrayList<>());
        List<AdvisedSite> sites = search.inWrittenCode();
        refusals.addAll(search.refusals());
        return sites;
    }

    private Woven weave(
            ClassDef definition,
            ClassPlan plan,
            boolean isTarget,
            byte[] bytes,
            Fallback fallback,
            List<Diagnostic> diagnostics) {
        boolean maySitesMatch = isTarget && !fallback.dropsAllAdvice() && planner.mayAdviseCodeOf(definition);
        byte[] original = bytes;
        Undo undo = Undo.read(definition.name(), bytes);
        if (undo != null) {
            requireGiven(undo, definition);
            original = undo.restore(bytes);
            if (original == null) {
                Map<String, Integer> aspects = fingerprints.of(
                        plan, maySitesMatch ? remainingSites(definition, bytes, diagnostics) : List.of());
                if (maySitesMatch) {
                    fingerprints.addSiteAdvisers(undo.aspects().keySet(), aspects);
                }
                if (isTarget) {
                    aspects.putAll(aspectsOfLambdas(definition, bytes));
                }
                requireSame(undo, aspects, definition);
                return Woven.unchanged(bytes, diagnostics);
            }
        }
        boolean looksAtLambdas = isTarget && planner.mayChangeLambdas();
        Woven result = Woven.unchanged(original, diagnostics);
        List<AdvisedSite> sites = List.of();
        if (maySitesMatch
                || !plan.isEmpty()
                || ClassBytes.mentions(original, Markers.SITES_ATTRIBUTE)
                || (looksAtLambdas && IntersectionLambdas.mayBeIn(original))) {
            ClassFile file = ClassBytes.parse(definition.name(), original);
            ClassVersion.prepare(file, universe);
            if (maySitesMatch) {
                SiteSearch search = new SiteSearch(file, definition, universe, planner, diagnostics);
                sites = search.inAllCode();
                diagnostics.addAll(search.refusals());
            }
            InitialisationOrder order = new InitialisationOrder(universe, planner, classBytes, diagnostics);
            order.checkAdded(definition, plan.interfaces());
            DefaultsInterface defaults = order.defaultsFor(file, definition, plan, fallback.obstacle());
            result = rewrite(file, definition, plan, defaults, sites, looksAtLambdas, fallback, original, diagnostics);
        }
        if (Arrays.equals(result.bytes(), bytes)) {
            return Woven.unchanged(bytes, diagnostics).withDefaults(result.defaults(), false);
        }
        int added =
                plan.methods().size() + plan.fields().size() + plan.interfaces().size();
        int written = 0;
        for (AdvisedSite site : sites) {
            written += site.isInDeserialiser() ? 0 : 1;
        }
        return new Woven(
                result.bytes(),
                result.defaults(),
                true,
                added,
                plan.advised().size() + (plan.after().isEmpty() ? 0 : 1),
                written,
                diagnostics);
    }

    private Woven rewrite(
            ClassFile file,
            ClassDef definition,
            ClassPlan plan,
            @Nullable DefaultsInterface defaults,
            List<AdvisedSite> sites,
            boolean looksAtLambdas,
            Fallback fallback,
            byte[] original,
            List<Diagnostic> diagnostics) {
        boolean hasUses = file.getAttribute(Markers.SITES_ATTRIBUTE) != null;
        if (plan.isEmpty()
                && sites.isEmpty()
                && !hasUses
                && (!looksAtLambdas
                        || IntersectionLambdas.in(file, definition, planner).isEmpty())) {
            return Woven.unchanged(original, diagnostics);
        }
        SerialVersion serialVersion = new SerialVersion(file);
        Specialiser specialiser = specialiser(file, definition, fallback);
        Host host = new Host(file, definition, universe, specialiser);
        Resumptions resumptions = new Resumptions(definition, original, classBytes);

        if (!sites.isEmpty()) {
            SiteAdvice.apply(host, sites, resumptions);
        }
        Advice.apply(host, plan.advised(), resumptions);
        ClassPlan own = defaults == null
                ? planner.withoutInheritedCopies(definition, plan, diagnostics)
                : DefaultsInterface.withoutInstanceMethods(plan);
        AddedMethods.add(host, own.methods());
        Forwarders.add(host, definition, own.forwarders());
        AddedFieldWriter.add(host, plan.fields());
        if (!plan.after().isEmpty()) {
            AfterAdvice.apply(host, plan.after(), planner);
        }
        if (!plan.interfaces().isEmpty() || defaults != null) {
            AddedInterfaces.add(
                    host,
                    plan.interfaces(),
                    defaults == null ? null : DefaultsInterface.typeFor(universe.selfType(definition)));
        }
        if (hasUses) {
            specialiser.linkUses();
        }
        host.finish();
        diagnostics.addAll(specialiser.warnings());
        Entities.checkMappings(file, plan.fields(), diagnostics);
        Entities.markGeneratedFields(file, definition);
        Map<String, Integer> aspects = fingerprints.of(plan, sites);
        if (looksAtLambdas) {
            redirectLambdas(host, aspects);
        }
        Map<String, Integer> lenders = new HashMap<>(fingerprints.of(specialiser.lenders()));
        byte[] defaultsFile = defaults == null ? null : write(defaults, file, fallback, aspects, lenders, diagnostics);
        serialVersion.keep(host, plan.interfaces(), diagnostics);
        ClassVersion.fit(host);
        return new Woven(Undo.write(host, original, aspects, lenders), defaultsFile, true, 0, 0, 0, diagnostics);
    }

    private Specialiser specialiser(ClassFile file, ClassDef definition, Fallback fallback) {
        return new Specialiser(file, definition, templates, planner, universe)
                .avoiding(isConcealed)
                .deferringErrors(fallback::defers, fallback.defersUses());
    }

    /** Adds the aspects that it depends on to those of its owner. */
    private byte[] write(
            DefaultsInterface defaults,
            ClassFile owner,
            Fallback fallback,
            Map<String, Integer> aspects,
            Map<String, Integer> lenders,
            List<Diagnostic> diagnostics) {
        ClassFile file = defaults.emptyFile(owner, universe);
        Specialiser specialiser = specialiser(file, defaults.definition(), fallback);
        Host host = new Host(file, defaults.definition(), universe, specialiser);
        defaults.fill(host);
        host.finish();
        diagnostics.addAll(specialiser.warnings());
        redirectLambdas(host, aspects);
        lenders.putAll(fingerprints.of(specialiser.lenders()));
        return DefaultsInterface.toBytes(host);
    }

    /** Comes last, so that it also finds the lambdas in the code of aspects. */
    private void redirectLambdas(Host host, Map<String, Integer> aspects) {
        IntersectionLambdas lambdas = IntersectionLambdas.in(host.file(), host.definition(), planner);
        lambdas.redirect(host);
        aspects.putAll(fingerprints.of(lambdas.aspects()));
    }

    private void requireGiven(Undo undo, ClassDef definition) {
        for (String aspect : undo.aspects().keySet()) {
            if (!dropsAspects && !fingerprints.knows(aspect)) {
                throw new DiagnosticException(Diagnostic.error(
                                Code.ALREADY_WOVEN,
                                null,
                                definition + " was woven with aspect " + aspect.replace('/', '.')
                                        + ", which is not given now")
                        .withFix("give that aspect too, or weave the unwoven classes"));
            }
        }
    }

    private void requireSame(Undo undo, Map<String, Integer> aspects, ClassDef definition) {
        if (!undo.aspects().equals(aspects)
                || !undo.lenders().equals(fingerprints.of(undo.lenders().keySet()))) {
            throw new DiagnosticException(Diagnostic.error(
                            Code.ALREADY_WOVEN,
                            null,
                            definition + " was woven with different aspects, and another tool has changed it since")
                    .withFix("weave the unwoven classes, then run the other tool"));
        }
    }
}
