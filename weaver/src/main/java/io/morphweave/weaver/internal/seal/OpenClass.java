package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.CodeWriter;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.EnclosingMethodAttribute;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import javassist.bytecode.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/** A class that is being sealed. Methods whose code is not replaced keep their bytes. */
final class OpenClass {
    private final ClassFile file;
    private final String name;
    private final CodeReader reader;
    private final CodeWriter writer;
    private final Map<MethodInfo, Body> replaced = new LinkedHashMap<>();
    private final Set<String> added = new HashSet<>();
    private boolean changed;

    OpenClass(byte[] bytes) {
        this.file = parse(bytes);
        this.name = file.getName().replace('.', '/');
        this.reader = new CodeReader(file);
        this.writer = new CodeWriter(file);
    }

    static ClassFile parse(byte[] bytes) {
        try {
            return new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] write(ClassFile file) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            file.write(new DataOutputStream(out));
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String name() {
        return name;
    }

    boolean isChanged() {
        return changed;
    }

    /** The class around a member, local or anonymous class. */
    @Nullable
    String enclosingClass() {
        if (file.getAttribute(EnclosingMethodAttribute.tag) instanceof EnclosingMethodAttribute enclosing) {
            return enclosing.className().replace('.', '/');
        }
        if (file.getAttribute(InnerClassesAttribute.tag) instanceof InnerClassesAttribute table) {
            int row = table.find(file.getName());
            String outer = row < 0 ? null : table.outerClass(row);
            return outer == null ? null : outer.replace('.', '/');
        }
        return null;
    }

    /** The methods with code that the compiler wrote. */
    List<MethodInfo> methods() {
        return file.getMethods().stream()
                .filter(method -> method.getCodeAttribute() != null && !added.contains(method.getName()))
                .toList();
    }

    Body code(MethodInfo method) {
        Body body = replaced.get(method);
        return body != null ? body : reader.read(method);
    }

    void replaceCode(MethodInfo method, Body body) {
        replaced.put(method, body);
        changed = true;
    }

    /** Adds a static synthetic method unless one of that name was added before, and gives its call. */
    Instruction.MemberOp helper(int access, String method, String descriptor, Supplier<Body> body) {
        if (added.add(method)) {
            file.addMethod2(writer.method(access | Flags.STATIC | Flags.SYNTHETIC, method, descriptor, body.get()));
            changed = true;
        }
        return new Instruction.MemberOp(Opcode.INVOKESTATIC, name, method, descriptor, file.isInterface());
    }

    void makePublic() {
        file.setAccessFlags(file.getAccessFlags() | Flags.PUBLIC);
        changed = true;
    }

    void addAttribute(String attribute, byte[] content) {
        file.addAttribute(new AttributeInfo(file.getConstPool(), attribute, content));
        changed = true;
    }

    /** Adds an annotation of class retention. */
    void annotate(String annotationClass) {
        AnnotationsAttribute table =
                file.getAttribute(AnnotationsAttribute.invisibleTag) instanceof AnnotationsAttribute present
                        ? present
                        : new AnnotationsAttribute(file.getConstPool(), AnnotationsAttribute.invisibleTag);
        table.addAnnotation(new Annotation(annotationClass, file.getConstPool()));
        file.addAttribute(table);
        changed = true;
    }

    byte[] toBytes() {
        replaced.forEach((method, body) -> method.setCodeAttribute(writer.write(
                body, method.getName(), method.getDescriptor(), (method.getAccessFlags() & Flags.STATIC) != 0)));
        writer.finish();
        return write(file);
    }
}
