package io.morphweave.weaver.internal.seal;

import io.morphweave.runtime.internal.InAspect;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.contracts.ContractSealer;
import io.morphweave.weaver.internal.entities.Entities;
import io.morphweave.weaver.internal.entities.EntityFields;
import io.morphweave.weaver.internal.io.JdkClasses;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.template.OnceField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes the front end's scaffolding out of its classes, and makes templates fit to be copied anywhere. */
public final class Sealing {
    private final Translation translation;
    private final Map<String, byte[]> classes = new TreeMap<>();
    private final Map<String, OpenClass> open = new TreeMap<>();
    private final Map<String, Aspect> aspects = new LinkedHashMap<>();
    private final Set<String> patterns = new HashSet<>();
    private final Universe universe;

    public Sealing(Translation translation) {
        this.translation = translation;
        translation
                .classes()
                .forEach(
                        (name, bytes) -> classes.put(name, Scaffolding.replaceStandIns(bytes, translation.standIns())));
        classes.forEach((name, bytes) -> open.put(name, new OpenClass(bytes)));
        translation.aspects().forEach(aspect -> aspects.put(aspect.name(), aspect));
        translation.morphingClasses().forEach(pattern -> patterns.add(pattern.name()));
        this.universe = universeOf(classes, translation.source());
    }

    /** The finished class files by internal name. */
    public Map<String, byte[]> run() {
        List<String> toLink = new ArrayList<>();
        Map<String, List<Site>> reliances = translation.reliances();
        for (OpenClass type : open.values()) {
            OpenClass aspectClass = around(type, aspects.keySet());
            List<Site> relied = reliances.getOrDefault(type.name(), List.of());
            if (!relied.isEmpty() || Scaffolding.isIn(Objects.requireNonNull(classes.get(type.name())))) {
                DynExtensions extensions = new DynExtensions(
                        translation, universe, type, aspectClass == null ? null : aspects.get(aspectClass.name()));
                DynLinker.link(type, open, universe, extensions);
                OpenClass withTemplates = aspectClass != null ? aspectClass : around(type, patterns);
                boolean hasStubs = new SiteRewriter(translation.sites(), type, withTemplates, universe)
                        .run(extensions.sites(), relied);
                if (hasStubs && aspectClass != null) {
                    toLink.add(type.name());
                }
            }
            if (aspectClass != null || around(type, patterns) != null) {
                CapturedNames.addTo(type);
            }
            ContractSealer.seal(type, Objects.requireNonNull(classes.get(type.name())), universe);
            if (aspectClass != null) {
                type.annotate(InAspect.class.getName());
            }
        }
        for (Site site : translation.sites().values()) {
            OpenClass holder = site.operation() instanceof Operation.Once once ? open.get(once.holder()) : null;
            if (holder != null) {
                OnceField.addTo(holder.file());
                Entities.markGeneratedFields(holder.file(), definitionOf(holder));
                holder.touch();
            }
        }
        for (Aspect aspect : aspects.values()) {
            OpenClass aspectClass = Objects.requireNonNull(open.get(aspect.name()), aspect.name());
            AnnotationHolders.seal(aspectClass, aspect);
            new TemplateExporter(aspectClass, new Visibility(universe, aspect.name())).export(aspect);
        }
        for (OpenClass type : open.values()) {
            if (around(type, aspects.keySet()) != null) {
                // This code may run where it stands, out of the sight of an entity's enhancer.
                EntityFields fields = new EntityFields(type.file(), definitionOf(type), universe);
                type.editAll(fields::track);
            }
        }
        for (MorphingClass pattern : translation.morphingClasses()) {
            AnnotationHolders.seal(Objects.requireNonNull(open.get(pattern.name())), pattern.members());
            new PatternSealer(
                            pattern.members(),
                            new Family(pattern.members(), classes::get),
                            open,
                            reliances.getOrDefault(pattern.name(), List.of()))
                    .run();
        }
        Map<String, byte[]> sealed = new TreeMap<>(classes);
        for (OpenClass type : open.values()) {
            if (type.isChanged()) {
                sealed.put(type.name(), Scaffolding.eraseSites(type.toBytes()));
            }
        }
        if (!toLink.isEmpty()) {
            OwnUses uses = new OwnUses(translation, Map.copyOf(sealed));
            toLink.forEach(name -> sealed.put(name, uses.link(name)));
        }
        return sealed;
    }

    private ClassDef definitionOf(OpenClass type) {
        return Objects.requireNonNull(universe.find(type.name()), type.name());
    }

    static Universe universeOf(Map<String, byte[]> compiled, ClassSource others) {
        ClassFiles files = new ClassFiles(compiled::get);
        return new Universe(name -> (compiled.containsKey(name) ? files : others).find(name));
    }

    /** A planner that assumes that every class outside the JDK will be woven with the aspects in sight. */
    public static Planner plannerFor(Translation translation, Universe universe) {
        List<Aspect> aspects = new ArrayList<>(translation.aspects());
        aspects.addAll(translation.libraryAspects());
        return new Planner(
                universe, aspects, name -> JdkClasses.moduleOf(name) == null, translation.classes()::containsKey);
    }

    /** The one among the named classes that is this class or lies around it. */
    private @Nullable OpenClass around(OpenClass type, Set<String> names) {
        OpenClass level = type;
        while (level != null && !names.contains(level.name())) {
            String enclosing = level.enclosingClass();
            level = enclosing == null ? null : open.get(enclosing);
        }
        return level;
    }
}
