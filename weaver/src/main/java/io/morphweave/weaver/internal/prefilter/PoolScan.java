package io.morphweave.weaver.internal.prefilter;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.ConstPool;

/** A class file's constants and header, read in place. Damage shows as a runtime exception. */
final class PoolScan {
    private static final int COUNT_OFFSET = 8;

    private final byte[] bytes;
    /** Where each entry's tag is. Index 0 and the second half of a long or double have 0. */
    private final int[] starts;

    private final int end;

    PoolScan(byte[] bytes) {
        this.bytes = bytes;
        this.starts = new int[number(COUNT_OFFSET)];
        int at = COUNT_OFFSET + 2;
        for (int index = 1; index < starts.length; index++) {
            starts[index] = at;
            switch (bytes[at]) {
                case ConstPool.CONST_Utf8 -> at += 3 + number(at + 1);
                case ConstPool.CONST_Class,
                        ConstPool.CONST_String,
                        ConstPool.CONST_MethodType,
                        ConstPool.CONST_Module,
                        ConstPool.CONST_Package -> at += 3;
                case ConstPool.CONST_MethodHandle -> at += 4;
                case ConstPool.CONST_Long, ConstPool.CONST_Double -> {
                    at += 9;
                    index++;
                }
                default -> at += 5;
            }
        }
        this.end = at;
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

    /** Whether some constant is exactly the encoded text. */
    boolean holds(byte[] text) {
        for (int at : starts) {
            if (bytes[at] == ConstPool.CONST_Utf8
                    && bytes[at + 2] == text[1]
                    && bytes[at + 1] == text[0]
                    && Arrays.equals(bytes, at + 1, at + 1 + text.length, text, 0, text.length)) {
                return true;
            }
        }
        return false;
    }

    List<String> supertypes() {
        List<String> names = new ArrayList<>();
        if (number(end + 4) != 0) {
            names.add(className(number(end + 4)));
        }
        for (int i = 0; i < number(end + 6); i++) {
            names.add(className(number(end + 8 + 2 * i)));
        }
        return names;
    }

    /** Every class through which the code may use a member, the receivers of method references included. */
    Set<String> owners() {
        Set<String> names = new HashSet<>();
        boolean[] isListed = new boolean[starts.length];
        for (int at : starts) {
            switch (bytes[at]) {
                case ConstPool.CONST_Fieldref, ConstPool.CONST_Methodref, ConstPool.CONST_InterfaceMethodref -> {
                    int owner = number(at + 1);
                    if (!isListed[owner]) {
                        isListed[owner] = true;
                        names.add(className(owner));
                    }
                }
                case ConstPool.CONST_MethodType -> addFirstParameter(number(at + 1), names);
                case ConstPool.CONST_InvokeDynamic -> addFirstParameter(number(starts[number(at + 3)] + 3), names);
                default -> {}
            }
        }
        return names;
    }

    private void addFirstParameter(int index, Set<String> names) {
        String descriptor = text(index);
        if (descriptor.startsWith("(L")) {
            names.add(descriptor.substring(2, descriptor.indexOf(';')));
        }
    }

    private String className(int index) {
        return text(number(starts[index] + 1));
    }

    private String text(int index) {
        int at = starts[index] + 1;
        try {
            return new DataInputStream(new ByteArrayInputStream(bytes, at, bytes.length - at)).readUTF();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int number(int at) {
        return (bytes[at] & 0xFF) << Byte.SIZE | (bytes[at + 1] & 0xFF);
    }
}
