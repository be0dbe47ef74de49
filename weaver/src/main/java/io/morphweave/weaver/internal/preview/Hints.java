package io.morphweave.weaver.internal.preview;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.BodyOverload;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;
import org.jspecify.annotations.Nullable;

/** Tells a decompiler what the JVM has no need to know. No code changes. */
final class Hints {
    private Hints() {}

    static void addTo(ClassFile type) {
        type.getMethods().removeIf(method -> isOnlyForRuntime(method, type.getConstPool()));
        Map<String, MethodInfo> methods = new HashMap<>();
        type.getMethods().forEach(method -> methods.put(method.getName() + method.getDescriptor(), method));
        for (MethodInfo method : type.getMethods()) {
            String name = method.getName();
            if (name.startsWith("call$") || name.startsWith("$context")) {
                // Behind a method reference, a synthetic method is taken for a lambda and shown only there.
                method.setAccessFlags(method.getAccessFlags() & ~Flags.SYNTHETIC);
            }
            if (Originals.isOverload(method.getDescriptor())) {
                method.removeAttribute(AnnotationsAttribute.invisibleTag);
            }
            describeAs(method, methods.get(Originals.movedName(name) + method.getDescriptor()));
            describeAs(method, methods.get(name + BodyOverload.marked(method.getDescriptor())));
            int advice = name.lastIndexOf("$advice");
            MethodInfo advised = advice < 0 ? null : methods.get(name.substring(0, advice) + method.getDescriptor());
            if (advised != null) {
                describeAs(advised, method);
            }
        }
    }

    /** Whether it is a bridge to the overload with a body, and no code of the class calls it. */
    private static boolean isOnlyForRuntime(MethodInfo method, ConstPool pool) {
        if ((method.getAccessFlags() & Flags.BRIDGE) == 0 || !method.getName().startsWith("lambda$")) {
            return false;
        }
        return IntStream.range(1, pool.getSize())
                .filter(i -> pool.getTag(i) == ConstPool.CONST_NameAndType)
                .noneMatch(i -> pool.getUtf8Info(pool.getNameAndTypeName(i)).equals(method.getName()));
    }

    /** A layer of an advised method has its generic signature and its throws clause. */
    private static void describeAs(MethodInfo advised, @Nullable MethodInfo layer) {
        for (String tag : List.of(SignatureAttribute.tag, ExceptionsAttribute.tag)) {
            AttributeInfo attribute = advised.getAttribute(tag);
            if (layer != null
                    && attribute instanceof SignatureAttribute generic
                    && Originals.isOverload(layer.getDescriptor())) {
                attribute = new SignatureAttribute(layer.getConstPool(), BodyOverload.marked(generic.getSignature()));
            }
            if (layer != null && attribute != null) {
                layer.addAttribute(attribute);
            }
        }
    }
}
