package io.morphweave.weaver.internal.seal;

import io.morphweave.weaver.internal.bytecode.RawPool;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javassist.bytecode.ConstPool;

/** Takes the classes that exist only while compiling out of a constant pool. */
final class Scaffolding {
    private static final String PACKAGE = "$morphweave/";
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PACKAGE) + "\\w+");

    private Scaffolding() {}

    static boolean isIn(byte[] classFile) {
        return new String(classFile, StandardCharsets.ISO_8859_1).contains(PACKAGE);
    }

    /** Puts each stand-in's bound in its place: in class names, descriptors and signatures alike. */
    static byte[] replaceStandIns(byte[] classFile, Map<String, String> bounds) {
        if (!isIn(classFile)) {
            return classFile;
        }
        RawPool pool = new RawPool(classFile);
        for (int index = 1; index < pool.size(); index++) {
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
        RawPool pool = new RawPool(classFile);
        BitSet stale = new BitSet();
        BitSet literals = new BitSet();
        for (int index = 1; index < pool.size(); index++) {
            stale.set(index, namesSite(pool, index));
            if (pool.tag(index) == ConstPool.CONST_String) {
                literals.set(pool.operand(index, 0));
            }
        }
        stale.andNot(literals);
        stale.stream().forEach(pool::blank);
        return pool.toBytes();
    }

    private static boolean namesSite(RawPool pool, int index) {
        return switch (pool.tag(index)) {
            case ConstPool.CONST_Utf8 ->
                pool.text(index).startsWith(PACKAGE) || pool.text(index).contains(")L" + PACKAGE);
            case ConstPool.CONST_Class, ConstPool.CONST_Fieldref, ConstPool.CONST_Methodref ->
                namesSite(pool, pool.operand(index, 0));
            case ConstPool.CONST_NameAndType -> namesSite(pool, pool.operand(index, 1));
            default -> false;
        };
    }
}
