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
    private final PoolView pool;
    private final byte[] encoded;
    private volatile @Nullable List<Annotation> decoded;

    AnnotationTable(String className, PoolView pool, ByteBuffer in, int length) {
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

    /** The strings of an element that is one, or an array of them. */
    static List<String> strings(Annotation.@Nullable Value value) {
        List<String> strings = new ArrayList<>();
        if (value instanceof Annotation.Array array) {
            array.elements().forEach(element -> strings.addAll(strings(element)));
        } else if (value instanceof Annotation.Constant constant && constant.value() instanceof String text) {
            strings.add(text);
        }
        return strings;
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

    private static Annotation annotation(PoolView pool, ByteBuffer in, int depth) {
        String name = classOf(pool.text(in.getChar()));
        Map<String, Annotation.Value> values = new LinkedHashMap<>();
        for (int count = in.getChar(); count > 0; count--) {
            values.put(pool.text(in.getChar()), value(pool, in, depth + 1));
        }
        return new Annotation(name, values);
    }

    static Annotation.Value value(PoolView pool, ByteBuffer in, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("annotations nest too deeply");
        }
        int tag = in.get();
        return switch (tag) {
            case 'e' -> new Annotation.EnumConstant(classOf(pool.text(in.getChar())), pool.text(in.getChar()));
            case 'c' -> new Annotation.ClassLiteral(Types.ofDescriptor(pool.text(in.getChar())));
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

    private static Object constant(PoolView pool, int tag, int index) {
        return switch (tag) {
            case 'Z' -> pool.number(index, ConstPool.CONST_Integer).getInt() != 0;
            case 'B' -> (byte) pool.number(index, ConstPool.CONST_Integer).getInt();
            case 'C' -> (char) pool.number(index, ConstPool.CONST_Integer).getInt();
            case 'S' -> (short) pool.number(index, ConstPool.CONST_Integer).getInt();
            case 'I' -> pool.number(index, ConstPool.CONST_Integer).getInt();
            case 'J' -> pool.number(index, ConstPool.CONST_Long).getLong();
            case 'F' -> pool.number(index, ConstPool.CONST_Float).getFloat();
            case 'D' -> pool.number(index, ConstPool.CONST_Double).getDouble();
            case 's' -> pool.text(index);
            default -> throw new IllegalArgumentException("unknown element tag " + tag);
        };
    }

    private static String classOf(String descriptor) {
        return descriptor.substring(1, descriptor.length() - 1);
    }
}
