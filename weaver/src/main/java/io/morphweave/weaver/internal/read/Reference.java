package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.ClassType;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * A class, field or method that a class file needs.
 *
 * @param member empty for the class itself
 */
public record Reference(String owner, String member, String descriptor) {
    private static final Pattern CLASS_IN_DESCRIPTOR = Pattern.compile("L([^;]+);");

    /** How some classes provide what is needed. */
    public enum Status {
        ABSENT,
        PREVIEW,
        /** It only reflects on a preview, so any class may use it. */
        REFLECTIVE_PREVIEW,
        PERMANENT
    }

    /** What the constants and the descriptors of the members name, in the order of the file. */
    public static Set<Reference> in(String name, byte[] bytes) {
        Set<Reference> found = new LinkedHashSet<>();
        PoolView pool = ClassFiles.poolOf(name, bytes);
        for (int index = 1; index < pool.size(); index++) {
            int tag = pool.tag(index);
            switch (tag) {
                case ConstPool.CONST_Class -> {
                    String type = pool.className(index);
                    addClasses(type.startsWith("[") ? type : "L" + type + ";", found);
                }
                case ConstPool.CONST_NameAndType -> addClasses(pool.text(pool.operand(index, tag, 1)), found);
                case ConstPool.CONST_Fieldref, ConstPool.CONST_Methodref, ConstPool.CONST_InterfaceMethodref -> {
                    String owner = pool.className(pool.operand(index, tag, 0));
                    int member = pool.operand(index, tag, 1);
                    found.add(new Reference(
                            owner.startsWith("[") ? ClassType.OBJECT.name() : owner,
                            pool.text(pool.operand(member, ConstPool.CONST_NameAndType, 0)),
                            pool.text(pool.operand(member, ConstPool.CONST_NameAndType, 1))));
                }
                default -> {}
            }
        }
        ClassFileParser.parse(name, bytes).members().forEach(member -> addClasses(member.descriptor(), found));
        return found;
    }

    private static void addClasses(String descriptor, Set<Reference> found) {
        CLASS_IN_DESCRIPTOR
                .matcher(descriptor)
                .results()
                .forEach(name -> found.add(new Reference(name.group(1), "", "")));
    }

    public Status statusIn(ClassFiles files) {
        return statusIn(owner, files, new HashSet<>());
    }

    private Status statusIn(@Nullable String type, ClassFiles files, Set<String> seen) {
        GenericClass found = type != null && seen.add(type) ? files.read(type) : null;
        if (found == null) {
            return Status.ABSENT;
        }
        RawClass raw = found.raw();
        if (member.isEmpty()) {
            return raw.attributes().status();
        }
        for (RawMember declared : raw.members()) {
            if (declared.name().equals(member) && declared.descriptor().equals(descriptor)) {
                return declared.attributes().status();
            }
        }
        if (member.equals(MethodInfo.nameInit)) {
            return Status.ABSENT;
        }
        Status inherited = statusIn(raw.superclass(), files, seen);
        for (String above : raw.interfaces()) {
            inherited = inherited == Status.ABSENT ? statusIn(above, files, seen) : inherited;
        }
        return inherited;
    }

    @Override
    public String toString() {
        return owner.replace('/', '.') + (member.isEmpty() ? "" : "." + member);
    }
}
