package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.CodeWriter;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.MemberUses;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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
public final class OpenClass {
    private final ClassFile file;
    private final String name;
    private final CodeReader reader;
    private final CodeWriter writer;
    private final Map<MethodInfo, Body> replaced = new LinkedHashMap<>();

    /** The reader can't decode these: their call sites reach the class's table only at the end. */
    private final Map<MethodInfo, Body> ofNewMethods = new HashMap<>();

    private final Set<String> added = new HashSet<>();
    private boolean changed;

    public OpenClass(byte[] bytes) {
        this.file = parse(bytes);
        this.name = file.getName().replace('.', '/');
        this.reader = new CodeReader(file);
        this.writer = new CodeWriter(file);
    }

    public static ClassFile parse(byte[] bytes) {
        try {
            return new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] write(ClassFile file) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            file.write(new DataOutputStream(out));
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String name() {
        return name;
    }

    public ClassFile file() {
        return file;
    }

    /** Notes a change that was made through {@link #file}. */
    void touch() {
        changed = true;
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
    public List<MethodInfo> methods() {
        return file.getMethods().stream()
                .filter(method -> method.getCodeAttribute() != null && !added.contains(method.getName()))
                .toList();
    }

    public Body code(MethodInfo method) {
        Body body = replaced.getOrDefault(method, ofNewMethods.get(method));
        return body != null ? body : reader.read(method);
    }

    public void replaceCode(MethodInfo method, Body body) {
        replaced.put(method, body);
        changed = true;
    }

    /** Replaces the method's code, unless the change leaves it as it is. */
    public void edit(MethodInfo method, UnaryOperator<Body> change) {
        Body before = code(method);
        Body after = change.apply(before);
        if (!after.instructions().equals(before.instructions())) {
            replaceCode(method, after);
        }
    }

    /** Edits every method that has code, the added ones too. */
    void editAll(UnaryOperator<Body> change) {
        for (MethodInfo method : file.getMethods()) {
            if (method.getCodeAttribute() != null) {
                edit(method, change);
            }
        }
    }

    /** The roots, and the class's methods that they use, directly or not. */
    public Set<MethodInfo> reachedFrom(Predicate<MethodInfo> isRoot) {
        Map<String, MethodInfo> unseen = new HashMap<>();
        Deque<MethodInfo> pending = new ArrayDeque<>();
        for (MethodInfo method : file.getMethods()) {
            if (isRoot.test(method)) {
                pending.add(method);
            } else {
                unseen.put(method.getName() + method.getDescriptor(), method);
            }
        }
        Set<MethodInfo> reached = new HashSet<>();
        while (!pending.isEmpty()) {
            MethodInfo method = pending.remove();
            reached.add(method);
            for (Instruction.MemberOp use :
                    MemberUses.in(method.getCodeAttribute() == null ? Body.empty() : code(method))) {
                MethodInfo used = use.owner().equals(name) ? unseen.remove(use.name() + use.descriptor()) : null;
                if (used != null) {
                    pending.add(used);
                }
            }
        }
        return reached;
    }

    public MethodInfo add(int flags, String method, String descriptor, Body body) {
        MethodInfo written = writer.method(flags, method, descriptor, body);
        file.addMethod2(written);
        ofNewMethods.put(written, body);
        changed = true;
        return written;
    }

    public void remove(MethodInfo method) {
        file.getMethods().remove(method);
        replaced.remove(method);
        changed = true;
    }

    /** Adds a static synthetic method unless one of that name was added before, and gives its call. */
    public Instruction.MemberOp helper(int access, String method, String descriptor, Supplier<Body> body) {
        if (added.add(method)) {
            add(access | Flags.STATIC | Flags.SYNTHETIC, method, descriptor, body.get());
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

    public byte[] toBytes() {
        replaced.forEach((method, body) -> method.setCodeAttribute(writer.write(
                body, method.getName(), method.getDescriptor(), (method.getAccessFlags() & Flags.STATIC) != 0)));
        return write(file);
    }
}
