package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the front end hands to the weaver for sealing.
 *
 * @param classes class files by internal name, as JDT wrote them
 * @param sites each site by the internal name of the stub class that stands for it in those files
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
}
