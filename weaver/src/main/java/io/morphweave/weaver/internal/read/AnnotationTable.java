package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.Types;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.ConstPool;
import org.jspecify.annotations.Nullable;

/** One annotations attribute, decoded at first use. */
final class AnnotationTable {
    private static final int MAX_DEPTH = 255;

    private final String className;
    private final ConstPool pool;
    private final byte[] encoded;
    private volatile @Nullable List<Annotation> decoded;

    AnnotationTable(String className, ConstPool pool, ByteBuffer in, int length) {
        this.className = className;
        this.pool = pool;
        this.encoded = new byte[length];
        in.get(encoded);
    }

    List<Annotation> annotations() {
        List<Annotation> known = decoded;
        if (known == null) {
            known = decode();
            decoded = known;
        }
        return known;
    }

    private List<Annotation> decode() {
        try {
            ByteBuffer in = ByteBuffer.wrap(encoded);
            List<Annotation> all = new ArrayList<>();
            for (int count = in.getChar(); count > 0; count--) {
                all.add(annotation(pool, in, 0));
            }
            return List.copyOf(all);
        } catch (RuntimeException e) {
            throw ClassFiles.damaged(className, "an annotation is malformed");
        }
    }

    private static Annotation annotation(ConstPool pool, ByteBuffer in, int depth) {
        String name = classOf(pool.getUtf8Info(in.getChar()));
        Map<String, Annotation.Value> values = new LinkedHashMap<>();
        for (int count = in.getChar(); count > 0; count--) {
            values.put(pool.getUtf8Info(in.getChar()), value(pool, in, depth + 1));
        }
        return new Annotation(name, values);
    }

    static Annotation.Value value(ConstPool pool, ByteBuffer in, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("annotations nest too deeply");
        }
        int tag = in.get();
        return switch (tag) {
            case 'e' ->
                new Annotation.EnumConstant(classOf(pool.getUtf8Info(in.getChar())), pool.getUtf8Info(in.getChar()));
            case 'c' -> new Annotation.ClassLiteral(Types.ofDescriptor(pool.getUtf8Info(in.getChar())));
            case '@' -> new Annotation.Nested(annotation(pool, in, depth));
            case '[' -> {
                List<Annotation.Value> elements = new ArrayList<>();
                for (int count = in.getChar(); count > 0; count--) {
                    elements.add(value(pool, in, depth + 1));
                }
                yield new Annotation.Array(elements);
            }
            default -> new Annotation.Constant(constant(pool, tag, in.getChar()));
        };
    }

    private static Object constant(ConstPool pool, int tag, int index) {
        return switch (tag) {
            case 'Z' -> pool.getIntegerInfo(index) != 0;
            case 'B' -> (byte) pool.getIntegerInfo(index);
            case 'C' -> (char) pool.getIntegerInfo(index);
            case 'S' -> (short) pool.getIntegerInfo(index);
            case 'I' -> pool.getIntegerInfo(index);
            case 'J' -> pool.getLongInfo(index);
            case 'F' -> pool.getFloatInfo(index);
            case 'D' -> pool.getDoubleInfo(index);
            case 's' -> pool.getUtf8Info(index);
            default -> throw new IllegalArgumentException("unknown element tag " + tag);
        };
    }

    private static String classOf(String descriptor) {
        return descriptor.substring(1, descriptor.length() - 1);
    }
}
