package io.morphweave.typesystem.internal.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A class or interface type. A generic class without arguments is raw.
 *
 * @param name the JVM's internal name, such as {@code java/util/Map$Entry}
 * @param outer the enclosing type of an inner class, only where that has type arguments
 * @param isDyn whether this {@code Object} was written {@code dyn}. Like a type annotation, it is no part of the
 *     type's identity
 */
public record ClassType(
        String name, List<Type> arguments, @Nullable ClassType outer, boolean isDyn) implements Type {
    public static final ClassType OBJECT = of("java/lang/Object");
    public static final ClassType DYN = new ClassType(OBJECT.name, List.of(), null, true);
    public static final ClassType STRING = of("java/lang/String");
    public static final ClassType THROWABLE = of("java/lang/Throwable");

    /** What a pack is wherever it does not spread. */
    public static final ClassType PACK = of("java/util/List", OBJECT);

    public ClassType(String name, List<Type> arguments, @Nullable ClassType outer) {
        this(name, arguments, outer, false);
    }

    public static ClassType of(String name, Type... arguments) {
        return new ClassType(name, List.of(arguments), null);
    }

    public boolean isParameterized() {
        return !arguments.isEmpty() || outer != null;
    }

    public ClassType raw() {
        return isParameterized() ? of(name) : this;
    }

    @Override
    public String descriptor() {
        return "L" + name + ";";
    }

    // Written out: a record's generated methods cost tens of milliseconds to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ClassType that
                        && name.equals(that.name)
                        && arguments.equals(that.arguments)
                        && Objects.equals(outer, that.outer));
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + arguments.hashCode();
    }

    @Override
    public String toString() {
        String simple =
                isDyn ? "dyn" : name.substring(name.lastIndexOf('/') + 1).replace('$', '.');
        return arguments.isEmpty() ? simple : simple + "<" + new TypeList(arguments) + ">";
    }
}
