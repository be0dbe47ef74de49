package io.morphweave.weaver.internal.preview;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;
import org.jspecify.annotations.Nullable;

/** Tells a decompiler what the JVM has no need to know. No code changes. */
final class Hints {
    private Hints() {}

    static void addTo(ClassFile type) {
        Map<String, MethodInfo> methods = new HashMap<>();
        type.getMethods().forEach(method -> methods.put(method.getName() + method.getDescriptor(), method));
        for (MethodInfo method : type.getMethods()) {
            String name = method.getName();
            if (name.startsWith("call$") || name.startsWith("$context")) {
                // Behind a method reference, a synthetic method is taken for a lambda and shown only there.
                method.setAccessFlags(method.getAccessFlags() & ~Flags.SYNTHETIC);
            }
            describeAs(method, methods.get(Originals.movedName(name) + method.getDescriptor()));
            int advice = name.lastIndexOf("$advice");
            MethodInfo advised = advice < 0 ? null : methods.get(name.substring(0, advice) + method.getDescriptor());
            if (advised != null) {
                describeAs(advised, method);
            }
        }
    }

    /** A layer of an advised method has its generic signature and its throws clause. */
    private static void describeAs(MethodInfo advised, @Nullable MethodInfo layer) {
        for (String tag : List.of(SignatureAttribute.tag, ExceptionsAttribute.tag)) {
            AttributeInfo attribute = advised.getAttribute(tag);
            if (layer != null && attribute != null) {
                layer.addAttribute(attribute);
            }
        }
    }
}
