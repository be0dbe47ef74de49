package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.ClassPlan;
import io.morphweave.typesystem.internal.plan.Forwarder;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.SignatureAttribute;
import javassist.bytecode.SourceFileAttribute;
import org.jspecify.annotations.Nullable;

/**
 * A generated superinterface that holds the instance methods added to an interface, its owner. A default method in the
 * owner itself would have the JVM initialise it with each class that implements it (JVMS 5.5).
 */
public final class DefaultsInterface {
    public static final String SUFFIX = "$$Defaults";
    private static final String ATTRIBUTE = "MorphweaveDefaults";

    private final ClassDef owner;
    private final List<ClassType> parents;
    private final List<AddedMethod> methods;
    private final List<Forwarder> forwarders;

    /** It takes the instance methods among those given. */
    DefaultsInterface(ClassDef owner, List<ClassType> parents, List<AddedMethod> methods, List<Forwarder> forwarders) {
        this.owner = owner;
        this.parents = parents;
        this.methods = methods.stream().filter(each -> !isStatic(each.flags())).toList();
        this.forwarders =
                forwarders.stream().filter(each -> !isStatic(each.flags())).toList();
    }

    public static String nameFor(String owner) {
        return owner + SUFFIX;
    }

    /** The interface whose defaults a class of this name would hold, or null. */
    public static @Nullable String ownerOf(String name) {
        return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : null;
    }

    /** Whether a weave has generated this class. */
    public static boolean is(String name, byte[] bytes) {
        return ownerOf(name) != null && ClassBytes.attribute(name, bytes, ATTRIBUTE) != null;
    }

    public static boolean isExtendedBy(String owner, byte[] bytes) {
        return ClassBytes.mentions(bytes, SUFFIX) && interfacesOf(owner, bytes).contains(nameFor(owner));
    }

    /** The internal names of a class's direct superinterfaces, added ones included. */
    public static List<String> interfacesOf(String name, byte[] bytes) {
        List<String> names = new ArrayList<>();
        for (String each : ClassBytes.parse(name, bytes).getInterfaces()) {
            names.add(each.replace('.', '/'));
        }
        return names;
    }

    /** It has the type parameters of its owner. */
    static ClassType typeFor(ClassType owner) {
        return ClassType.of(nameFor(owner.name()), owner.arguments().toArray(new Type[0]));
    }

    ClassDef definition() {
        return describe(nameFor(owner.name()), owner, parents);
    }

    /** It is not synthetic, since compilers must find the added methods through it. */
    static ClassDef describe(String name, ClassDef owner, List<ClassType> interfaces) {
        return new ClassDef(
                name,
                (owner.flags() & Flags.PUBLIC) | Flags.INTERFACE | Flags.ABSTRACT,
                name.substring(ClassDef.packageOf(name).length()),
                null,
                owner.typeParameters(),
                ClassType.OBJECT,
                interfaces,
                List.of(),
                List::of,
                List::of);
    }

    ClassFile emptyFile(ClassFile ownerFile, Universe universe) {
        ClassDef definition = definition();
        ClassFile file = new ClassFile(true, definition.toString(), null);
        file.setAccessFlags(definition.flags());
        file.setMajorVersion(Math.max(ownerFile.getMajorVersion(), ClassFile.JAVA_8));
        file.setMinorVersion(ownerFile.getMajorVersion() > ClassFile.JAVA_8 ? ownerFile.getMinorVersion() : 0);
        file.removeAttribute(SourceFileAttribute.tag);
        if (ownerFile.getSourceFile() != null) {
            file.addAttribute(new SourceFileAttribute(file.getConstPool(), ownerFile.getSourceFile()));
        }
        StringBuilder signature =
                new StringBuilder(JvmSignatures.ofTypeParameters(owner.typeParameters(), universe::find));
        signature.append(ClassType.OBJECT.descriptor());
        for (ClassType parent : parents) {
            file.addInterface(parent.name().replace('/', '.'));
            signature.append(JvmSignatures.of(parent));
        }
        if (signature.indexOf("<") >= 0) {
            file.addAttribute(new SignatureAttribute(file.getConstPool(), signature.toString()));
        }
        file.addAttribute(new AttributeInfo(file.getConstPool(), ATTRIBUTE, new byte[0]));
        return file;
    }

    /** What is left for the owner. */
    static ClassPlan withoutInstanceMethods(ClassPlan plan) {
        return new ClassPlan(
                plan.advised(),
                plan.methods().stream().filter(each -> isStatic(each.flags())).toList(),
                plan.fields(),
                plan.forwarders().stream()
                        .filter(each -> isStatic(each.flags()))
                        .toList(),
                plan.after(),
                plan.interfaces(),
                plan.diagnostics());
    }

    /** The verifier lets {@code this} pass for any interface, so for the owner too. */
    void fill(Host host) {
        AddedMethods.add(host, methods);
        Forwarders.add(host, owner, forwarders);
    }

    static byte[] toBytes(Host host) {
        host.requireWithinLimits();
        try {
            ByteStreams.Out buffer = new ByteStreams.Out(1024);
            host.file().write(new DataOutputStream(buffer));
            return buffer.toByteArray();
        } catch (UTFDataFormatException e) {
            throw host.tooLarge("a name or string longer than the JVM allows");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isStatic(int flags) {
        return (flags & Flags.STATIC) != 0;
    }
}
