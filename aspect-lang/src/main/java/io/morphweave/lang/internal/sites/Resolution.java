package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.headers.Loop;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.instances.Mentions;
import io.morphweave.lang.internal.interfaces.Reliance;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.counterexample.Counterexamples;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.jspecify.annotations.Nullable;

/** The outcome of the last round: what each site means, or what is wrong with it. */
public final class Resolution {
    private final Headers headers;
    private final Findings findings;
    private final Mentions mentions;
    private final Round round;
    private final Map<String, StandInSuperclass> superclasses;
    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final Map<String, List<Site>> sitesByAspect = new HashMap<>();
    private final Map<Spot, StubSite> bySelector = new HashMap<>();
    private final Set<Spot> explained = new HashSet<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Position> undecided = new ArrayList<>();
    private final IdentityHashMap<Block, Integer> loopSites = new IdentityHashMap<>();

    private final Set<Site> mayBeUnchecked = new HashSet<>();
    private final Map<Site, Template> writes = new LinkedHashMap<>();

    /** An offset in a lowered text. */
    private record Spot(SourceFile file, int offset) {}

    Resolution(Headers headers, Findings findings, Mentions mentions, Round round) {
        this.findings = findings;
        this.mentions = mentions;
        this.headers = headers;
        this.round = round;
        this.superclasses = findings.superclasses();
        diagnostics.addAll(findings.errors());
        superclasses.values().forEach(superclass -> diagnostics.addAll(superclass.errors()));
        Map<String, Integer> counts = new HashMap<>();
        for (StubSite site : findings.sites()) {
            if (site.stub() != null) {
                decide(site, counts.merge(site.place.topLevel(), 1, Integer::sum) - 1);
                Reliance reliance = site instanceof MemberSite use ? use.reliance() : null;
                if (reliance != null) {
                    add(reliance, counts.merge(reliance.topLevel(), 1, Integer::sum) - 1);
                }
            }
        }
        for (EcjRun.Unit unit : run().units()) {
            if (unit.text().file().isMorphweave()
                    && headers.hasCheckableBodies(unit.text().file())) {
                diagnostics.addAll(NullChecks.in(round, unit));
                for (Reliance reliance : round.reliancesIn(unit)) {
                    add(reliance, counts.merge(reliance.topLevel(), 1, Integer::sum) - 1);
                }
            }
        }
        writes.forEach((write, body) -> {
            String aspect = body.rule().aspect().name();
            int id = counts.merge(aspect, 1, Integer::sum) - 1;
            Objects.requireNonNull(sitesByAspect.get(aspect))
                    .add(new Site(id, write.declaration(), write.operation(), write.position(), write.loop()));
        });
    }

    private void decide(StubSite site, int id) {
        Evidence.Occurrence occurrence = site.occurrence(round);
        Diagnostic failure = site.failure(round);
        if (occurrence != null) {
            Spot selector = new Spot(site.place.file(), occurrence.selector());
            bySelector.put(selector, site);
            // A receiver that the stub refuses has an error of its own, or else leaves the site undecided.
            explained.add(new Spot(site.place.file(), (int) (occurrence.at().nameSourcePosition >>> 32)));
            if (failure != null || site.hasFaultyOperand(round)) {
                explained.add(selector);
                explained.add(new Spot(site.place.file(), occurrence.operation().sourceStart));
            }
        }
        Operation operation = site.operation(round);
        if (failure != null && !usesDroppedPrefix(site)) {
            diagnostics.add(failure);
        } else if (operation == null) {
            undecided.add(site.place.position(site.span));
        } else {
            Template body = site.place.template();
            int declaration = body == null
                    ? Site.ORDINARY_CODE
                    : body.rule().declaration().index();
            Site decided = new Site(id, declaration, operation, site.place.position(site.span), loopAround(body));
            UnknownReceivers receiver = UnknownReceivers.of(site, round);
            if (body != null && receiver != null && receiver.passesOnlyNull()) {
                decided = decided.passingOnlyNull();
            }
            if (operation instanceof Operation.Loop loop) {
                loopSites.put(loop.block(), id);
            }
            sites.put(site.shape.name(), decided);
            if (body != null) {
                sitesByAspect
                        .computeIfAbsent(body.rule().aspect().name(), name -> new ArrayList<>())
                        .add(decided);
            }
            if (receiver != null) {
                checkReceiver(receiver, decided, body);
            }
        }
    }

    private void checkReceiver(UnknownReceivers receiver, Site decided, @Nullable Template body) {
        if (receiver.allowsUnchecked()) {
            mayBeUnchecked.add(decided);
        }
        Diagnostic problem = receiver.check();
        if (problem != null && (problem.isError() || !allowsUnchecked(decided))) {
            diagnostics.add(problem);
        }
        Operation write = receiver.write();
        if (write != null && body != null) {
            writes.put(new Site(decided.id(), decided.declaration(), write, decided.position(), decided.loop()), body);
        }
    }

    /** Whether the source suppresses unchecked warnings at the site. */
    public boolean allowsUnchecked(Site site) {
        return mayBeUnchecked.contains(site);
    }

    private void add(Reliance reliance, int id) {
        Template body = reliance.body();
        int declaration =
                body == null ? Site.ORDINARY_CODE : body.rule().declaration().index();
        Site site = new Site(id, declaration, reliance.use(), reliance.position());
        sites.put(Translation.keyOfReliance(reliance.topLevel(), id), site);
        if (body != null) {
            sitesByAspect
                    .computeIfAbsent(body.rule().aspect().name(), name -> new ArrayList<>())
                    .add(site);
        }
    }

    private int loopAround(@Nullable Template body) {
        Loop loop = body == null ? null : body.loop();
        return loop == null ? Site.NO_LOOP : loopSites.getOrDefault(loop.block(), Site.NO_LOOP);
    }

    /** The declaration that would have served the use has its own error. */
    private boolean usesDroppedPrefix(StubSite site) {
        return site instanceof MemberSite use
                && headers.droppedPrefixes().stream()
                        .anyMatch(prefix ->
                                !prefix.isEmpty() && use.member.name().prefix().startsWith(prefix));
    }

    public EcjRun run() {
        return round.run();
    }

    /** By the internal name of the stub class. */
    public Map<String, Site> sites() {
        return Collections.unmodifiableMap(sites);
    }

    /** The aspects of the source, now with their sites. */
    public List<Aspect> aspects() {
        return headers.aspects().stream().map(this::withSites).toList();
    }

    /** The morphing classes of the source, now complete. */
    public List<MorphingClass> morphingClasses() {
        return headers.morphingClasses().stream()
                .map(morph -> findings.complete(morph, withSites(morph.members()), mentions))
                .toList();
    }

    public Mentions mentions() {
        return mentions;
    }

    private Aspect withSites(Aspect aspect) {
        return aspect.withSites(List.copyOf(sitesByAspect.getOrDefault(aspect.name(), List.of())));
    }

    /** What ecj wrote, and the stand-ins without which a pattern class would not load. */
    public Map<String, byte[]> classFiles() {
        Map<String, byte[]> files = new TreeMap<>(run().classFiles());
        superclasses.values().forEach(superclass -> files.put(superclass.name(), superclass.bytes()));
        return files;
    }

    /** The error, with a class that lacks the member although the block around the source offset matches it. */
    public Diagnostic withAbsence(
            Diagnostic error, SourceFile file, int offset, Type receiver, Name name, Member.Kind kind) {
        return headers.templates().stream()
                .filter(body -> body.file().equals(file) && body.bodyStart() <= offset && offset < body.bodyEnd())
                .findFirst()
                .map(body -> Counterexamples.withAbsence(
                        error, round.universe(), round.aspects(), body.rule().block(), receiver, name, kind))
                .orElse(error);
    }

    /** The errors that are not ecj's. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** The sites that have neither a meaning nor an error of their own. */
    public List<Position> undecided() {
        return List.copyOf(undecided);
    }

    /** Whether another error says what a problem of ecj's at this lowered offset is really about. */
    public boolean explains(SourceFile file, int offset) {
        return explained.contains(new Spot(file, offset));
    }

    /** The problem in the user's words, if it is about a stub's member. */
    public @Nullable Diagnostic restate(SourceFile file, IProblem problem) {
        for (Rewrite rewrite : findings.in(file)) {
            Diagnostic known = rewrite.restate(problem.getSourceStart());
            if (known != null) {
                return known;
            }
        }
        StubSite site = bySelector.get(new Spot(file, problem.getSourceStart()));
        Evidence.Occurrence occurrence = site == null ? null : site.occurrence(round);
        if (site == null || occurrence == null || !problem.isError()) {
            return null;
        }
        Position position = site.place.position(site.span);
        String name = site.span.in(file);
        return switch (problem.getID()) {
            case IProblem.FinalFieldAssignment ->
                name.contains("#")
                        ? Diagnostic.error(Code.JAVA, position, name + " is final, so it can't be assigned")
                        : Diagnostic.error(Code.JAVA, position, name + " may be a final field, so it can't be assigned")
                                .withFix("add !final to the pattern");
            case IProblem.AmbiguousMethod ->
                Diagnostic.error(
                                Code.JAVA,
                                position,
                                "several methods " + name + " fit (" + argumentTypes(occurrence) + ")")
                        .withFix("cast the arguments to the parameter types of one");
            case IProblem.ParameterMismatch,
                    IProblem.UndefinedMethod,
                    IProblem.ParameterizedMethodArgumentTypeMismatch,
                    IProblem.GenericMethodTypeArgumentMismatch -> site.inapplicable(argumentTypes(occurrence));
            default -> null;
        };
    }

    private String argumentTypes(Evidence.Occurrence occurrence) {
        Expression[] arguments = occurrence.operation() instanceof MessageSend call ? call.arguments : null;
        return arguments == null ? "" : Stream.of(arguments).map(this::describe).collect(Collectors.joining(", "));
    }

    private String describe(Expression argument) {
        if (argument.isFunctionalType()) {
            return "a function";
        }
        Type type = round.typeOf(argument.resolvedType);
        return argument instanceof NullLiteral ? "null" : Objects.toString(type, "?");
    }
}
