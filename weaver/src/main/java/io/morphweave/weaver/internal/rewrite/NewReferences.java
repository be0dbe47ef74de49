package io.morphweave.weaver.internal.rewrite;

import io.morphweave.weaver.internal.read.PoolView;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javassist.bytecode.ConstPool;

/** The classes that a woven class needs access to and its original did not. */
public final class NewReferences {
    private static final int POOL_SIZE_AT = 8;

    private NewReferences() {}

    /** By internal name, whether a member that the original uses has it in its descriptor. None if it is not woven. */
    public static Map<String, Boolean> of(String name, byte[] bytes) {
        Undo undo = Undo.read(name, bytes);
        if (undo == null && !DefaultsInterface.is(name, bytes)) {
            return Map.of();
        }
        // Weaving only appends constants. After another tool, any of them may be new.
        byte[] original = undo == null ? null : undo.restore(bytes);
        int first = original == null ? 1 : ByteBuffer.wrap(original).getChar(POOL_SIZE_AT);
        try {
            PoolView pool = new PoolView(bytes);
            Set<String> passed = passedBefore(first, pool);
            Map<String, Boolean> references = new HashMap<>();
            namedFrom(first, pool).forEach(named -> references.put(named, passed.contains(named)));
            return references;
        } catch (IOException | RuntimeException e) {
            throw ClassBytes.damaged(name);
        }
    }

    private static Set<String> passedBefore(int end, PoolView pool) {
        Set<String> names = new HashSet<>();
        for (int index = 1; index < end; index++) {
            if (pool.tag(index) == ConstPool.CONST_NameAndType) {
                addClasses(pool.text(pool.operand(index, ConstPool.CONST_NameAndType, 1)), names);
            }
        }
        return names;
    }

    private static Set<String> namedFrom(int first, PoolView pool) {
        Set<String> names = new HashSet<>();
        for (int index = first; index < pool.size(); index++) {
            int tag = pool.tag(index);
            if (tag == ConstPool.CONST_Class) {
                String name = pool.className(index);
                addClasses(name.startsWith("[") ? name : "L" + name + ";", names);
            } else if (tag == ConstPool.CONST_MethodType) {
                addClasses(pool.text(pool.operand(index, tag, 0)), names);
            } else if (tag == ConstPool.CONST_InvokeDynamic) {
                int nameAndType = pool.operand(index, tag, 1);
                addClasses(pool.text(pool.operand(nameAndType, ConstPool.CONST_NameAndType, 1)), names);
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
