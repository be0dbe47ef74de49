package io.morphweave.weaver.internal.seal;

import io.morphweave.runtime.internal.InAspect;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Translation;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.read.ClassFiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes the front end's scaffolding out of its classes, and makes templates fit to be copied anywhere. */
public final class Sealing {
    private final Translation translation;
    private final Map<String, byte[]> classes = new TreeMap<>();
    private final Map<String, OpenClass> open = new TreeMap<>();
    private final Map<String, Aspect> aspects = new LinkedHashMap<>();
    private final Universe universe;

    public Sealing(Translation translation) {
        this.translation = translation;
        translation
                .classes()
                .forEach(
                        (name, bytes) -> classes.put(name, Scaffolding.replaceStandIns(bytes, translation.standIns())));
        classes.forEach((name, bytes) -> open.put(name, new OpenClass(bytes)));
        translation.aspects().forEach(aspect -> aspects.put(aspect.name(), aspect));
        this.universe = universeOf(classes, translation.source());
    }

    /** The finished class files by internal name. */
    public Map<String, byte[]> run() {
        List<String> toLink = new ArrayList<>();
        for (OpenClass type : open.values()) {
            OpenClass aspectClass = aspectAround(type);
            if (Scaffolding.isIn(Objects.requireNonNull(classes.get(type.name())))) {
                boolean hasStubs = new SiteRewriter(translation.sites(), type, aspectClass).run();
                if (hasStubs && aspectClass != null) {
                    toLink.add(type.name());
                }
            }
            if (aspectClass != null) {
                type.annotate(InAspect.class.getName());
            }
        }
        for (Aspect aspect : aspects.values()) {
            OpenClass aspectClass = Objects.requireNonNull(open.get(aspect.name()), aspect.name());
            new TemplateExporter(aspectClass, new Visibility(universe, aspect.name())).export(aspect);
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

    static Universe universeOf(Map<String, byte[]> compiled, ClassSource others) {
        ClassFiles files = new ClassFiles(compiled::get);
        return new Universe(name -> (compiled.containsKey(name) ? files : others).find(name));
    }

    /** The aspect's class that is this class or lies around it. */
    private @Nullable OpenClass aspectAround(OpenClass type) {
        OpenClass level = type;
        while (level != null && !aspects.containsKey(level.name())) {
            String enclosing = level.enclosingClass();
            level = enclosing == null ? null : open.get(enclosing);
        }
        return level;
    }
}
