package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.plan.Choice;
import io.morphweave.typesystem.internal.plan.Link;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.driver.DryRun;
import io.morphweave.weaver.internal.rewrite.sites.AdvisedSite;
import io.morphweave.weaver.internal.rewrite.sites.ForbiddenSite;
import io.morphweave.weaver.internal.rewrite.sites.SiteSearch;
import io.morphweave.weaver.internal.template.Markers;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Lists the places in one class's code that the weaver changes or refuses. Each finding has one site. */
final class SiteSurvey {
    private final DryRun.View view;
    private final ClassDef host;
    private final ClassFile file;
    private final List<Finding> findings = new ArrayList<>();

    /** @param original the class as it was compiled */
    SiteSurvey(DryRun.View view, ClassDef host, byte[] original) {
        this.view = view;
        this.host = host;
        try {
            this.file = new ClassFile(new DataInputStream(new ByteArrayInputStream(original)));
        } catch (IOException | RuntimeException e) {
            throw new DiagnosticException(Code.BAD_INPUT, "the class file of " + host + " is damaged");
        }
    }

    List<Finding> run() {
        if (view.isTarget().test(host.name()) && view.planner().mayAdviseCodeOf(host)) {
            SiteSearch search = new SiteSearch(file, host, view.universe(), view.planner(), new ArrayList<>());
            for (AdvisedSite site : search.inAllCode()) {
                if (!site.isInDeserialiser()) {
                    List<Match> advice = site.chain().advice();
                    Finding.Place place = place(site.method(), site.offset(), site.reference() != null);
                    add(advice, site.chain().access().owner(), Survey.chainOf(advice), place);
                }
            }
            for (ForbiddenSite site : search.forbidden()) {
                Finding.Place place = place(site.method(), site.offset(), isReference(site));
                add(site.plan().forbidding(), site.access().owner(), List.of(), place);
            }
        }
        AttributeInfo uses = file.getAttribute(Markers.SITES_ATTRIBUTE);
        if (uses != null) {
            AspectFormat.readSites(uses.get(), file.getName()).forEach(this::addExtensionCall);
        }
        return findings;
    }

    private static boolean isReference(ForbiddenSite site) {
        return site.method().getCodeAttribute().getCode()[site.offset()] == (byte) Opcode.INVOKEDYNAMIC;
    }

    private void addExtensionCall(Site site) {
        if (site.operation() instanceof Operation.AddedUse && link(site) instanceof Link.Extension extension) {
            Position position = site.position();
            Finding.Place place = new Finding.Place(host.name(), null, position.file(), position.line(), false);
            for (Choice choice : extension.choices()) {
                if (choice.woven() == null) {
                    add(List.of(choice.match()), choice.match().target().name(), List.of(), place);
                }
            }
        }
    }

    private @Nullable Link link(Site site) {
        try {
            // A site in a loop means something else in each round.
            return site.loop() == Site.NO_LOOP ? view.planner().link(site, null) : null;
        } catch (DiagnosticException reportedByTheWeaver) {
            return null;
        }
    }

    private Finding.Place place(MethodInfo method, int offset, boolean isReference) {
        int line = ForbiddenSite.lineAt(method, offset);
        return new Finding.Place(host.name(), method.getName(), file.getSourceFile(), line, isReference);
    }

    private void add(List<Match> matches, String named, List<Rule> chain, Finding.Place place) {
        for (Match match : matches) {
            String text = Names.of(named, match);
            findings.add(new Finding(
                    match.rule(), named, view.release(), text, match.member(), null, chain, List.of(place), null));
        }
    }
}
