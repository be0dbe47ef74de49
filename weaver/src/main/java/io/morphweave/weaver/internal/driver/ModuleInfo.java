package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.rewrite.Undo;
import io.morphweave.weaver.internal.seal.OpenClass;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ByteArray;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import org.jspecify.annotations.Nullable;

/**
 * Adds {@code requires} to a {@code module-info.class}, with an attribute from which they are taken out again.
 *
 * <pre>
 * u1 version; u1 whether the package list was dropped; u2 count; count * utf8 module; the original file
 * </pre>
 */
final class ModuleInfo {
    private static final String ATTRIBUTE = "MorphweaveRequires";
    private static final int VERSION = 1;
    private static final int MAJOR_VERSION_AT = 6;
    private static final int REQUIRES_COUNT_AT = 6;
    private static final int REQUIRES_AT = 8;
    private static final int STATIC_PHASE = 0x0040;
    private static final int REQUIRES_SIZE = 6;

    private final Entry entry;
    private final byte[] original;
    private final ModuleDescriptor descriptor;

    private ModuleInfo(Entry entry, byte[] bytes, ModuleDescriptor found) {
        this.entry = entry;
        try {
            original = restore(bytes);
        } catch (IOException | UncheckedIOException e) {
            throw damaged();
        }
        descriptor = Arrays.equals(original, bytes) ? found : describe(original);
    }

    /** Null for a file that the JVM would refuse too, which does no harm on a class path. */
    static @Nullable ModuleInfo of(Entry entry) {
        byte[] bytes = entry.read();
        ModuleDescriptor found = read(bytes);
        return found == null ? null : new ModuleInfo(entry, bytes, found);
    }

    /** The module as its author wrote it. */
    ModuleDescriptor descriptor() {
        return descriptor;
    }

    /**
     * The file for a module that reads these modules too.
     *
     * @param packages those of its own that woven code needs, which an aspect merged into the jar has brought
     */
    byte[] requiring(Set<String> modules, Set<String> optional, Set<String> packages) {
        Set<String> added = new TreeSet<>(modules);
        added.remove(descriptor.name());
        descriptor.requires().forEach(requires -> added.remove(requires.name()));
        try {
            boolean dropsPackages = !descriptor.packages().containsAll(packages)
                    && OpenClass.parse(original).getAttribute("ModulePackages") != null;
            return added.isEmpty() && !dropsPackages ? original : extend(original, added, optional, dropsPackages);
        } catch (IOException | UncheckedIOException e) {
            throw damaged();
        }
    }

    private byte[] restore(byte[] bytes) throws IOException {
        ClassFile file = OpenClass.parse(bytes);
        AttributeInfo record = file.removeAttribute(ATTRIBUTE);
        if (record == null) {
            return bytes;
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(record.get()));
        Undo.requireVersion(in.readUnsignedByte(), VERSION, entry.toString());
        boolean dropsPackages = in.readBoolean();
        Set<String> added = new TreeSet<>();
        for (int count = in.readUnsignedShort(); count > 0; count--) {
            added.add(in.readUTF());
        }
        byte[] recorded = in.readAllBytes();
        describe(recorded);
        Set<String> optional = describe(bytes).requires().stream()
                .filter(requires -> requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                .map(ModuleDescriptor.Requires::name)
                .collect(Collectors.toSet());
        if (Arrays.equals(bytes, extend(recorded, added, optional, dropsPackages))) {
            return recorded;
        }
        // What another tool has added since must stay, as the main class from the jar tool.
        editRequires(file, added, Set.of(), Set.of());
        return OpenClass.write(file);
    }

    private static byte[] extend(byte[] original, Set<String> added, Set<String> optional, boolean dropsPackages)
            throws IOException {
        ClassFile file = OpenClass.parse(original);
        editRequires(file, Set.of(), added, optional);
        if (dropsPackages) {
            // Without the list, the JVM looks into the jar.
            file.removeAttribute("ModulePackages");
        }
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(record);
        out.writeByte(VERSION);
        out.writeBoolean(dropsPackages);
        out.writeShort(added.size());
        for (String module : added) {
            out.writeUTF(module);
        }
        out.write(original);
        file.addAttribute(new AttributeInfo(file.getConstPool(), ATTRIBUTE, record.toByteArray()));
        return OpenClass.write(file);
    }

    private static void editRequires(ClassFile file, Set<String> removed, Set<String> added, Set<String> optional)
            throws IOException {
        ConstPool pool = file.getConstPool();
        AttributeInfo module = file.getAttribute("Module");
        byte[] old = module.get();
        int end = REQUIRES_AT + REQUIRES_SIZE * ByteArray.readU16bit(old, REQUIRES_COUNT_AT);
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(buffer);
        out.write(old, 0, REQUIRES_AT);
        for (int at = REQUIRES_AT; at < end; at += REQUIRES_SIZE) {
            if (!removed.contains(pool.getModuleInfo(ByteArray.readU16bit(old, at)))) {
                out.write(old, at, REQUIRES_SIZE);
            }
        }
        for (String name : added) {
            out.writeShort(pool.addModuleInfo(pool.addUtf8Info(name)));
            out.writeShort(optional.contains(name) ? STATIC_PHASE : 0);
            out.writeShort(0); // No version.
        }
        int count = (buffer.size() - REQUIRES_AT) / REQUIRES_SIZE;
        out.write(old, end, old.length - end);
        byte[] edited = buffer.toByteArray();
        ByteArray.write16bit(count, edited, REQUIRES_COUNT_AT);
        module.set(edited);
    }

    private ModuleDescriptor describe(byte[] bytes) {
        ModuleDescriptor described = read(bytes);
        if (described == null) {
            throw damaged();
        }
        return described;
    }

    /** Reads it as Java 9's, since the JDK refuses a file that is newer than itself. */
    private static @Nullable ModuleDescriptor read(byte[] bytes) {
        try {
            ByteBuffer copy = ByteBuffer.wrap(bytes.clone());
            return ModuleDescriptor.read(copy.putShort(MAJOR_VERSION_AT, (short) ClassFile.JAVA_9));
        } catch (InvalidModuleDescriptorException | IndexOutOfBoundsException | UncheckedIOException invalid) {
            return null;
        }
    }

    private DiagnosticException damaged() {
        return new DiagnosticException(Code.BAD_INPUT, "cannot read " + entry + ": it is damaged");
    }
}
