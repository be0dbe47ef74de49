package io.morphweave.it.guarantee.oracle;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes arguments. Its lists and cells know their type arguments, and two that are made in a row for a wildcard or a raw
 * type have different ones. So heap pollution shows without any help from the type model.
 */
public final class Samples {
    private static final Map<Class<?>, Object> ITEMS =
            Map.of(String.class, "item", Integer.class, 3, Double.class, 0.25, Number.class, 4L);

    private final ClassLoader loader;
    private final Class<?> cell;
    private final Map<?, ?> cells;
    private int made;

    public Samples(ClassLoader loader) throws ReflectiveOperationException {
        this.loader = loader;
        this.cell = loader.loadClass("v.Cell");
        this.cells = (Map<?, ?>) loader.loadClass("v.Trace").getField("CELLS").get(null);
    }

    Class<?> classOf(Type type) {
        return MethodType.fromMethodDescriptorString("()" + type.descriptor(), loader)
                .returnType();
    }

    @Nullable
    Object of(Type type) throws ReflectiveOperationException {
        if (type instanceof Primitive) {
            return Array.get(Array.newInstance(classOf(type), 1), 0);
        }
        if (type instanceof ArrayType array && Types.variablesIn(type).isEmpty()) {
            return Array.newInstance(classOf(array.component()), 0);
        }
        return switch (type instanceof ClassType named ? named.name() : "") {
            case "java/lang/Object" -> new Object();
            case "java/lang/String", "java/lang/CharSequence" -> "argument";
            case "java/lang/Integer", "java/lang/Number" -> 3;
            case "java/util/List" -> {
                Object holder = cellFor((ClassType) type);
                yield holder == null
                        ? new ArrayList<>()
                        : cell.getField("items").get(holder);
            }
            case "v/Cell", "v/Gen" -> cellFor((ClassType) type);
            case "v/Base", "v/Mid" -> classOf(type).getConstructor().newInstance();
            default -> null;
        };
    }

    private @Nullable Object cellFor(ClassType type) throws ReflectiveOperationException {
        String argument = type.isParameterized() ? type.arguments().get(0).toString() : "?";
        List<Class<?>> fitting = switch (argument) {
            case "String" -> List.of(String.class);
            case "Integer" -> List.of(Integer.class);
            case "?" -> List.of(String.class, Integer.class);
            case "? extends Number" -> List.of(Integer.class, Double.class);
            case "? super Integer" -> List.of(Integer.class, Number.class);
            default -> List.of();
        };
        if (fitting.isEmpty()) {
            return null;
        }
        Class<?> chosen = fitting.get(made++ % fitting.size());
        return cell.getConstructor(Class.class, Object.class).newInstance(chosen, ITEMS.get(chosen));
    }

    /** Looks into each cell that was made here or by the program. A list checks itself. */
    public void requireUnpolluted() throws ReflectiveOperationException {
        for (Map.Entry<?, ?> entry : cells.entrySet()) {
            Class<?> type = (Class<?>) entry.getValue();
            List<Object> held = new ArrayList<>();
            held.add(cell.getField("item").get(entry.getKey()));
            if (cell.getField("items").get(entry.getKey()) instanceof List<?> items) {
                held.addAll(items);
            }
            for (Object item : held) {
                if (item != null && !type.isInstance(item)) {
                    throw new Broken("heap pollution: a Cell<" + type.getSimpleName() + "> holds a "
                            + item.getClass().getSimpleName());
                }
            }
        }
    }
}
