package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.AddedInterface;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstantAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;

/**
 * Declares the default {@code serialVersionUID} of a class whose new members or interfaces would change it. The
 * value is that of the Java Object Serialization Specification, section 4.6.
 */
final class SerialVersion {
    private static final String FIELD = "serialVersionUID";
    private static final int CONSTANT = Flags.STATIC | Flags.FINAL;
    private static final int CLASS_FLAGS = Flags.PUBLIC | Flags.FINAL | Flags.INTERFACE | Flags.ABSTRACT;
    private static final int FIELD_FLAGS = Flags.ACCESS | CONSTANT | Flags.VOLATILE | Flags.TRANSIENT;
    private static final int METHOD_FLAGS =
            Flags.ACCESS | CONSTANT | Flags.SYNCHRONIZED | Flags.NATIVE | Flags.ABSTRACT | Flags.STRICT;

    private final ClassFile file;
    private final int fieldCount;
    private final int methodCount;

    /** Notes which members the class has before it is woven. */
    SerialVersion(ClassFile file) {
        this.file = file;
        this.fieldCount = file.getFields().size();
        this.methodCount = file.getMethods().size();
    }

    void keep(Host host, List<AddedInterface> added, List<Diagnostic> diagnostics) {
        if ((added.isEmpty() && !hasChanged()) || isDeclared() || !mayUseDefault(host, added)) {
            return;
        }
        if (host.hasField(FIELD)) {
            String message = "weaving changes the default " + FIELD + " of " + host.definition()
                    + ", whose own field of that name is not static and final";
            diagnostics.add(Diagnostic.warning(Code.NAME_TAKEN, null, message));
            return;
        }
        host.addField(Flags.PRIVATE | CONSTANT | Flags.SYNTHETIC, FIELD, "J", null)
                .addAttribute(new ConstantAttribute(host.pool(), host.pool().addLongInfo(originalValue(added.size()))));
    }

    private boolean hasChanged() {
        for (FieldInfo field :
                file.getFields().subList(fieldCount, file.getFields().size())) {
            if (counts(field)) {
                return true;
            }
        }
        for (MethodInfo method :
                file.getMethods().subList(methodCount, file.getMethods().size())) {
            if ((method.getAccessFlags() & Flags.PRIVATE) == 0) {
                return true;
            }
        }
        return false;
    }

    private boolean isDeclared() {
        for (FieldInfo field : file.getFields()) {
            if (field.getName().equals(FIELD) && (field.getAccessFlags() & CONSTANT) == CONSTANT) {
                return true;
            }
        }
        return false;
    }

    /** Enums and records default to zero, and an interface has no instances of its own. */
    private static boolean mayUseDefault(Host host, List<AddedInterface> added) {
        ClassDef definition = host.definition();
        if (definition.is(Flags.INTERFACE | Flags.ENUM)
                || "java.lang.Record".equals(host.file().getSuperclass())) {
            return false;
        }
        Universe universe = host.universe();
        List<ClassType> supertypes = new ArrayList<>(universe.supertypes(universe.selfType(definition)));
        for (AddedInterface each : added) {
            supertypes.addAll(universe.supertypes(each.type()));
        }
        for (ClassType supertype : supertypes) {
            if (supertype.name().equals("java/io/Serializable") || universe.find(supertype.name()) == null) {
                return true;
            }
        }
        return false;
    }

    private static boolean counts(FieldInfo field) {
        int flags = field.getAccessFlags();
        return (flags & Flags.PRIVATE) == 0 || (flags & (Flags.STATIC | Flags.TRANSIENT)) == 0;
    }

    private long originalValue(int addedInterfaces) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            describe(addedInterfaces, new DataOutputStream(bytes));
            byte[] hash = MessageDigest.getInstance("SHA-1").digest(bytes.toByteArray());
            return ByteBuffer.wrap(hash).order(ByteOrder.LITTLE_ENDIAN).getLong();
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private void describe(int addedInterfaces, DataOutputStream out) throws IOException {
        out.writeUTF(file.getName());
        int asMember = file.getInnerAccessFlags();
        out.writeInt((asMember == -1 ? file.getAccessFlags() : asMember) & CLASS_FLAGS);
        List<String> interfaces = Arrays.asList(file.getInterfaces());
        for (String name : new TreeSet<>(interfaces.subList(0, interfaces.size() - addedInterfaces))) {
            out.writeUTF(name);
        }
        List<FieldInfo> fields = new ArrayList<>(file.getFields().subList(0, fieldCount));
        fields.sort(Comparator.comparing(FieldInfo::getName));
        for (FieldInfo field : fields) {
            if (counts(field)) {
                describe(field.getName(), field.getAccessFlags() & FIELD_FLAGS, field.getDescriptor(), out);
            }
        }
        List<MethodInfo> methods = new ArrayList<>(file.getMethods().subList(0, methodCount));
        methods.sort(Comparator.comparing((MethodInfo method) -> !method.isStaticInitializer())
                .thenComparing(method -> !method.isConstructor())
                .thenComparing(MethodInfo::getName)
                .thenComparing(MethodInfo::getDescriptor));
        for (MethodInfo method : methods) {
            int flags = method.isStaticInitializer() ? Flags.STATIC : method.getAccessFlags() & METHOD_FLAGS;
            if ((flags & Flags.PRIVATE) == 0) {
                describe(method.getName(), flags, method.getDescriptor().replace('/', '.'), out);
            }
        }
    }

    private static void describe(String name, int flags, String descriptor, DataOutputStream out) throws IOException {
        out.writeUTF(name);
        out.writeInt(flags);
        out.writeUTF(descriptor);
    }
}
