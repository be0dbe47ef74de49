package io.morphweave.typesystem.internal.match;

import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the annotation that a pattern asks for. */
final class AnnotationFinder {
    private static final String INHERITED = "java/lang/annotation/Inherited";

    private final Universe universe;

    AnnotationFinder(Universe universe) {
        this.universe = universe;
    }

    /** Whether the class carries the annotation, as {@code Class.isAnnotationPresent} sees it. */
    boolean isOnClass(Type type, String annotation) {
        if (type instanceof TypeVar variable) {
            return variable.annotations().contains(annotation);
        }
        ClassDef definition = type instanceof ClassType classType ? universe.find(classType.name()) : null;
        if (definition == null) {
            return false;
        }
        if (named(definition.annotations(), annotation) != null) {
            return true;
        }
        boolean isKnown = universe.find(annotation) != null;
        if (isKnown && named(annotationsOf(annotation), INHERITED) == null) {
            return false;
        }
        for (ClassType supertype : universe.supertypes(type)) {
            ClassDef above = universe.find(supertype.name());
            if (above != null && !above.isInterface() && named(above.annotations(), annotation) != null) {
                universe.doubtSuperclasses(ClassType.of(annotation));
                return isKnown;
            }
        }
        universe.doubtSuperclasses(type);
        return false;
    }

    @Nullable
    Annotation onMember(Type owner, Member member, Pattern.AnnotationTest test) {
        if (!test.transitive()) {
            return named(member.annotations(), test.annotation());
        }
        Annotation found = directOrMeta(member, test.annotation());
        for (Member overridden : found == null ? Overriding.overriddenBy(universe, owner, member) : List.<Member>of()) {
            found = found == null ? directOrMeta(overridden, test.annotation()) : found;
        }
        if (found == null) {
            universe.doubtSupertypes(owner);
            if (!member.annotations().isEmpty() && Annotation.mayMarkAnnotations(universe.find(test.annotation()))) {
                member.annotations().forEach(present -> universe.doubtSuperclasses(ClassType.of(present.name())));
            }
        }
        return found;
    }

    private @Nullable Annotation directOrMeta(Member member, String annotation) {
        Annotation found = named(member.annotations(), annotation);
        for (Annotation present : member.annotations()) {
            found = found == null ? named(annotationsOf(present.name()), annotation) : found;
        }
        return found;
    }

    private List<Annotation> annotationsOf(String className) {
        ClassDef definition = universe.find(className);
        return definition == null ? List.of() : definition.annotations();
    }

    private static @Nullable Annotation named(List<Annotation> annotations, String name) {
        for (Annotation annotation : annotations) {
            if (annotation.name().equals(name)) {
                return annotation;
            }
        }
        return null;
    }
}
