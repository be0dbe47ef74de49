package io.morphweave.lang.internal;

import io.morphweave.lang.Compilation;
import io.morphweave.lang.CompileOptions;
import io.morphweave.lang.internal.contracts.proof.AddedContracts;
import io.morphweave.lang.internal.contracts.proof.Prover;
import io.morphweave.lang.internal.contracts.proof.Removal;
import io.morphweave.lang.internal.gradual.overrides.OverrideCheck;
import io.morphweave.lang.internal.headers.HeaderPass;
import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.instances.Mentions;
import io.morphweave.lang.internal.instances.UnrecordedWrites;
import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.report.Aftermath;
import io.morphweave.lang.internal.report.AspectPositions;
import io.morphweave.lang.internal.report.JavaProblems;
import io.morphweave.lang.internal.report.MemberPositions;
import io.morphweave.lang.internal.report.Report;
import io.morphweave.lang.internal.report.SyntaxErrors;
import io.morphweave.lang.internal.sites.Resolution;
import io.morphweave.lang.internal.sites.Rounds;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.source.SourceFiles;
import io.morphweave.lang.internal.syntax.Nesting;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.format.MorphFormat;
import io.morphweave.typesystem.internal.gradual.DynMarker;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceMisuses;
import io.morphweave.typesystem.internal.plan.Coverage;
import io.morphweave.typesystem.internal.plan.MemberLookup;
import io.morphweave.typesystem.internal.proof.MorphProofs;
import io.morphweave.typesystem.internal.proof.Obligation;
import io.morphweave.typesystem.internal.proof.Proofs;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The phases of the front end, in order. */
public final class Driver {
    private Driver() {}

    public static Compilation compile(CompileOptions options) {
        return compile(options, EnumSet.allOf(Obligation.class));
    }

    /** Proves only some obligations, so that tests can see what goes wrong without the others. */
    public static Compilation compile(CompileOptions options, Set<Obligation> obligations) {
        return compile(options, obligations, Removal.ON);
    }

    /** May also keep the checks of contracts that provably pass, so that tests can compare. */
    public static Compilation compile(CompileOptions options, Set<Obligation> obligations, Removal removal) {
        List<SourceFile> files = SourceFiles.read(options.sources(), options.encoding());
        files.forEach(Nesting::check);
        try (Ecj ecj = new Ecj(options)) {
            Report report = new Report(files);

            Headers headers = HeaderPass.run(files, ecj, MorphFormat.readAll(options.classPath()));
            Aftermath aftermath = new Aftermath(headers);
            report.addAll(SyntaxErrors.in(headers));
            report.addAll(aftermath.without(headers.diagnostics()));

            List<Aspect> library = libraryAspects(options, headers.aspects());
            Prover prover =
                    new Prover(headers, removal, options.signatureSources().isEmpty());
            Resolution resolution;
            try {
                resolution = Rounds.run(ecj, headers, library, prover);
            } catch (DiagnosticException e) {
                report.addAll(List.of(e.diagnostic()));
                return new Compilation(report.sorted(), null);
            }
            JavaProblems problems = new JavaProblems(headers, resolution);
            Mentions mentions = resolution.mentions();
            report.addAll(aftermath.withoutDoubtful(mentions.errors()));
            report.addAll(mentions.withoutEchoes(aftermath.without(resolution.diagnostics()), resolution.run()));
            Universe universe = new Universe(resolution.run().classes());
            OverrideCheck overrides = new OverrideCheck(resolution.run(), universe);
            report.addAll(aftermath.withoutDoubtful(overrides.errors()));
            report.addAll(mentions.withoutEchoes(
                    aftermath.without(overrides.withoutEchoes(problems.diagnostics())), resolution.run()));
            report.addAll(aftermath.withoutDoubtful(prover.errors()));
            if (!report.hasErrors()) {
                report.addAll(problems.undecided());
            }

            report.addAll(
                    aftermath.withoutDoubtful(Proofs.check(universe, resolution.aspects(), library, obligations)));
            report.addAll(
                    Proofs.checkPrecedence(resolution.aspects(), library, new AspectPositions(resolution.run())::of));
            report.addAll(aftermath.withoutDoubtful(MorphProofs.check(
                    universe,
                    resolution.morphingClasses(),
                    headers.libraryMorphingClasses(),
                    Stream.concat(resolution.aspects().stream(), library.stream())
                            .toList(),
                    obligations,
                    new MemberPositions(resolution.run())::of)));
            if (!report.hasErrors()) {
                report.addAll(unservedUses(
                        universe, resolution, library, new UnrecordedWrites(headers.libraryMorphingClasses(), ecj)));
                report.addAll(new AddedContracts(headers.refinements(), resolution.run())
                        .check(universe, resolution.aspects()));
                if (!report.hasErrors()) {
                    report.addAll(Coverage.check(universe, resolution.aspects()));
                }
            }

            return new Compilation(
                    report.sorted(),
                    report.hasErrors() ? null : translate(headers, resolution, library, ecj),
                    prover.checks());
        }
    }

    /** Source takes the place of an earlier build of the same aspect. */
    private static List<Aspect> libraryAspects(CompileOptions options, List<Aspect> own) {
        Set<String> names = own.stream().map(Aspect::name).collect(Collectors.toSet());
        return AspectFormat.readAll(options.classPath()).stream()
                .filter(aspect -> !names.contains(aspect.name()))
                .toList();
    }

    private static List<Diagnostic> unservedUses(
            Universe universe, Resolution resolution, List<Aspect> library, UnrecordedWrites writes) {
        MemberLookup lookup = new MemberLookup(
                universe,
                Stream.concat(resolution.aspects().stream(), library.stream()).toList());
        Stream<Diagnostic> atSites = resolution.sites().values().stream()
                .flatMap(site -> Stream.of(
                        lookup.checkServed(site),
                        lookup.checkRounds(site),
                        resolution.allowsUnchecked(site) ? null : lookup.checkRawArguments(site)))
                .filter(Objects::nonNull);
        return Stream.concat(
                        atSites,
                        resolution
                                .mentions()
                                .checkUnknownArguments(resolution.run(), new InstanceMisuses(lookup, writes::of))
                                .stream())
                .toList();
    }

    private static Translation translate(Headers headers, Resolution resolution, List<Aspect> library, Ecj ecj) {
        Map<String, String> standIns = new TreeMap<>(Map.of(DynMarker.RESOURCE, "java/lang/AutoCloseable"));
        headers.standIns().forEach((name, pack) -> standIns.put(name, ((ClassType) Types.erasure(pack)).name()));
        EcjRun run = resolution.run();
        return new Translation(
                resolution.classFiles(),
                resolution.aspects(),
                library,
                resolution.sites(),
                standIns,
                run.classes(),
                resolution.morphingClasses(),
                headers.libraryMorphingClasses(),
                resolution.mentions().closed(),
                ecj::libraryBytes);
    }
}
