package io.morphweave.weaver.internal.prefilter;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.weaver.internal.read.ClassFiles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The signs without which one declaration cannot match. Whatever else it asks for is left to the planner. */
final class Needs {
    private static final String[] JDK_PACKAGES = {
        "java/", "javax/", "jdk/", "sun/", "com/sun/", "org/w3c/", "org/xml/", "org/ietf/"
    };
    private static final byte[] INHERITED = PoolScan.encode("Ljava/lang/annotation/Inherited;");

    private final Signs signs;
    private final Declaration.Kind kind;
    private long own;
    private long inLineage;
    private long throughAnnotations;
    private boolean concernsJdk;

    Needs(Rule rule, Signs signs, Function<String, byte @Nullable []> classBytes) {
        Declaration declaration = rule.declaration();
        this.signs = signs;
        this.kind = declaration.kind();
        if (declaration.target() instanceof ClassType fixed) {
            need(signs.ofClass(fixed.name()), changesOnlyItsTarget(), mayBeInJdk(fixed.name()));
        }
        for (TypeVar variable : rule.block().variables()) {
            if (variable.equals(declaration.target())) {
                addTarget(variable, classBytes);
            }
        }
        Range range = rule.block().range();
        if (range != null && range.owner().equals(declaration.target())) {
            addMember(range.pattern(), classBytes);
        }
    }

    /** What the class that would be changed must show itself. */
    long own() {
        return own;
    }

    /**
     * What a class and its supertypes must show between them: for advice at sites a class that the code names, else the
     * class that would be changed. An add needs nothing else, so the heirs of a match pass too, as they may get bridges.
     */
    long inLineage() {
        return inLineage;
    }

    /** The annotations that also count when they stand on a member's annotation. */
    long throughAnnotations() {
        return throughAnnotations;
    }

    /** Whether a class of the JDK may show a part of {@link #inLineage}. */
    boolean concernsJdk() {
        return concernsJdk;
    }

    boolean isAtSites() {
        return kind.isAtSites();
    }

    private boolean changesOnlyItsTarget() {
        return kind == Declaration.Kind.EXEC || kind == Declaration.Kind.AFTER;
    }

    private void addTarget(TypeVar target, Function<String, byte @Nullable []> classBytes) {
        for (Type bound : target.bounds()) {
            if (bound instanceof ClassType type && !type.name().equals(ClassType.OBJECT.name())) {
                need(signs.ofClass(type.name()), false, mayBeInJdk(type.name()));
            }
        }
        for (String annotation : target.annotations()) {
            boolean isOwn = changesOnlyItsTarget() && !mayBeInherited(annotation, classBytes);
            need(signs.ofAnnotation(annotation), isOwn, mayBeInJdk(annotation));
        }
    }

    private void addMember(Pattern pattern, Function<String, byte @Nullable []> classBytes) {
        Name name = pattern.name();
        if (!name.isVariable() && name.fixedPart().indexOf('$') < 0) {
            // A site spells the name out, just as a declaration does.
            need(signs.ofText(name.base()), kind == Declaration.Kind.EXEC || kind.isAtSites(), true);
        }
        for (Pattern.AnnotationTest test : pattern.annotations()) {
            if (!test.negated()) {
                long sign = signs.ofAnnotation(test.annotation());
                need(sign, kind == Declaration.Kind.EXEC && !test.transitive(), mayBeInJdk(test.annotation()));
                throughAnnotations |= test.transitive() && mayMarkAnnotations(test.annotation(), classBytes) ? sign : 0;
            }
        }
    }

    private void need(long sign, boolean isOwn, boolean mayBeInJdk) {
        if (isOwn) {
            own |= sign;
        } else {
            inLineage |= sign;
            concernsJdk |= mayBeInJdk;
        }
    }

    private static boolean mayBeInherited(String annotation, Function<String, byte @Nullable []> classBytes) {
        try {
            byte[] bytes = classBytes.apply(annotation);
            return bytes == null || new PoolScan(bytes).holds(INHERITED);
        } catch (RuntimeException damaged) {
            return true;
        }
    }

    private static boolean mayMarkAnnotations(String annotation, Function<String, byte @Nullable []> classBytes) {
        try {
            return Annotation.mayMarkAnnotations(new ClassFiles(classBytes).find(annotation));
        } catch (RuntimeException damaged) {
            return true;
        }
    }

    private static boolean mayBeInJdk(String className) {
        for (String prefix : JDK_PACKAGES) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
