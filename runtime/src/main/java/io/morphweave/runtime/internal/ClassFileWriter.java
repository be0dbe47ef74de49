package io.morphweave.runtime.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Writes a class without fields, whose methods have no branch and so need no frames. Types are descriptors. */
public final class ClassFileWriter {
    public static final int FIELD = 9;
    public static final int METHOD = 10;
    public static final int INTERFACE_METHOD = 11;

    public static final int ALOAD_0 = 0x2A;
    public static final int INVOKESPECIAL = 0xB7;
    public static final int CHECKCAST = 0xC0;

    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int NAME_AND_TYPE = 12;

    private static final int ILOAD = 0x15;
    private static final int IRETURN = 0xAC;
    private static final int RETURN = 0xB1;

    private final Bytes pool = new Bytes();
    private final Bytes header = new Bytes();
    private final Bytes methods = new Bytes();
    private int constants = 1;
    private int methodCount;

    public ClassFileWriter(int flags, String name, Class<?> superclass, List<Class<?>> interfaces) throws IOException {
        header.shorts(flags, classNamed(name), classNamed(superclass.getName()), interfaces.size());
        for (Class<?> type : interfaces) {
            header.shorts(classNamed(type.getName()));
        }
    }

    public byte[] toByteArray() throws IOException {
        Bytes all = new Bytes();
        all.shorts(0xCAFE, 0xBABE, 0, 52, constants);
        pool.writeTo(all);
        header.writeTo(all);
        all.shorts(0, methodCount);
        methods.writeTo(all);
        all.shorts(0);
        return all.toByteArray();
    }

    /** Adds a public instance method that returns what the code leaves on the stack. */
    public void method(int flags, String name, String descriptor, Bytes code) throws IOException {
        String result = result(descriptor);
        code.write(result.equals("V") ? RETURN : IRETURN + opcodeOffset(result));
        int slots = slots(descriptor);
        methods.shorts(Modifier.PUBLIC | flags, text(name), text(descriptor), 1);
        methods.shorts(text("Code"), 0, code.size() + 12, slots + 2, slots, 0, code.size());
        code.writeTo(methods);
        methods.shorts(0, 0);
        methodCount++;
    }

    public int member(int tag, String owner, String name, String descriptor) throws IOException {
        return constant(tag, classNamed(owner), constant(NAME_AND_TYPE, text(name), text(descriptor)));
    }

    public int classNamed(String binaryName) throws IOException {
        return constant(CLASS, text(binaryName.replace('.', '/')));
    }

    static List<String> parameters(String descriptor) {
        List<String> types = new ArrayList<>();
        int start = 1;
        while (descriptor.charAt(start) != ')') {
            int last = start;
            while (descriptor.charAt(last) == '[') {
                last++;
            }
            last = descriptor.charAt(last) == 'L' ? descriptor.indexOf(';', last) : last;
            types.add(descriptor.substring(start, last + 1));
            start = last + 1;
        }
        return types;
    }

    static String result(String descriptor) {
        return descriptor.substring(descriptor.lastIndexOf(')') + 1);
    }

    /** Those of the receiver and the parameters. */
    static int slots(String descriptor) {
        int slots = 1;
        for (String type : parameters(descriptor)) {
            slots += size(type);
        }
        return slots;
    }

    private static int size(String type) {
        return type.equals("J") || type.equals("D") ? 2 : 1;
    }

    /** The JVM orders its typed instructions int, long, float, double, reference. */
    private static int opcodeOffset(String type) {
        return type.length() == 1 ? "JFD".indexOf(type) + 1 : 4;
    }

    private int text(String text) throws IOException {
        pool.write(UTF8);
        new DataOutputStream(pool).writeUTF(text);
        return constants++;
    }

    private int constant(int tag, int... parts) {
        pool.write(tag);
        pool.shorts(parts);
        return constants++;
    }

    /** A method's code, or another part of the file. */
    public static final class Bytes extends ByteArrayOutputStream {
        public void op(int opcode, int operand) {
            write(opcode);
            shorts(operand);
        }

        public void loadParameters(String descriptor) {
            int slot = 1;
            for (String type : parameters(descriptor)) {
                slot = load(type, slot);
            }
        }

        /** Gives the next slot. */
        int load(String type, int slot) {
            write(ILOAD + opcodeOffset(type));
            write(slot);
            return slot + ClassFileWriter.size(type);
        }

        void shorts(int... values) {
            for (int value : values) {
                write(value >> 8);
                write(value);
            }
        }
    }
}
