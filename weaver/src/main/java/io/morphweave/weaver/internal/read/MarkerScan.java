package io.morphweave.weaver.internal.read;

import io.morphweave.weaver.internal.bytecode.IntersectionSite;
import java.io.IOException;
import java.lang.invoke.LambdaMetafactory;
import java.nio.ByteBuffer;
import javassist.bytecode.BootstrapMethodsAttribute;
import javassist.bytecode.ConstPool;

/** Tells from a class file's bootstrap methods, without reading code, whether it has a lambda with several interfaces. */
public final class MarkerScan {

    private MarkerScan() {}

    /** It errs only towards true, also for a damaged file. */
    public static boolean mayFind(byte[] bytes) {
        try {
            PoolView pool = new PoolView(bytes);
            byte[] table = ClassFileParser.attribute(pool, BootstrapMethodsAttribute.tag);
            return table != null && hasMarkers(ByteBuffer.wrap(table), pool);
        } catch (IOException | RuntimeException damaged) {
            return true;
        }
    }

    private static boolean hasMarkers(ByteBuffer table, PoolView pool) {
        for (int left = table.getChar(); left > 0; left--) {
            table.getChar(); // The method.
            int count = table.getChar();
            for (int i = 0; i < count; i++) {
                int argument = table.getChar();
                if (i == IntersectionSite.FLAGS_ARGUMENT
                        && pool.tag(argument) == ConstPool.CONST_Integer
                        && (pool.number(argument, ConstPool.CONST_Integer).getInt() & LambdaMetafactory.FLAG_MARKERS)
                                != 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
