package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.jdk.Releases;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceLinker;
import io.morphweave.typesystem.internal.morph.Instantiation;
import io.morphweave.typesystem.internal.morph.Instantiator;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.read.Reference;
import io.morphweave.weaver.internal.rewrite.Undo;
import io.morphweave.weaver.internal.seal.Family;
import io.morphweave.weaver.internal.seal.Sealing;
import io.morphweave.weaver.internal.template.SiteOperands;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the classes of a compilation's instances. Their bytes depend only on the pattern class and the arguments. */
public final class Generation {
    private final Translation translation;
    private final Map<String, byte[]> sealed;
    private final Instantiator instantiator;
    private final Planner weave;

    private Generation(Translation translation, Map<String, byte[]> sealed) {
        this.translation = translation;
        this.sealed = sealed;
        Map<String, MorphingClass> patterns = new HashMap<>();
        translation.morphingClasses().forEach(pattern -> patterns.put(pattern.name(), pattern));
        for (MorphingClass pattern : translation.libraryMorphingClasses()) {
            patterns.computeIfAbsent(pattern.name(), name -> asCompiled(pattern, translation));
        }
        this.instantiator = new Instantiator(new Universe(translation.source()), patterns::get);
        this.weave = Sealing.plannerFor(translation, instantiator.universe());
    }

    /**
     * The class files by internal name.
     *
     * @param sealed the compilation's own classes
     * @param warnings receives at most one for each instance
     */
    public static Map<String, byte[]> run(
            Translation translation, Map<String, byte[]> sealed, List<Diagnostic> warnings) {
        Map<String, byte[]> generated = new TreeMap<>();
        if (!translation.instantiations().isEmpty()) {
            Generation generation = new Generation(translation, sealed);
            for (Instantiation instance : generation.instantiator.closure(translation.instantiations())) {
                generated.putAll(generation.generate(instance));
                Diagnostic warning =
                        SuspendingMembers.check(instance, generation.instantiator.universe(), generation::asSealed);
                if (warning != null) {
                    warnings.add(warning);
                }
            }
            generation.markPreviews(generated);
        }
        return generated;
    }

    /** A library's instances must have the members that they have in the library's own compilation. */
    private static MorphingClass asCompiled(MorphingClass pattern, Translation translation) {
        Aspect members = pattern.members();
        return translation.libraryBytes().apply(pattern.name()) == null
                ? pattern
                : pattern.withMembers(
                        members.withSites(new SiteOperands(members, translation.libraryBytes()).markedSites()));
    }

    /** A pattern may have matched a preview API, which the morphing class itself does not use. */
    private void markPreviews(Map<String, byte[]> generated) {
        ClassFiles files = new ClassFiles(name -> {
            byte[] own = generated.getOrDefault(name, sealed.get(name));
            return own != null ? own : translation.libraryBytes().apply(name);
        });
        generated.replaceAll((name, bytes) -> Reference.in(name, bytes).stream()
                        .anyMatch(reference -> reference.statusIn(files) == Reference.Status.PREVIEW)
                ? Releases.withPreviews(bytes, Releases.RUNNING)
                : bytes);
    }

    private Map<String, byte[]> generate(Instantiation instance) {
        if (!instance.errors().isEmpty()) {
            throw new DiagnosticException(instance.errors().get(0));
        }
        Universe known = instantiator.universe();
        Family family = new Family(instance.pattern().members(), this::asSealed);
        Renaming renaming = new Renaming(instance, family, instantiator::named);
        Map<String, byte[]> copies = new Cloner(instance, family, renaming, known).run(this::asSealed);
        copies.values().forEach(copy -> OpenCreations.check(instance, copy, instantiator));
        ClassFiles files = new ClassFiles(copies::get);
        Universe universe = new Universe(name ->
                copies.containsKey(name) && !name.equals(instance.name()) ? files.find(name) : known.find(name));
        return new Filler(instance, copies, universe, weave, new InstanceLinker(instantiator, instance)).run();
    }

    /** A library's pattern class may have been woven since. */
    private byte @Nullable [] asSealed(String name) {
        byte[] bytes = sealed.containsKey(name)
                ? sealed.get(name)
                : translation.libraryBytes().apply(name);
        return bytes == null ? null : Undo.unwoven(name, bytes);
    }
}
