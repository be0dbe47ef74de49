package io.morphweave.lang.internal.instances;

import io.morphweave.lang.internal.jdt.Ecj;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.plan.UnknownArguments;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Finds the field writes of morphing classes from earlier compilers, whose descriptors do not record them. */
public record UnrecordedWrites(List<MorphingClass> library, Ecj ecj) {
    /** A pattern class declares a marker for each write. That does not tell whether the value is {@code null}. */
    public List<Site> of(MorphingClass pattern) {
        List<Site> possible = UnknownArguments.unrecordedWrites(pattern.members());
        byte[] bytes = possible.isEmpty()
                        || library.stream().noneMatch(each -> each.name().equals(pattern.name()))
                ? null
                : ecj.libraryBytes(pattern.name());
        String names = bytes == null ? "" : new String(bytes, StandardCharsets.ISO_8859_1);
        return possible.stream()
                .filter(write -> names.contains("$site" + write.id() + "$set"))
                .toList();
    }
}
