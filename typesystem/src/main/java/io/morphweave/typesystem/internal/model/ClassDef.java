package io.morphweave.typesystem.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A class as its author wrote it: without constructors, synthetic members, bridges or anything that
 * an aspect added.
 *
 * @param flags as the class file's header has them, so that a protected member class is public
 * @param simpleName as {@code Class.getSimpleName} has it, so empty for an anonymous class
 * @param outer the class whose instance, and so whose type parameters, an inner class shares
 * @param superclass null for {@code Object} alone; {@code Object} for an interface
 * @param permitted the permitted subclasses of a sealed class, else empty
 * @param lazyMembers in declaration order
 * @param lazyInlineFunctions those that Kotlin copies into its callers. One with a reified type is synthetic, so no member
 */
public record ClassDef(
        String name,
        int flags,
        String simpleName,
        @Nullable String outer,
        List<TypeVar> typeParameters,
        @Nullable ClassType superclass,
        List<ClassType> interfaces,
        List<String> permitted,
        Supplier<List<Annotation>> lazyAnnotations,
        Supplier<List<Member>> lazyMembers,
        Supplier<List<Member>> lazyInlineFunctions) {

    public ClassDef(
            String name,
            int flags,
            String simpleName,
            @Nullable String outer,
            List<TypeVar> typeParameters,
            @Nullable ClassType superclass,
            List<ClassType> interfaces,
            List<String> permitted,
            Supplier<List<Annotation>> lazyAnnotations,
            Supplier<List<Member>> lazyMembers) {
        this(
                name,
                flags,
                simpleName,
                outer,
                typeParameters,
                superclass,
                interfaces,
                permitted,
                lazyAnnotations,
                lazyMembers,
                List::of);
    }

    public List<Member> inlineFunctions() {
        return lazyInlineFunctions.get();
    }

    public List<Annotation> annotations() {
        return lazyAnnotations.get();
    }

    public List<Member> members() {
        return lazyMembers.get();
    }

    /** Whether any of the flags is set. */
    public boolean is(int anyFlag) {
        return (flags & anyFlag) != 0;
    }

    public boolean isInterface() {
        return is(Flags.INTERFACE);
    }

    /** The direct supertypes, superclass first. */
    public List<ClassType> supertypes() {
        List<ClassType> all = new ArrayList<>(interfaces.size() + 1);
        if (superclass != null) {
            all.add(superclass);
        }
        all.addAll(interfaces);
        return all;
    }

    public static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('/') + 1);
    }

    @Override
    public String toString() {
        return name.replace('/', '.');
    }
}
