package io.morphweave.runtime.internal;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Reaches an entity's field through the accessor that Hibernate's enhancer has given it, if any. Only that loads a lazy
 * value and records a change, and only the running program shows whether the enhancer has run.
 */
public final class EnhancedFields {
    /** Starts the name of each member that the enhancer adds. */
    public static final String PREFIX = "$$_hibernate_";

    /** These two are followed by the field's name. */
    public static final String READER = PREFIX + "read_";

    public static final String WRITER = PREFIX + "write_";

    private EnhancedFields() {}

    /** Links an access for good, given the getter or setter of the instance field with this name. */
    public static CallSite bootstrap(MethodHandles.Lookup caller, String name, MethodType type, MethodHandle direct) {
        return new ConstantCallSite(orAccessor(caller, name, direct).asType(type));
    }

    /** The enhancer's accessor in the place of an instance field's getter or setter, or else that handle. */
    public static MethodHandle orAccessor(MethodHandles.Lookup caller, String field, MethodHandle direct) {
        MethodType type = direct.type();
        String name = (type.parameterCount() == 1 ? READER : WRITER) + field;
        try {
            return caller.findVirtual(type.parameterType(0), name, type.dropParameterTypes(0, 1))
                    .asType(type);
        } catch (NoSuchMethodException | IllegalAccessException notEnhanced) {
            return direct;
        }
    }
}
