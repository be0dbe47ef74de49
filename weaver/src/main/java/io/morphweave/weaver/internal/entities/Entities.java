package io.morphweave.weaver.internal.entities;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.plan.AddedField;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.FieldInfo;
import org.jspecify.annotations.Nullable;

/** The classes that Hibernate may enhance: entities, mapped superclasses and embeddables. */
public final class Entities {
    private static final List<String> PACKAGES = List.of("jakarta/persistence/", "javax/persistence/");
    private static final String ENTITY = "Entity";
    private static final String MAPPED_SUPERCLASS = "MappedSuperclass";
    private static final String TRANSIENT = "Transient";
    private static final List<String> KINDS = List.of(ENTITY, MAPPED_SUPERCLASS, "Embeddable");

    private Entities() {}

    static boolean isEntity(ClassDef type) {
        return packageOf(type.annotations(), List.of(ENTITY)) != null;
    }

    static boolean isMappedSuperclass(ClassDef type) {
        return packageOf(type.annotations(), List.of(MAPPED_SUPERCLASS)) != null;
    }

    static boolean isPersistent(Member field, ClassDef owner) {
        return !field.is(Flags.STATIC | Flags.TRANSIENT)
                && packageOf(owner.annotations(), KINDS) != null
                && packageOf(field.annotations(), List.of(TRANSIENT)) == null;
    }

    /**
     * Marks the generated fields of such a class {@code @Transient}. The enhancer ignores the modifier, so it would
     * record their changes, and Hibernate drops an update in which it meets a field that it does not know.
     */
    public static void markGeneratedFields(ClassFile file, ClassDef definition) {
        String api = packageOf(definition.annotations(), KINDS);
        if (api == null) {
            return;
        }
        Set<String> written = new HashSet<>();
        for (Member member : definition.members()) {
            if (!member.isMethod()) {
                written.add(member.name());
            }
        }
        for (FieldInfo field : file.getFields()) {
            if ((field.getAccessFlags() & (Flags.STATIC | Flags.TRANSIENT)) == Flags.TRANSIENT
                    && !written.contains(field.getName())) {
                mark(field, (api + TRANSIENT).replace('/', '.'));
            }
        }
    }

    private static void mark(FieldInfo field, String annotation) {
        ConstPool pool = field.getConstPool();
        AnnotationsAttribute table =
                field.getAttribute(AnnotationsAttribute.visibleTag) instanceof AnnotationsAttribute present
                        ? present
                        : new AnnotationsAttribute(pool, AnnotationsAttribute.visibleTag);
        if (table.getAnnotation(annotation) == null) {
            table.addAnnotation(new javassist.bytecode.annotation.Annotation(annotation, pool));
            field.addAttribute(table);
        }
    }

    /** Warns of each added field whose annotations ask for it to be stored, which no transient field is. */
    public static void checkMappings(ClassFile file, List<AddedField> added, List<Diagnostic> diagnostics) {
        for (AddedField each : added) {
            for (FieldInfo field : file.getFields()) {
                String mapping = field.getName().equals(each.name()) ? mappingOf(field) : null;
                if (mapping != null) {
                    diagnostics.add(Diagnostic.warning(
                                    Code.LOST_UPDATE,
                                    each.match().declaration().position(),
                                    "@" + mapping + " has no effect in " + file.getName()
                                            + ": an added field is transient, so its value is never stored")
                            .withFix("declare the field in the class itself, or in a @MappedSuperclass"));
                }
            }
        }
    }

    private static @Nullable String mappingOf(FieldInfo field) {
        if (field.getAttribute(AnnotationsAttribute.visibleTag) instanceof AnnotationsAttribute table) {
            for (javassist.bytecode.annotation.Annotation annotation : table.getAnnotations()) {
                String name = annotation.getTypeName().replace('.', '/');
                String simple = name.substring(ClassDef.packageOf(name).length());
                if (PACKAGES.contains(ClassDef.packageOf(name))
                        && !simple.equals(TRANSIENT)
                        // These inject an entity manager or its factory.
                        && !simple.startsWith("Persistence")) {
                    return simple;
                }
            }
        }
        return null;
    }

    /** The package of JPA in which one of the annotations has one of the names, if any. */
    private static @Nullable String packageOf(List<Annotation> annotations, List<String> simpleNames) {
        for (Annotation annotation : annotations) {
            String api = ClassDef.packageOf(annotation.name());
            if (PACKAGES.contains(api) && simpleNames.contains(annotation.name().substring(api.length()))) {
                return api;
            }
        }
        return null;
    }
}
