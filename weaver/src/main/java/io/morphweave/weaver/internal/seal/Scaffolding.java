package io.morphweave.weaver.internal.seal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javassist.bytecode.ConstPool;

/**
 * Takes the classes that exist only while compiling out of a constant pool. Every entry keeps its
 * index, so the rest of the class file needs no change.
 */
final class Scaffolding {
    private static final String PACKAGE = "$morphweave/";
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PACKAGE) + "\\w+");
    private static final int COUNT_OFFSET = 8;
    private static final byte[] BLANK = {ConstPool.CONST_Integer, 0, 0, 0, 0};

    private final byte[] bytes;
    /** Each entry with its tag. Index 0 and the second half of a long or double are empty. */
    private final byte[][] entries;

    private final int end;

    private Scaffolding(byte[] bytes) {
        this.bytes = bytes;
        ByteBuffer in = ByteBuffer.wrap(bytes).position(COUNT_OFFSET);
        entries = new byte[in.getChar()][0];
        int index = 1;
        while (index < entries.length) {
            int tag = in.get(in.position());
            boolean wide = tag == ConstPool.CONST_Long || tag == ConstPool.CONST_Double;
            entries[index] = new byte[wide ? 9 : sizeOf(tag, in)];
            in.get(entries[index]);
            index += wide ? 2 : 1;
        }
        end = in.position();
    }

    static boolean isIn(byte[] classFile) {
        return new String(classFile, StandardCharsets.ISO_8859_1).contains(PACKAGE);
    }

    /** Puts each stand-in's bound in its place: in class names, descriptors and signatures alike. */
    static byte[] replaceStandIns(byte[] classFile, Map<String, String> bounds) {
        if (!isIn(classFile)) {
            return classFile;
        }
        Scaffolding pool = new Scaffolding(classFile);
        for (int index = 1; index < pool.entries.length; index++) {
            if (pool.tag(index) == ConstPool.CONST_Utf8) {
                pool.setText(
                        index,
                        NAME.matcher(pool.text(index))
                                .replaceAll(name ->
                                        Matcher.quoteReplacement(bounds.getOrDefault(name.group(), name.group()))));
            }
        }
        return pool.toBytes();
    }

    /** Blanks the entries for sites, which no code uses any more but a shrinker would try to resolve. */
    static byte[] eraseSites(byte[] classFile) {
        if (!isIn(classFile)) {
            return classFile;
        }
        Scaffolding pool = new Scaffolding(classFile);
        BitSet stale = new BitSet();
        BitSet literals = new BitSet();
        for (int index = 1; index < pool.entries.length; index++) {
            stale.set(index, pool.namesSite(index));
            if (pool.tag(index) == ConstPool.CONST_String) {
                literals.set(pool.operand(index, 0));
            }
        }
        stale.andNot(literals);
        stale.stream().forEach(index -> pool.entries[index] = BLANK);
        return pool.toBytes();
    }

    private boolean namesSite(int index) {
        return switch (tag(index)) {
            case ConstPool.CONST_Utf8 ->
                text(index).startsWith(PACKAGE) || text(index).contains(")L" + PACKAGE);
            case ConstPool.CONST_Class, ConstPool.CONST_Fieldref, ConstPool.CONST_Methodref ->
                namesSite(operand(index, 0));
            case ConstPool.CONST_NameAndType -> namesSite(operand(index, 1));
            default -> false;
        };
    }

    private static int sizeOf(int tag, ByteBuffer in) {
        return switch (tag) {
            case ConstPool.CONST_Utf8 -> 3 + in.getChar(in.position() + 1);
            case ConstPool.CONST_Class,
                    ConstPool.CONST_String,
                    ConstPool.CONST_MethodType,
                    ConstPool.CONST_Module,
                    ConstPool.CONST_Package -> 3;
            case ConstPool.CONST_MethodHandle -> 4;
            default -> 5;
        };
    }

    private int tag(int index) {
        return entries[index].length == 0 ? 0 : entries[index][0];
    }

    private int operand(int index, int position) {
        return ByteBuffer.wrap(entries[index]).getChar(1 + 2 * position);
    }

    private String text(int index) {
        try {
            return new DataInputStream(new ByteArrayInputStream(entries[index], 1, entries[index].length - 1))
                    .readUTF();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void setText(int index, String text) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(ConstPool.CONST_Utf8);
            new DataOutputStream(out).writeUTF(text);
            entries[index] = out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] toBytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
        out.write(bytes, 0, COUNT_OFFSET + 2);
        for (byte[] entry : entries) {
            out.writeBytes(entry);
        }
        out.write(bytes, end, bytes.length - end);
        return out.toByteArray();
    }
}
