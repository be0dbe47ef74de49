package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * Tells the types that may be absent where a class runs, and keeps them out of the descriptors of its helpers, which
 * reflection resolves. It goes by names, so the answers do not depend on the jars or the JDK of the weave.
 */
public final class OptionalTypes {
    private static final String RUNTIME = "io/morphweave/runtime/";

    /** The packages of {@code java.base} whose types code commonly passes around. */
    private static final Set<String> BASE = Set.of(
            "java/io",
            "java/lang",
            "java/lang/annotation",
            "java/lang/invoke",
            "java/lang/ref",
            "java/lang/reflect",
            "java/math",
            "java/net",
            "java/nio",
            "java/nio/charset",
            "java/nio/file",
            "java/text",
            "java/time",
            "java/util",
            "java/util/concurrent",
            "java/util/concurrent/atomic",
            "java/util/concurrent/locks",
            "java/util/function",
            "java/util/regex",
            "java/util/stream");

    /** How the names start that those packages gained after Java 17, and that a library may use behind a test. */
    private static final List<String> NEWER = List.of(
            "java/lang/ScopedValue",
            "java/lang/StableValue",
            "java/lang/Thread$Builder",
            "java/lang/WrongThreadException",
            "java/lang/reflect/AccessFlag",
            "java/lang/reflect/ClassFileFormatVersion",
            "java/util/Sequenced",
            "java/util/concurrent/Future$State",
            "java/util/concurrent/Structure",
            "java/util/stream/Gatherer");

    /** The class and its direct supertypes, which are loaded with it; null where no type counts as optional. */
    private final @Nullable Set<String> loaded;

    private final List<MethodInfo> written;
    private final Predicate<String> canAccess;

    /** The classes that listing the written methods needs anyway. */
    private final Set<String> listed = new HashSet<>();

    private final Map<String, Boolean> castable = new HashMap<>();
    private final Map<String, String> erasedMethods = new HashMap<>();

    private OptionalTypes(@Nullable Set<String> loaded, List<MethodInfo> written, Predicate<String> canAccess) {
        this.loaded = loaded;
        this.written = written;
        this.canAccess = canAccess;
    }

    /**
     * Those of a class that has no generated method yet.
     *
     * @param canAccess whether the class may resolve the type with a descriptor
     */
    public static OptionalTypes of(ClassFile file, Predicate<String> canAccess) {
        Set<String> loaded = new HashSet<>();
        loaded.add(file.getName().replace('.', '/'));
        loaded.add(String.valueOf(file.getSuperclass()).replace('.', '/'));
        for (String implemented : file.getInterfaces()) {
            loaded.add(implemented.replace('.', '/'));
        }
        return new OptionalTypes(loaded, List.copyOf(file.getMethods()), canAccess);
    }

    /** For a class whose code is to stay as it is. */
    static OptionalTypes none() {
        return new OptionalTypes(null, List.of(), type -> true);
    }

    /** Whether the class can be loaded where the type with this descriptor cannot. */
    boolean contains(String type) {
        String name = Descriptors.elementClass(type);
        return name != null
                && loaded != null
                && !loaded.contains(name)
                && !name.startsWith(RUNTIME)
                && !isInEveryJdk(name);
    }

    /** Whether the class may cast to the type. A public method may return one that the JDK does not export. */
    boolean allowsCast(String type) {
        Boolean known = castable.get(type);
        if (known == null) {
            String name = Descriptors.elementClass(type);
            known = name == null
                    || (!name.startsWith("sun/") && !name.startsWith("jdk/internal/") && canAccess.test(type));
            castable.put(type, known);
        }
        return known;
    }

    /** {@code Object} for a type that a helper should not declare, and that a cast can bring back. */
    String erase(String type) {
        return contains(type) && !isListed(type) && allowsCast(type) ? Descriptors.OBJECT : type;
    }

    Shape erase(Shape shape) {
        return new Shape(shape.kind(), shape.types().stream().map(this::erase).toList(), shape.round());
    }

    /** The descriptor for a helper that would otherwise have this one. */
    public String eraseAll(String method) {
        String erased = erasedMethods.get(method);
        if (erased == null) {
            List<String> parameters = Descriptors.parameters(method);
            parameters.replaceAll(this::erase);
            erased = Descriptors.method(parameters, erase(Descriptors.result(method)));
            erasedMethods.put(method, erased);
        }
        return erased;
    }

    private boolean isListed(String type) {
        if (listed.isEmpty()) {
            listed.add(ClassType.OBJECT.name());
            for (MethodInfo method : written) {
                if (method.isMethod()) {
                    Descriptors.parameters(method.getDescriptor()).forEach(this::list);
                    list(Descriptors.result(method.getDescriptor()));
                }
            }
        }
        return listed.contains(Descriptors.elementClass(type));
    }

    private void list(String type) {
        String name = Descriptors.elementClass(type);
        if (name != null) {
            listed.add(name);
        }
    }

    private static boolean isInEveryJdk(String name) {
        if (!BASE.contains(name.substring(0, Math.max(0, name.lastIndexOf('/'))))) {
            return false;
        }
        for (String start : NEWER) {
            if (name.startsWith(start)) {
                return false;
            }
        }
        return true;
    }
}
