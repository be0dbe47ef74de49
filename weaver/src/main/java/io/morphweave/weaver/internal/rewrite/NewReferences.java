package io.morphweave.weaver.internal.rewrite;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import javassist.bytecode.ConstPool;

/** The classes that a woven class needs access to and its original did not. */
public final class NewReferences {
    private static final int POOL_SIZE_AT = 8;

    private NewReferences() {}

    /** Their internal names; none if the class is not woven. */
    public static Set<String> of(String name, byte[] bytes) {
        Undo undo = Undo.read(name, bytes);
        if (undo == null) {
            return Set.of();
        }
        // Weaving only appends constants. After another tool, any of them may be new.
        byte[] original = undo.restore(bytes);
        int first = original == null ? 1 : ByteBuffer.wrap(original).getChar(POOL_SIZE_AT);
        ConstPool pool = ClassBytes.parse(name, bytes).getConstPool();
        Set<String> names = new HashSet<>();
        for (int index = first; index < pool.getSize(); index++) {
            int tag = pool.getTag(index);
            if (tag == ConstPool.CONST_Class) {
                addClasses(pool.getClassInfoByDescriptor(index), names);
            } else if (tag == ConstPool.CONST_MethodType) {
                addClasses(pool.getUtf8Info(pool.getMethodTypeInfo(index)), names);
            } else if (tag == ConstPool.CONST_InvokeDynamic) {
                addClasses(pool.getInvokeDynamicType(index), names);
            }
        }
        return names;
    }

    private static void addClasses(String descriptor, Set<String> names) {
        int start = descriptor.indexOf('L');
        while (start >= 0) {
            int end = descriptor.indexOf(';', start);
            if (end < 0) {
                return;
            }
            names.add(descriptor.substring(start + 1, end));
            start = descriptor.indexOf('L', end);
        }
    }
}
