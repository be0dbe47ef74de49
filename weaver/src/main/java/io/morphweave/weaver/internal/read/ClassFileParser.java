package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.Member;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ConstPool;

/**
 * Reads the declarations of a class file. Javassist reads the constant pool; its {@code ClassFile}
 * is not used, because that copies all code and allocates whatever a damaged length asks for.
 */
final class ClassFileParser {
    private static final int MAGIC = 0xCAFEBABE;
    static final int POOL_OFFSET = 8;

    private ClassFileParser() {}

    /** Errors speak of the class as {@code expectedName}. */
    static RawClass parse(String expectedName, byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (bytes.length < POOL_OFFSET || in.getInt() != MAGIC) {
            throw ClassFiles.damaged(expectedName, "it does not begin as a class file does");
        }
        try {
            ByteArrayInputStream stream = new ByteArrayInputStream(bytes, POOL_OFFSET, bytes.length - POOL_OFFSET);
            ConstPool pool = new ConstPool(new DataInputStream(stream));
            in.position(bytes.length - stream.available());
            return declarations(pool, in);
        } catch (EOFException | BufferUnderflowException e) {
            throw ClassFiles.damaged(expectedName, "it ends too early");
        } catch (IOException e) {
            throw ClassFiles.damaged(expectedName, "its constant pool is malformed");
        } catch (RuntimeException e) {
            // Javassist answers a wrong index with whichever exception the access happens to raise.
            throw ClassFiles.damaged(expectedName, "a declaration is malformed");
        }
    }

    private static RawClass declarations(ConstPool pool, ByteBuffer in) {
        int flags = in.getChar();
        String name = className(pool, in.getChar());
        int superIndex = in.getChar();
        String superclass = superIndex == 0 ? null : className(pool, superIndex);
        List<String> interfaces = classNames(pool, in);
        List<RawMember> members = new ArrayList<>();
        readMembers(Member.Kind.FIELD, name, pool, in, members);
        readMembers(Member.Kind.METHOD, name, pool, in, members);
        return new RawClass(name, flags, superclass, interfaces, members, new Attributes(name, pool, in));
    }

    private static void readMembers(
            Member.Kind kind, String owner, ConstPool pool, ByteBuffer in, List<RawMember> members) {
        for (int count = in.getChar(); count > 0; count--) {
            int flags = in.getChar();
            String name = pool.getUtf8Info(in.getChar());
            String descriptor = pool.getUtf8Info(in.getChar());
            if (!isDescriptor(kind, descriptor)) {
                throw new IllegalArgumentException(descriptor);
            }
            members.add(new RawMember(kind, name, descriptor, flags, new Attributes(owner, pool, in)));
        }
    }

    private static boolean isDescriptor(Member.Kind kind, String text) {
        if (kind == Member.Kind.FIELD) {
            return endOfType(text, 0) == text.length();
        }
        int at = 1;
        while (text.charAt(at) != ')') {
            at = endOfType(text, at);
        }
        at++;
        return text.charAt(0) == '(' && (text.charAt(at) == 'V' ? at + 1 : endOfType(text, at)) == text.length();
    }

    private static int endOfType(String descriptor, int start) {
        int at = start;
        while (descriptor.charAt(at) == '[') {
            at++;
        }
        char letter = descriptor.charAt(at);
        int last = letter == 'L' ? descriptor.indexOf(';', at) : "ZBCSIJFD".indexOf(letter) < 0 ? -1 : at;
        if (last < 0) {
            throw new IllegalArgumentException(descriptor);
        }
        return last + 1;
    }

    static String className(ConstPool pool, int index) {
        return pool.getClassInfo(index).replace('.', '/');
    }

    static List<String> classNames(ConstPool pool, ByteBuffer in) {
        String[] names = new String[in.getChar()];
        for (int i = 0; i < names.length; i++) {
            names[i] = className(pool, in.getChar());
        }
        return List.of(names);
    }
}
