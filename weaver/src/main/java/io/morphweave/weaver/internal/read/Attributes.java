package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.jdk.Releases;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.Flags;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javassist.bytecode.ConstPool;
import org.jspecify.annotations.Nullable;

/** The attributes of a class or member that the model needs. Unchanged once they are read. */
final class Attributes implements Supplier<List<Annotation>> {
    private static final String ADDED = "io/morphweave/runtime/internal/Added";

    boolean synthetic;

    @Nullable
    String signature;

    List<String> exceptions = List.of();
    Annotation.@Nullable Value defaultValue;
    List<String> permitted = List.of();
    /** Null for a top-level class. */
    @Nullable
    String simpleName;
    /** The class around a member, local or anonymous class. */
    @Nullable
    String enclosingClass;
    /** The name and descriptor of the method around a local or anonymous class. */
    @Nullable
    String enclosingMethod;

    boolean isInnerMember;
    boolean isScala;

    private int firstAddedInterface;
    private int addedInterfaces;

    private byte @Nullable [] undo;
    private @Nullable AnnotationTable visible;
    private @Nullable AnnotationTable invisible;

    /** Reads an attribute table and leaves the buffer behind it. */
    Attributes(String className, PoolView pool, ByteBuffer in) {
        for (int count = in.getChar(); count > 0; count--) {
            String name = pool.text(in.getChar());
            int length = in.getInt();
            if (length < 0 || length > in.remaining()) {
                throw new BufferUnderflowException();
            }
            int end = in.position() + length;
            switch (name) {
                case "Synthetic" -> synthetic = true;
                case "Signature" -> signature = pool.text(in.getChar());
                case "Exceptions" -> exceptions = ClassFileParser.classNames(pool, in);
                case "PermittedSubclasses" -> permitted = ClassFileParser.classNames(pool, in);
                case "AnnotationDefault" -> defaultValue = AnnotationTable.value(pool, in, 0);
                case "RuntimeVisibleAnnotations" -> visible = new AnnotationTable(className, pool, in, length);
                case "RuntimeInvisibleAnnotations" -> invisible = new AnnotationTable(className, pool, in, length);
                case "InnerClasses" -> readInnerClasses(className, pool, in);
                case "EnclosingMethod" -> readEnclosingMethod(pool, in);
                case "Scala", "ScalaSig" -> isScala = true;
                case UndoRecord.ATTRIBUTE -> {
                    undo = new byte[length];
                    in.get(undo);
                }
                case ClassFiles.ADDED_INTERFACES -> {
                    // Later versions may only append.
                    in.get();
                    firstAddedInterface = in.getChar();
                    addedInterfaces = in.getChar();
                }
                default -> {}
            }
            in.position(end);
        }
    }

    /** The annotations of both retentions. */
    @Override
    public List<Annotation> get() {
        if (visible == null || invisible == null) {
            return visible != null ? visible.annotations() : invisible != null ? invisible.annotations() : List.of();
        }
        List<Annotation> all = new ArrayList<>(visible.annotations());
        all.addAll(invisible.annotations());
        return all;
    }

    @Nullable
    Annotation annotation(String name) {
        for (Annotation annotation : get()) {
            if (annotation.name().equals(name)) {
                return annotation;
            }
        }
        return null;
    }

    boolean hasVisibleAnnotations() {
        return visible != null;
    }

    /** Null also for a record that can't be read. Whoever weaves the class reports that. */
    @Nullable
    UndoRecord undo() {
        try {
            return undo == null || undo.length == 0 || undo[0] != UndoRecord.VERSION ? null : new UndoRecord(undo);
        } catch (IOException damaged) {
            return null;
        }
    }

    boolean isAdded() {
        if (invisible != null) {
            for (Annotation annotation : invisible.annotations()) {
                if (annotation.name().equals(ADDED)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether this is one of the JDK's preview APIs. */
    Reference.Status status() {
        for (Annotation annotation : invisible == null ? List.<Annotation>of() : invisible.annotations()) {
            if (annotation.name().equals(Releases.PREVIEW_API)) {
                return new Annotation.Constant(true).equals(annotation.values().get("reflective"))
                        ? Reference.Status.REFLECTIVE_PREVIEW
                        : Reference.Status.PREVIEW;
            }
        }
        return Reference.Status.PERMANENT;
    }

    /** Those of the class's interfaces that no aspect has added. */
    List<String> written(List<String> interfaces) {
        if (addedInterfaces == 0 || firstAddedInterface + addedInterfaces > interfaces.size()) {
            return interfaces;
        }
        List<String> written = new ArrayList<>(interfaces);
        written.subList(firstAddedInterface, firstAddedInterface + addedInterfaces)
                .clear();
        return written;
    }

    private void readInnerClasses(String className, PoolView pool, ByteBuffer in) {
        for (int count = in.getChar(); count > 0; count--) {
            int inner = in.getChar();
            int outer = in.getChar();
            int name = in.getChar();
            int flags = in.getChar();
            if (inner != 0 && className.equals(pool.className(inner))) {
                simpleName = name == 0 ? "" : pool.text(name);
                if (outer != 0) {
                    enclosingClass = pool.className(outer);
                    isInnerMember = (flags & Flags.STATIC) == 0;
                }
                return;
            }
        }
    }

    private void readEnclosingMethod(PoolView pool, ByteBuffer in) {
        enclosingClass = pool.className(in.getChar());
        int method = in.getChar();
        if (method != 0) {
            enclosingMethod = pool.text(pool.operand(method, ConstPool.CONST_NameAndType, 0))
                    + pool.text(pool.operand(method, ConstPool.CONST_NameAndType, 1));
        }
    }
}
