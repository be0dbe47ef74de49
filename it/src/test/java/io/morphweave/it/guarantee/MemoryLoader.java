package io.morphweave.it.guarantee;

import java.util.Map;

/** Loads classes that are given by internal name. */
public final class MemoryLoader extends ClassLoader {
    private final Map<String, byte[]> classes;

    public MemoryLoader(Map<String, byte[]> classes) {
        super(MemoryLoader.class.getClassLoader());
        this.classes = classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name.replace('.', '/'));
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
