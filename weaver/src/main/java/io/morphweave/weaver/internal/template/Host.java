package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.entities.EntityFields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/** The class that receives specialised code, and what the JVM lets it name. */
final class Host {
    private final ClassFile file;
    private final ClassDef definition;
    private final Universe universe;
    private final String packageName;
    private final String descriptor;
    private final Map<String, Boolean> accessible = new HashMap<>();
    private final Set<String> takenNames = new HashSet<>();
    private final Extensions extensions = new Extensions(this);
    private final EntityFields entityFields;
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    private OptionalTypes optionalTypes;
    private int helpers;
    private @Nullable SiteLinks ownLinks;

    Host(ClassFile file, ClassDef definition, Universe universe) {
        this.file = file;
        this.definition = definition;
        this.universe = universe;
        this.entityFields = new EntityFields(file, definition, universe);
        this.packageName = ClassDef.packageOf(definition.name());
        this.descriptor = Descriptors.ofClass(definition.name());
        this.optionalTypes = OptionalTypes.of(file, this::canAccess);
    }

    ClassDef definition() {
        return definition;
    }

    Universe universe() {
        return universe;
    }

    String name() {
        return definition.name();
    }

    String descriptor() {
        return descriptor;
    }

    /** What gives sites their meaning here, unless the planner does. */
    @Nullable
    SiteLinks ownLinks() {
        return ownLinks;
    }

    void linkBy(SiteLinks links) {
        ownLinks = links;
        // Every compilation must write an instance of a morphing class alike, whichever version makes it.
        optionalTypes = OptionalTypes.none();
    }

    void avoid(Predicate<String> isConcealed) {
        int written = file.getConstPool().getSize();
        optionalTypes = OptionalTypes.of(file, type -> {
            String name = Objects.requireNonNull(Descriptors.elementClass(type));
            return canAccess(type) && (!isConcealed.test(name) || usesMemberOf(name, written));
        });
    }

    /** The written code then needs access to the class itself. */
    private boolean usesMemberOf(String className, int writtenConstants) {
        ConstPool pool = file.getConstPool();
        String wanted = className.replace('/', '.');
        for (int index = 1; index < writtenConstants; index++) {
            int tag = pool.getTag(index);
            if (tag >= ConstPool.CONST_Fieldref
                    && tag <= ConstPool.CONST_InterfaceMethodref
                    && wanted.equals(pool.getClassInfo(pool.getMemberClass(index)))) {
                return true;
            }
        }
        return false;
    }

    EntityFields entityFields() {
        return entityFields;
    }

    void warn(Diagnostic warning) {
        warnings.add(warning);
    }

    Set<Diagnostic> warnings() {
        return warnings;
    }

    Extensions extensions() {
        return extensions;
    }

    OptionalTypes optionalTypes() {
        return optionalTypes;
    }

    int version() {
        return file.getMajorVersion();
    }

    /**
     * Whether the old verifier may check the code. It loads two classes wherever paths join that have them in one slot,
     * used or not, and the program may lack one of them.
     */
    boolean mayInferTypes() {
        return version() < ClassFile.JAVA_7;
    }

    ClassFile file() {
        return file;
    }

    /** Gives the class's objects room for their {@code once} values. */
    void keepOnceValues() {
        OnceField.addTo(file);
    }

    /** A method name that the class does not have yet. */
    String freshName(String stem) {
        String name;
        do {
            name = stem + helpers++;
        } while (!take(name));
        return name;
    }

    /** As {@link #freshName}, but it depends only on the earlier names with this stem. */
    String lastingName(String stem) {
        String name = stem;
        for (int count = 1; !take(name); count++) {
            name = stem + "$" + count;
        }
        return name;
    }

    private boolean take(String name) {
        if (takenNames.isEmpty()) {
            for (MethodInfo method : file.getMethods()) {
                takenNames.add(method.getName());
            }
        }
        return takenNames.add(name);
    }

    boolean declares(String name, String descriptor) {
        for (MethodInfo method : file.getMethods()) {
            if (method.getName().equals(name) && method.getDescriptor().equals(descriptor)) {
                return true;
            }
        }
        return false;
    }

    /** Whether code may resolve the type with this descriptor. A missing class gets the benefit of the doubt. */
    boolean canAccess(String type) {
        Boolean known = accessible.get(type);
        if (known == null) {
            String name = Descriptors.elementClass(type);
            ClassDef named = name == null || isNeighbour(name) ? null : universe.find(name);
            known = named == null || named.is(Flags.PUBLIC);
            accessible.put(type, known);
        }
        return known;
    }

    boolean canAccessAll(List<String> types) {
        for (String type : types) {
            if (!canAccess(type)) {
                return false;
            }
        }
        return true;
    }

    /** Whether code may use the member on a receiver of this class. */
    boolean canAccess(Member member, String receiver) {
        if (member.is(Flags.PRIVATE)) {
            return member.owner().equals(name());
        } else if (member.is(Flags.PUBLIC) || isNeighbour(member.owner())) {
            return true;
        }
        return member.is(Flags.PROTECTED)
                && universe.isSubclass(name(), member.owner())
                && (member.is(Flags.STATIC) || universe.isSubclass(receiver, name()));
    }

    /** The type itself if code may resolve it, else {@code Object}. */
    String nameable(String type) {
        return canAccess(type) ? type : Descriptors.OBJECT;
    }

    /** Whether a value of the one type serves as the other as it is. */
    boolean isAssignable(String from, String to) {
        if (from.equals(to)) {
            return true;
        } else if (!Descriptors.isReference(from) || !Descriptors.isReference(to)) {
            return false;
        } else if (to.equals(Descriptors.OBJECT)) {
            return true;
        } else if (from.charAt(0) == '[' || to.charAt(0) == '[') {
            return from.charAt(0) == to.charAt(0) && isAssignable(from.substring(1), to.substring(1));
        }
        return universe.isSubclass(Descriptors.internalName(from), Descriptors.internalName(to));
    }

    boolean isInterface(String className) {
        ClassDef named = universe.find(className);
        return named != null && named.isInterface();
    }

    private boolean isNeighbour(String className) {
        return ClassDef.packageOf(className).equals(packageName);
    }
}
