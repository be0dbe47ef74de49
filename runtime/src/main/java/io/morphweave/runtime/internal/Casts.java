package io.morphweave.runtime.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Casts to a class that the caller may not access. The JVM checks access for a cast but not for a method's result,
 * so the cast is made by a class that is defined beside its type.
 */
public final class Casts {
    /** The caster's one method, from {@code Object} to the type. */
    public static final String METHOD = "cast";

    private static final ClassValue<Set<Integer>> DEFINED = new ClassValue<>() {
        @Override
        protected Set<Integer> computeValue(Class<?> element) {
            return ConcurrentHashMap.newKeySet();
        }
    };

    private Casts() {}

    /** The name of the class that casts to arrays of the element class with so many dimensions, or to itself. */
    public static String casterOf(String element, int dimensions) {
        return element + "$$Cast" + dimensions;
    }

    /** Defines the caster, unless that is done. */
    public static void require(MethodHandles.Lookup caller, String elementName, int dimensions)
            throws ReflectiveOperationException, IOException {
        Class<?> element =
                Class.forName(elementName, false, caller.lookupClass().getClassLoader());
        Set<Integer> defined = DEFINED.get(element);
        if (!defined.contains(dimensions)) {
            synchronized (defined) {
                if (!defined.contains(dimensions)) {
                    MethodHandles.privateLookupIn(element, caller)
                            .defineClass(caster(elementName.replace('.', '/'), dimensions));
                    defined.add(dimensions);
                }
            }
        }
    }

    private static byte[] caster(String element, int dimensions) throws IOException {
        String type = "[".repeat(dimensions) + "L" + element + ";";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        shorts(out, 0xCAFE, 0xBABE, 0, 52, 10);
        // Constants 1 to 6 are these texts; 7 to 9 are the classes that the first three name.
        for (String text : List.of(
                casterOf(element, dimensions),
                "java/lang/Object",
                dimensions == 0 ? element : type,
                METHOD,
                "(Ljava/lang/Object;)" + type,
                "Code")) {
            out.writeByte(1);
            out.writeUTF(text);
        }
        for (int name = 1; name <= 3; name++) {
            out.writeByte(7);
            out.writeShort(name);
        }
        shorts(out, 0x1031, 7, 8, 0, 0); // A public final synthetic class without interfaces or fields.
        shorts(out, 1, 0x1009, 4, 5, 1); // One public static synthetic method, with one attribute:
        shorts(out, 6, 0, 17, 1, 1, 0, 5); // its code, which takes one stack slot, one local and five bytes.
        out.write(new byte[] {0x2A, (byte) 0xC0, 0, 9, (byte) 0xB0}); // aload_0, checkcast, areturn
        shorts(out, 0, 0, 0);
        return bytes.toByteArray();
    }

    private static void shorts(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeShort(value);
        }
    }
}
