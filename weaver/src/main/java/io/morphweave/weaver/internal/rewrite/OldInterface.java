package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.CodeWriter;
import io.morphweave.weaver.internal.bytecode.FrameInference;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.ParameterAnnotationsAttribute;
import org.jspecify.annotations.Nullable;

/** Raises an interface from before Java 7 to the version of Java 8, the first in which its methods may have code. */
final class OldInterface {
    private static final int NOT_OF_ABSTRACT_METHODS =
            AccessFlag.PRIVATE | AccessFlag.PROTECTED | AccessFlag.SYNCHRONIZED | AccessFlag.STRICT;

    private OldInterface() {}

    /** Leaves it as it is if its initialiser would not verify. */
    static void raise(ClassFile file, Universe universe) {
        MethodInfo initialiser = file.getStaticInitializer();
        Body body;
        try {
            body = initialiser == null
                    ? null
                    : FrameInference.ofInitialiser(new CodeReader(file).read(initialiser), universe);
        } catch (IndexOutOfBoundsException | IllegalArgumentException damaged) {
            return;
        }
        boolean isBeforeJava5 = file.getMajorVersion() < ClassFile.JAVA_5;
        file.setMajorVersion(ClassFile.JAVA_8);
        file.setMinorVersion(0);
        if (initialiser != null && body != null) {
            Host.replaceCode(initialiser, new CodeWriter(file).write(body, MethodInfo.nameClinit, "()V", true));
        }
        file.setAccessFlags(legalForClass(file.getAccessFlags()));
        mendInnerClasses(file.getAttribute(InnerClassesAttribute.tag));
        if (isBeforeJava5) {
            hideAnnotations(file.getAttributes());
            for (FieldInfo field : file.getFields()) {
                field.setAccessFlags(field.getAccessFlags() & ~AccessFlag.ENUM);
                hideAnnotations(field.getAttributes());
            }
            for (MethodInfo method : file.getMethods()) {
                method.setAccessFlags(method.getAccessFlags() & ~NOT_OF_ABSTRACT_METHODS);
                hideAnnotations(method.getAttributes());
            }
        }
    }

    /** Old compilers wrote flags that the newer format forbids. */
    private static int legalForClass(int flags) {
        return (flags & AccessFlag.INTERFACE) == 0
                ? flags & ~AccessFlag.ANNOTATION
                : (flags | AccessFlag.ABSTRACT) & ~(AccessFlag.SUPER | AccessFlag.ENUM);
    }

    /** A row is three constants and flags. Old compilers also repeated rows. */
    private static void mendInnerClasses(@Nullable AttributeInfo table) {
        if (table == null) {
            return;
        }
        ByteBuffer in = ByteBuffer.wrap(table.get());
        Set<Long> rows = new LinkedHashSet<>();
        for (int count = in.getChar(); count > 0; count--) {
            long row = in.getLong();
            rows.add((row & ~0xFFFFL) | legalForClass((char) row));
        }
        ByteBuffer out = ByteBuffer.allocate(2 + rows.size() * Long.BYTES).putChar((char) rows.size());
        for (long row : rows) {
            out.putLong(row);
        }
        table.set(out.array());
    }

    /** The JVM ignored them in the old version, so reflection must still not see them. Patterns do. */
    private static void hideAnnotations(List<AttributeInfo> attributes) {
        AttributeInfo visible = null;
        byte[] invisible = new byte[2];
        for (AttributeInfo attribute : List.copyOf(attributes)) {
            if (attribute.getName().equals(AnnotationsAttribute.visibleTag)) {
                visible = attribute;
            } else if (attribute.getName().equals(AnnotationsAttribute.invisibleTag)) {
                invisible = attribute.get();
            } else if (attribute.getName().equals(ParameterAnnotationsAttribute.visibleTag)) {
                attributes.remove(attribute);
            }
        }
        if (visible != null) {
            byte[] shown = visible.get();
            ByteBuffer all =
                    ByteBuffer.allocate(shown.length + invisible.length - 2).put(shown);
            all.put(invisible, 2, invisible.length - 2);
            all.putChar(0, (char) (all.getChar(0) + ByteBuffer.wrap(invisible).getChar()));
            attributes.remove(visible);
            attributes.removeIf(attribute -> attribute.getName().equals(AnnotationsAttribute.invisibleTag));
            attributes.add(
                    new AnnotationsAttribute(visible.getConstPool(), AnnotationsAttribute.invisibleTag, all.array()));
        }
    }
}
