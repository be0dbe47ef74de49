package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.typesystem.internal.plan.AddedInterface;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.AdvisedMethod;
import io.morphweave.typesystem.internal.plan.ClassPlan;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.rewrite.sites.AdvisedSite;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Checksums that tell an aspect from an edited one of the same name. */
final class Fingerprints {
    private final Map<String, Aspect> aspects = new HashMap<>();
    private final Map<String, Integer> checksums = new ConcurrentHashMap<>();
    private final Function<String, byte @Nullable []> classBytes;

    Fingerprints(List<Aspect> aspects, Function<String, byte @Nullable []> classBytes) {
        for (Aspect aspect : aspects) {
            this.aspects.put(aspect.name(), aspect);
        }
        this.classBytes = classBytes;
    }

    boolean knows(String aspect) {
        return aspects.containsKey(aspect);
    }

    /** The checksums of the aspects that take part in the plan or advise a site, sorted by name. */
    Map<String, Integer> of(ClassPlan plan, List<AdvisedSite> sites) {
        Map<String, Integer> used = new TreeMap<>();
        for (AdvisedSite site : sites) {
            for (Match match : site.chain().advice()) {
                add(match, used);
            }
        }
        for (AdvisedMethod method : plan.advised()) {
            for (Match match : method.advice()) {
                add(match, used);
            }
        }
        for (AddedMethod method : plan.methods()) {
            add(method.match(), used);
        }
        for (AddedField field : plan.fields()) {
            add(field.match(), used);
        }
        for (Match match : plan.after()) {
            add(match, used);
        }
        for (AddedInterface added : plan.interfaces()) {
            add(added.match(), used);
        }
        return used;
    }

    /** The checksums of those of the named aspects that are given. */
    Map<String, Integer> of(Set<String> names) {
        Map<String, Integer> used = new TreeMap<>();
        for (String name : names) {
            Aspect aspect = aspects.get(name);
            if (aspect != null) {
                add(aspect, used);
            }
        }
        return used;
    }

    /** The aspect's class as it was compiled. A weave may have linked its own uses since. */
    private byte[] compiledClass(String name) {
        byte[] bytes = Objects.requireNonNullElse(classBytes.apply(name), new byte[0]);
        Undo undo = Undo.read(name, bytes);
        return undo == null ? bytes : Objects.requireNonNullElse(undo.restore(bytes), bytes);
    }

    /** Adds those of the named aspects that have advice on sites. */
    void addSiteAdvisers(Set<String> names, Map<String, Integer> used) {
        for (String name : names) {
            Aspect aspect = aspects.get(name);
            if (aspect != null
                    && aspect.rules().stream()
                            .anyMatch(rule -> rule.declaration().kind().isAtSites())) {
                add(aspect, used);
            }
        }
    }

    private void add(Match match, Map<String, Integer> used) {
        add(match.rule().aspect(), used);
    }

    private void add(Aspect aspect, Map<String, Integer> used) {
        Integer known = checksums.get(aspect.name());
        if (known == null) {
            CRC32 checksum = new CRC32();
            // A plan may know more sites than the descriptor has.
            checksum.update(AspectFormat.write(aspects.getOrDefault(aspect.name(), aspect)));
            checksum.update(compiledClass(aspect.name()));
            known = (int) checksum.getValue();
            checksums.put(aspect.name(), known);
        }
        used.put(aspect.name(), known);
    }
}
