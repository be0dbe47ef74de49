package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.contracts.ContractPhase;
import io.morphweave.lang.internal.contracts.flows.Flows;
import io.morphweave.lang.internal.contracts.proof.Prover;
import io.morphweave.lang.internal.gradual.casts.CastInsertion;
import io.morphweave.lang.internal.gradual.operations.DynOperations;
import io.morphweave.lang.internal.headers.Headers;
import io.morphweave.lang.internal.instances.Mentions;
import io.morphweave.lang.internal.interfaces.Gains;
import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.jdt.Morphs;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.stubs.DynStubs;
import io.morphweave.lang.internal.stubs.InstanceStubs;
import io.morphweave.lang.internal.stubs.Stub;
import io.morphweave.lang.internal.stubs.Stubs;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the sites. A site's candidates depend on its receiver's type, which may depend on other
 * sites, so the files are lowered and compiled again until nothing changes.
 */
public final class Rounds {
    /** At worst a chain of sites takes a round for each link, and a site a few more to find its form. */
    private static final int ROUNDS_PER_REWRITE = 4;

    private final Headers headers;
    private final Morphs morphs;
    private final Mentions mentions;
    private final ContractPhase contracts;
    private final Prover prover;
    private final Findings findings = new Findings();
    private final SitesSoFar sitesSoFar = new SitesSoFar();
    private final DynOperations operations = new DynOperations();

    /** The input of one round. */
    private record Draft(List<LoweredText> texts, Map<String, ByteBuffer> stubs, InstanceStubs instances) {
        boolean isSame(Draft other) {
            return stubs.equals(other.stubs)
                    && IntStream.range(0, texts.size())
                            .allMatch(i -> texts.get(i)
                                    .text()
                                    .equals(other.texts.get(i).text()))
                    && other.instances.agreeWith(instances);
        }

        byte @Nullable [] stub(String name, StubsAhead ahead) {
            ByteBuffer stub = stubs.getOrDefault(name, ahead.find(name));
            if (stub == null) {
                return name.startsWith(Ecj.STUB_PACKAGE) ? DynStubs.find(name) : instances.find(name);
            }
            byte[] bytes = new byte[stub.capacity()];
            stub.get(0, bytes);
            return bytes;
        }
    }

    private Rounds(Headers headers, Morphs morphs, Prover prover) {
        this.morphs = morphs;
        this.mentions = new Mentions(morphs, headers.syntax());
        this.headers = headers;
        this.prover = prover;
        this.contracts = new ContractPhase(headers.refinements(), prover);
    }

    public static Resolution run(Ecj ecj, Headers headers, List<Aspect> library, Prover prover) {
        return new Rounds(headers, ecj.morphs(), prover).toFixedPoint(ecj, library);
    }

    private Resolution toFixedPoint(Ecj ecj, List<Aspect> library) {
        Gains gains = Gains.in(headers, library, ecj);
        Round syntax = new Round(headers.syntax(), headers, library, gains);
        for (EcjRun.Unit unit : syntax.run().units()) {
            if (unit.text().file().isMorphweave()
                    && headers.hasCheckableBodies(unit.text().file())) {
                Place file = new Place(unit.text().file(), "", null, null, null, false);
                contracts.rewritesOf(file.file(), findings).forEach(rewrite -> findings.add(file, rewrite));
                operations.addFile(unit, findings, left -> Flows.isRefined(left, headers.refinements()));
                SiteFinder finder = new SiteFinder(headers, unit, syntax.universe(), findings);
                finder.walk();
                findings.add(file, new CastInsertion(file.file(), findings, finder.literals()));
            }
        }
        headers.morphingClasses().stream()
                .filter(morph -> morph.extended() != null)
                .forEach(findings::addSuperclassOf);
        Draft draft = after(syntax, Rewrite::observe);
        Draft before = draft;
        boolean looksAhead = true;
        for (int count = 1;
                count <= ROUNDS_PER_REWRITE * (findings.all().size() + mentions.count() + operations.count() + 1);
                count++) {
            StubsAhead ahead = new StubsAhead(looksAhead ? findings.sites() : List.of());
            Round round = compile(draft, ahead, ecj, library, gains);
            contracts.begin(round);
            prover.observe();
            mentions.observe(round.run());
            Draft next = after(round, Rewrite::observe);
            // A site's own stub may equal the one it had while undecided, but code that names a stub ahead is never
            // kept.
            looksAhead = !(ahead.isUsed() && next.isSame(draft));
            if (!looksAhead) {
                continue;
            }
            if (next.isSame(draft)) {
                mentions.settle(round.run());
                prover.settle(round.run());
                next = after(round, Rewrite::settle);
            }
            if (next.isSame(draft)) {
                round.run().finish();
                contracts.errors().forEach(findings::reject);
                return new Resolution(headers, findings, mentions, round);
            }
            before = draft;
            draft = next;
        }
        throw new DiagnosticException(Diagnostic.error(
                        Code.UNSUPPORTED,
                        firstChange(before, draft),
                        "the types of some uses of added or matched members depend on each other")
                .withFix("give the parameters of the lambdas around them explicit types"));
    }

    private Round compile(Draft draft, StubsAhead ahead, Ecj ecj, List<Aspect> library, @Nullable Gains gains) {
        EcjRun run = ecj.compileMorphweave(
                draft.texts(),
                name -> draft.stub(name, ahead),
                headers,
                gains,
                begun -> ahead.attachTo(Round.inProgress(begun, headers, library, gains)));
        return new Round(run, headers, library, gains);
    }

    /** Where the rounds keep changing their minds. */
    private Position firstChange(Draft before, Draft last) {
        for (StubSite site : findings.sites()) {
            String name = site.shape.name();
            if (!Objects.equals(before.stubs().get(name), last.stubs().get(name))) {
                return site.place.position(site.span);
            }
        }
        for (int i = 0; i < last.texts().size(); i++) {
            LoweredText text = last.texts().get(i);
            int at = Arrays.mismatch(
                    text.text().toCharArray(), before.texts().get(i).text().toCharArray());
            if (at >= 0) {
                return text.position(Math.min(at, text.text().length() - 1));
            }
        }
        return last.texts().get(0).position(0);
    }

    private Draft after(Round round, BiConsumer<Rewrite, Round> step) {
        // A rewrite may add further ones.
        for (int i = 0; i < findings.all().size(); i++) {
            step.accept(findings.all().get(i), round);
        }
        morphs.define(headers.morphingClasses().stream()
                .map(morph ->
                        findings.complete(morph, sitesSoFar.addTo(morph.members(), findings.sites(), round), mentions))
                .toList());
        List<LoweredText> texts = new ArrayList<>();
        for (EcjRun.Unit unit : headers.syntax().units()) {
            Edits edits = headers.edits(unit.text().file());
            mentions.lower(unit, edits);
            findings.in(unit.text().file()).forEach(rewrite -> rewrite.lower(edits));
            texts.add(edits.apply());
        }
        Map<String, ByteBuffer> stubs = new HashMap<>();
        headers.standIns().forEach((name, pack) -> stubs.put(name, Stubs.standIn(name, pack)));
        findings.superclasses()
                .values()
                .forEach(superclass -> stubs.put(superclass.name(), ByteBuffer.wrap(superclass.bytes())));
        for (StubSite site : findings.sites()) {
            Stub stub = site.stub();
            if (stub != null) {
                stubs.put(site.shape.name(), stub.classFile());
            }
        }
        return new Draft(texts, stubs, new InstanceStubs(round.run().classes()));
    }
}
