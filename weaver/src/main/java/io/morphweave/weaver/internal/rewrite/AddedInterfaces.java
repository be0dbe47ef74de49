package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.plan.AddedInterface;
import io.morphweave.weaver.internal.read.ClassFiles;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.SignatureAttribute;
import org.jspecify.annotations.Nullable;

/** Adds interfaces behind those that were written, whose type annotations go by position. */
public final class AddedInterfaces {
    private static final int VERSION = 1;

    private AddedInterfaces() {}

    public static boolean areIn(String name, byte[] bytes) {
        return ClassBytes.attribute(name, bytes, ClassFiles.ADDED_INTERFACES) != null;
    }

    /** @param defaults the class's {@link DefaultsInterface}, if it has one */
    static void add(Host host, List<AddedInterface> interfaces, @Nullable ClassType defaults) {
        List<ClassType> types = new ArrayList<>();
        for (AddedInterface added : interfaces) {
            host.workOnClass(added.match());
            types.add(added.type());
            noteIfNested(host, added.type().name());
        }
        if (defaults != null) {
            types.add(defaults);
        }
        ClassFile file = host.file();
        int written = file.getInterfaces().length;
        SignatureAttribute old = (SignatureAttribute) file.getAttribute(SignatureAttribute.tag);
        StringBuilder signature = new StringBuilder(old != null ? old.getSignature() : erasedSupertypes(host));
        boolean isGeneric = old != null;
        for (ClassType type : types) {
            file.addInterface(type.name().replace('/', '.'));
            signature.append(JvmSignatures.of(type));
            isGeneric |= type.isParameterized();
        }
        // Reflection and compilers take the supertypes from a signature where there is one, so it must list them all.
        if (old != null) {
            old.setSignature(signature.toString());
        } else if (isGeneric) {
            file.getAttributes().add(new SignatureAttribute(host.pool(), signature.toString()));
        }
        ByteBuffer range = ByteBuffer.allocate(5)
                .put((byte) VERSION)
                .putChar((char) written)
                .putChar((char) types.size());
        file.getAttributes().add(new AttributeInfo(host.pool(), ClassFiles.ADDED_INTERFACES, range.array()));
        host.requireWithinLimits();
    }

    private static String erasedSupertypes(Host host) {
        StringBuilder signature = new StringBuilder();
        for (ClassType supertype : host.definition().supertypes()) {
            signature.append(supertype.descriptor());
        }
        return signature.toString();
    }

    /** Compilers learn from this entry that {@code A$I} is the member {@code A.I}. */
    private static void noteIfNested(Host host, String name) {
        ClassDef nested = host.universe().find(name);
        if (nested == null || !name.endsWith("$" + nested.simpleName())) {
            return;
        }
        InnerClassesAttribute table = (InnerClassesAttribute) host.file().getAttribute(InnerClassesAttribute.tag);
        if (table == null) {
            table = new InnerClassesAttribute(host.pool());
            host.file().getAttributes().add(table);
        }
        String inner = name.replace('/', '.');
        if (table.find(inner) < 0) {
            String outer =
                    inner.substring(0, inner.length() - nested.simpleName().length() - 1);
            table.append(inner, outer, nested.simpleName(), nested.flags() | Flags.STATIC);
        }
    }
}
