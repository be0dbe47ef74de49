package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Descriptors;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.MethodInfo;

/**
 * Tells the types that may be absent where the host runs, and keeps them out of the descriptors of its helpers, which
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

    private final Host host;
    private final Set<String> supertypes = new HashSet<>();

    /** The classes that listing the host's methods needed before. */
    private final Set<String> listed = new HashSet<>();

    private final List<MethodInfo> written;

    OptionalTypes(Host host) {
        this.host = host;
        this.written = List.copyOf(host.file().getMethods());
        host.definition().supertypes().forEach(supertype -> supertypes.add(supertype.name()));
    }

    /** Whether the host can be loaded where the type with this descriptor cannot. */
    boolean contains(String type) {
        String name = Descriptors.elementClass(type);
        // Every compilation must write an instance of a morphing class alike, whatever its version.
        return name != null
                && host.ownLinks() == null
                && !name.equals(host.name())
                && !supertypes.contains(name)
                && !name.startsWith(RUNTIME)
                && !isInEveryJdk(name);
    }

    /** Whether code of the host may cast to the type. A public method may return one that the JDK does not export. */
    boolean allowsCast(String type) {
        String name = Descriptors.elementClass(type);
        return name == null || (!name.startsWith("sun/") && !name.startsWith("jdk/internal/") && host.canAccess(type));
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
        List<String> parameters = Descriptors.parameters(method);
        parameters.replaceAll(this::erase);
        return Descriptors.method(parameters, erase(Descriptors.result(method)));
    }

    private boolean isListed(String type) {
        if (listed.isEmpty()) {
            listed.add(host.name());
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
