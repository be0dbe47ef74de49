package io.morphweave.runtime.internal.contracts;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the method that a lambda stands in. Ecj leaves it out of the lambda's name, so only the class file knows. */
final class LambdaOwners {
    private static final int INVOKE_DYNAMIC = 18;
    private static final int METHOD_HANDLE = 15;
    private static final char INVOKEDYNAMIC_OPCODE = 186;

    private final DataInputStream in;
    private final Map<Integer, String> texts = new HashMap<>();

    /** For a method handle its reference, for that its name and type, and for those the name. */
    private final Map<Integer, Integer> towardsName = new HashMap<>();

    private final Map<Integer, Integer> bootstrapOfSite = new HashMap<>();

    /** One char for each byte of a method's code, with the method's name. */
    private final Map<String, String> methodOfCode = new LinkedHashMap<>();

    private final Map<String, String> owners = new HashMap<>();

    private LambdaOwners(byte[] classFile) {
        this.in = new DataInputStream(new ByteArrayInputStream(classFile));
    }

    /** The method around all the lambdas that lie around this one; the name itself if that can't be told. */
    static String outermost(Class<?> type, String method) {
        if (!method.matches("lambda\\$(aspect" + Frames.FILE + "\\$|null\\$)?\\d+")) {
            return method;
        }
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            if (file == null) {
                return method;
            }
            Map<String, String> owners = new LambdaOwners(file.readAllBytes()).read();
            String found = method;
            while (owners.containsKey(found)) {
                found = owners.remove(found);
            }
            return found;
        } catch (IOException unreadable) {
            return method;
        }
    }

    private Map<String, String> read() throws IOException {
        in.skipNBytes(8);
        readPool();
        in.skipNBytes(6);
        in.skipNBytes(2L * in.readUnsignedShort());
        readMembers();
        readMembers();
        readAttributes("");
        return owners;
    }

    private void readPool() throws IOException {
        int size = in.readUnsignedShort();
        int index = 1;
        while (index < size) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> texts.put(index, in.readUTF());
                case 3, 4, 9, 17 -> in.skipNBytes(4);
                case 5, 6 -> in.skipNBytes(8);
                case 10, 11 -> towardsName.put(index, in.readInt() & 0xFFFF);
                case 12 -> towardsName.put(index, in.readInt() >>> 16);
                case METHOD_HANDLE -> {
                    in.skipNBytes(1);
                    towardsName.put(index, in.readUnsignedShort());
                }
                case INVOKE_DYNAMIC -> bootstrapOfSite.put(index, in.readInt() >>> 16);
                default -> in.skipNBytes(2);
            }
            index += tag == 5 || tag == 6 ? 2 : 1;
        }
    }

    private void readMembers() throws IOException {
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            in.skipNBytes(2);
            String name = texts.getOrDefault(in.readUnsignedShort(), "");
            in.skipNBytes(2);
            readAttributes(name);
        }
    }

    private void readAttributes(String member) throws IOException {
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            String name = texts.getOrDefault(in.readUnsignedShort(), "");
            int length = in.readInt();
            if (name.equals("BootstrapMethods")) {
                readBootstraps();
            } else if (name.equals("Code") && !member.equals("$deserializeLambda$")) {
                methodOfCode.put(new String(in.readNBytes(length), StandardCharsets.ISO_8859_1), member);
            } else {
                in.skipNBytes(length);
            }
        }
    }

    private void readBootstraps() throws IOException {
        int count = in.readUnsignedShort();
        for (int bootstrap = 0; bootstrap < count; bootstrap++) {
            in.skipNBytes(2);
            for (int left = in.readUnsignedShort(); left > 0; left--) {
                int constant = in.readUnsignedShort();
                while (towardsName.containsKey(constant)) {
                    constant = towardsName.get(constant);
                }
                String name = texts.getOrDefault(constant, "");
                if (name.startsWith("lambda$")) {
                    noteOwner(name, bootstrap);
                }
            }
        }
    }

    private void noteOwner(String lambda, int bootstrap) {
        bootstrapOfSite.forEach((site, used) -> {
            String instruction =
                    new String(new char[] {INVOKEDYNAMIC_OPCODE, (char) (site >> 8), (char) (site & 0xFF), 0, 0});
            methodOfCode.forEach((code, method) -> {
                if (used == bootstrap && code.contains(instruction)) {
                    owners.putIfAbsent(lambda, method);
                }
            });
        });
    }
}
