package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.Member;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the declarations of a class file. Javassist's {@code ClassFile}
 * is not used, because that copies all code and allocates whatever a damaged length asks for.
 */
final class ClassFileParser {
    private static final int MAGIC = 0xCAFEBABE;
    static final int POOL_OFFSET = 8;

    private ClassFileParser() {}

    /** Errors speak of the class as {@code expectedName}. */
    static RawClass parse(String expectedName, byte[] bytes) {
        if (bytes.length < POOL_OFFSET || ByteBuffer.wrap(bytes).getInt() != MAGIC) {
            throw ClassFiles.damaged(expectedName, "it does not begin as a class file does");
        }
        try {
            PoolView pool = new PoolView(bytes);
            pool.requireValidTexts();
            return declarations(pool, pool.rest());
        } catch (BufferUnderflowException e) {
            throw ClassFiles.damaged(expectedName, "it ends too early");
        } catch (IOException e) {
            throw ClassFiles.damaged(expectedName, "its constant pool is malformed");
        } catch (RuntimeException e) {
            // A wrong index shows as whichever exception the access happens to raise.
            throw ClassFiles.damaged(expectedName, "a declaration is malformed");
        }
    }

    private static RawClass declarations(PoolView pool, ByteBuffer in) {
        int flags = in.getChar();
        String name = pool.className(in.getChar());
        int superIndex = in.getChar();
        String superclass = superIndex == 0 ? null : pool.className(superIndex);
        List<String> interfaces = classNames(pool, in);
        List<RawMember> members = new ArrayList<>();
        readMembers(Member.Kind.FIELD, name, pool, in, members);
        readMembers(Member.Kind.METHOD, name, pool, in, members);
        Attributes attributes = new Attributes(name, pool, in);
        Language language = Language.of(pool, members, attributes);
        return new RawClass(name, flags, superclass, interfaces, members, attributes, language);
    }

    private static void readMembers(
            Member.Kind kind, String owner, PoolView pool, ByteBuffer in, List<RawMember> members) {
        for (int count = in.getChar(); count > 0; count--) {
            int flags = in.getChar();
            String name = pool.text(in.getChar());
            String descriptor = pool.text(in.getChar());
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

    /** The content of the class's own attribute of this name, or null. */
    static byte @Nullable [] attribute(PoolView pool, String name) {
        ByteBuffer in = pool.rest();
        skip(in, 6);
        skip(in, 2 * in.getChar());
        skipMembers(in);
        skipMembers(in);
        for (int count = in.getChar(); count > 0; count--) {
            boolean isWanted = pool.text(in.getChar()).equals(name);
            int length = in.getInt();
            skip(in, length);
            if (isWanted) {
                byte[] content = new byte[length];
                in.get(in.position() - length, content);
                return content;
            }
        }
        return null;
    }

    private static void skipMembers(ByteBuffer in) {
        for (int members = in.getChar(); members > 0; members--) {
            skip(in, 6);
            for (int attributes = in.getChar(); attributes > 0; attributes--) {
                skip(in, 2);
                skip(in, in.getInt());
            }
        }
    }

    private static void skip(ByteBuffer in, int length) {
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        in.position(in.position() + length);
    }

    static List<String> classNames(PoolView pool, ByteBuffer in) {
        String[] names = new String[in.getChar()];
        for (int i = 0; i < names.length; i++) {
            names[i] = pool.className(in.getChar());
        }
        return List.of(names);
    }
}
