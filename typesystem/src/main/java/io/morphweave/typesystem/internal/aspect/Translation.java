package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.ClassSource;
import java.util.List;
import java.util.Map;

/**
 * What the front end hands to the weaver for sealing.
 *
 * @param classes class files by internal name, as JDT wrote them
 * @param sites each site by the internal name of the stub class that stands for it in those files
 * @param standIns for each class that stands for an exception pack, the class of its bound
 * @param source every class that the compilation could see, those that exist only as source too
 */
public record Translation(
        Map<String, byte[]> classes,
        List<Aspect> aspects,
        List<Aspect> libraryAspects,
        Map<String, Site> sites,
        Map<String, String> standIns,
        ClassSource source) {}
