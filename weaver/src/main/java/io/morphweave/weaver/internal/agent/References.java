package io.morphweave.weaver.internal.agent;

import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.read.ClassFiles;
import io.morphweave.weaver.internal.read.PoolView;
import java.util.HashSet;
import java.util.Set;
import javassist.bytecode.ConstPool;

/**
 * The packages that a class's code reaches into.
 *
 * @param named those of the classes that the JVM resolves for it
 * @param byName those of the classes that it may have the runtime look up by name
 * @param callsOriginals whether it has a call of {@code m$org} or of an extension, which may end in whichever class the receiver has
 */
record References(Set<String> named, Set<String> byName, boolean callsOriginals) {
    private static final String RUNTIME = "io.morphweave.runtime.internal.";

    static References in(String name, byte[] bytes) {
        Set<String> classes = new HashSet<>();
        Set<String> strings = new HashSet<>();
        collect(ClassFiles.poolOf(name, bytes), classes, strings);
        boolean looksUp = classes.contains(RUNTIME + "Members") || classes.contains(RUNTIME + "Casts");
        return new References(
                packagesOf(classes),
                looksUp ? packagesOf(strings) : Set.of(),
                classes.contains(RUNTIME + "Originals") || classes.contains(RUNTIME + "Extensions"));
    }

    /** The binary names of the classes that the JVM resolves for it. */
    static Set<String> classesIn(String name, byte[] bytes) {
        Set<String> classes = new HashSet<>();
        collect(ClassFiles.poolOf(name, bytes), classes, new HashSet<>());
        return classes;
    }

    private static void collect(PoolView pool, Set<String> classes, Set<String> strings) {
        for (int index = 1; index < pool.size(); index++) {
            int tag = pool.tag(index);
            switch (tag) {
                case ConstPool.CONST_Class -> addType(Descriptors.ofClass(pool.className(index)), classes);
                case ConstPool.CONST_MethodType -> addMethodType(pool.text(pool.operand(index, tag, 0)), classes);
                case ConstPool.CONST_InvokeDynamic ->
                    addMethodType(
                            pool.text(pool.operand(pool.operand(index, tag, 1), ConstPool.CONST_NameAndType, 1)),
                            classes);
                case ConstPool.CONST_String -> strings.add(pool.text(pool.operand(index, tag, 0)));
                default -> {}
            }
        }
    }

    private static void addMethodType(String descriptor, Set<String> classes) {
        for (String parameter : Descriptors.parameters(descriptor)) {
            addType(parameter, classes);
        }
        addType(Descriptors.result(descriptor), classes);
    }

    private static void addType(String descriptor, Set<String> classes) {
        String element = Descriptors.elementClass(descriptor);
        if (element != null) {
            classes.add(element.replace('/', '.'));
        }
    }

    private static Set<String> packagesOf(Set<String> classes) {
        Set<String> packages = new HashSet<>();
        for (String name : classes) {
            packages.add(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
        }
        return packages;
    }
}
