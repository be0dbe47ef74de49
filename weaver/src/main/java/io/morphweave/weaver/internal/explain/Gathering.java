package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.internal.model.Member;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Puts findings in an order that depends on neither the inputs' nor the threads'. */
final class Gathering {
    private static final Comparator<Finding> BY_CLASS =
            Comparator.comparing(Finding::className).thenComparingInt(Finding::release);
    private static final Comparator<Finding.Place> BY_PLACE =
            Comparator.comparing(Finding.Place::className).thenComparingInt(Finding.Place::line);

    private Gathering() {}

    /** By {@link Names#idOf}. The sites that name one member come together in one finding. */
    static Map<String, List<Finding>> byRule(List<Finding> findings) {
        Map<String, List<Finding>> byRule = new HashMap<>();
        findings.stream()
                .collect(Collectors.groupingBy(finding -> Names.idOf(finding.rule())))
                .forEach((id, own) -> byRule.put(id, gather(own)));
        return byRule;
    }

    private static List<Finding> gather(List<Finding> findings) {
        List<Finding> gathered = new ArrayList<>();
        Map<String, List<Finding>> atSites = new TreeMap<>();
        for (Finding finding : findings) {
            if (finding.sites().isEmpty()) {
                gathered.add(finding);
            } else {
                atSites.computeIfAbsent(key(finding), key -> new ArrayList<>()).add(finding);
            }
        }
        for (List<Finding> same : atSites.values()) {
            gathered.add(same.get(0)
                    .withSites(same.stream()
                            .flatMap(finding -> finding.sites().stream())
                            .sorted(BY_PLACE)
                            .toList()));
        }
        // The sort is stable, so the members of a class stay in the order of their declaration.
        gathered.sort(BY_CLASS);
        return gathered;
    }

    private static String key(Finding finding) {
        Member member = finding.member();
        return String.join(
                ";",
                finding.className(),
                member == null ? "" : member.name() + ";" + member.descriptor() + member.owner(),
                finding.text(),
                finding.release() + ""
                        + finding.chain().stream().map(Names::idOf).toList());
    }
}
