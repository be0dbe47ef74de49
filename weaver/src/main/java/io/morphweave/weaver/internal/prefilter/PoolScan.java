package io.morphweave.weaver.internal.prefilter;

import io.morphweave.weaver.internal.read.PoolView;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.ConstPool;

/** What the prefilter asks of a class file's constants and header. Damage shows as a runtime exception. */
final class PoolScan {
    private final PoolView pool;

    PoolScan(byte[] bytes) {
        try {
            this.pool = new PoolView(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A text as a pool spells it, with its length in front. */
    static byte[] encode(String text) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new DataOutputStream(out).writeUTF(text);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean holds(byte[] encodedText) {
        return pool.holdsText(encodedText);
    }

    List<String> supertypes() {
        return pool.supertypes();
    }

    /** Every class through which the code may use a member, the receivers of method references included. */
    Set<String> owners() {
        Set<String> names = new HashSet<>();
        for (int index = 1; index < pool.size(); index++) {
            int tag = pool.tag(index);
            switch (tag) {
                case ConstPool.CONST_Fieldref, ConstPool.CONST_Methodref, ConstPool.CONST_InterfaceMethodref ->
                    names.add(pool.className(pool.operand(index, tag, 0)));
                case ConstPool.CONST_MethodType -> addFirstParameter(pool.operand(index, tag, 0), names);
                case ConstPool.CONST_InvokeDynamic ->
                    addFirstParameter(pool.operand(pool.operand(index, tag, 1), ConstPool.CONST_NameAndType, 1), names);
                default -> {}
            }
        }
        return names;
    }

    private void addFirstParameter(int index, Set<String> names) {
        String descriptor = pool.text(index);
        if (descriptor.startsWith("(L")) {
            names.add(descriptor.substring(2, descriptor.indexOf(';')));
        }
    }
}
