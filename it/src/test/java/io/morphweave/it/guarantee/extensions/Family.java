package io.morphweave.it.guarantee.extensions;

import io.morphweave.it.guarantee.MemoryLoader;
import io.morphweave.it.guarantee.programs.Javac;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.TreeSet;

/** Collections of the JDK and of a library. Each generic one passes its type argument on to its supertypes. */
final class Family {
    static final Map<String, byte[]> LIBRARY =
            Javac.compile(Map.of("lib/Library", """
      package lib;
      import java.util.*;
      public interface Tagged {}
      public interface Shelf<T> extends List<T> {}
      public class Bag<T> extends AbstractList<T> { public T get(int i) { return null; } public int size() { return 0; } }
      public class Sack<T> extends Bag<T> implements Tagged {}
      public class Names extends Sack<String> implements RandomAccess {}
      public class Pile<T> extends ArrayList<T> implements Shelf<T>, Tagged {}
      public class Heap<T> extends Pile<T> {}
      """), Map.of()).classesOrFail();

    static final List<Class<?>> TYPES = load();

    private Family() {}

    static boolean isGeneric(Class<?> type) {
        return type.getTypeParameters().length > 0;
    }

    /** Whether the type is a collection that can have this type argument. */
    static boolean holds(Class<?> type, String element) {
        return isGeneric(type) || (type.getSimpleName().equals("Names") && element.equals("String"));
    }

    private static List<Class<?>> load() {
        List<Class<?>> types = new ArrayList<>(List.of(
                Object.class,
                RandomAccess.class,
                Collection.class,
                List.class,
                Deque.class,
                AbstractCollection.class,
                AbstractList.class,
                ArrayList.class,
                LinkedList.class,
                TreeSet.class));
        ClassLoader loader = new MemoryLoader(LIBRARY);
        try {
            for (String name : LIBRARY.keySet()) {
                types.add(loader.loadClass(name.replace('/', '.')));
            }
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
        return List.copyOf(types);
    }
}
