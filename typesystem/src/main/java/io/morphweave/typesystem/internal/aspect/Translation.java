package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the front end hands to the weaver for sealing.
 *
 * @param classes class files by internal name, as JDT wrote them
 * @param sites each site by the internal name of the stub class that stands for it in those files, or else by
 *     {@link #keyOfReliance}
 * @param standIns for each class that stands for an exception pack, the class of its bound
 * @param source every class that the compilation could see, those that exist only as source too
 * @param instantiations the closed ones in the source, as written
 * @param libraryBytes the class file on the class path for an internal name, or null
 */
public record Translation(
        Map<String, byte[]> classes,
        List<Aspect> aspects,
        List<Aspect> libraryAspects,
        Map<String, Site> sites,
        Map<String, String> standIns,
        ClassSource source,
        List<MorphingClass> morphingClasses,
        List<MorphingClass> libraryMorphingClasses,
        List<ClassType> instantiations,
        Function<String, byte @Nullable []> libraryBytes) {

    /** Of source that neither declares nor uses a morphing class. */
    public Translation(
            Map<String, byte[]> classes,
            List<Aspect> aspects,
            List<Aspect> libraryAspects,
            Map<String, Site> sites,
            Map<String, String> standIns,
            ClassSource source) {
        this(classes, aspects, libraryAspects, sites, standIns, source, List.of(), List.of(), List.of(), name -> null);
    }

    /** The key of a site that has no code: it only says that a top-level class counts on an added interface. */
    public static String keyOfReliance(String topLevel, int id) {
        return topLevel + ";" + id;
    }

    /** The sites of that kind outside the bodies of declarations, by their top-level class. */
    public Map<String, List<Site>> reliances() {
        Map<String, List<Site>> byClass = new HashMap<>();
        sites.forEach((key, site) -> {
            int end = key.indexOf(';');
            if (end >= 0 && site.declaration() == Site.ORDINARY_CODE) {
                byClass.computeIfAbsent(key.substring(0, end), name -> new ArrayList<>())
                        .add(site);
            }
        });
        return byClass;
    }
}
