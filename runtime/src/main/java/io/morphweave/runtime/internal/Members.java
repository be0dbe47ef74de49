package io.morphweave.runtime.internal;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Links, by name, a member that the aspect may use but the class that holds its code may not. */
public final class Members {
    private Members() {}

    /**
     * Links a call site for good.
     *
     * @param callType the receiver if there is one, then the operands, any of them erased
     * @param ownerName the binary name of the member's declaring class
     * @param kind a reference kind of {@link MethodHandleInfo}
     */
    public static CallSite bootstrap(
            MethodHandles.Lookup caller,
            String name,
            MethodType callType,
            String ownerName,
            String descriptor,
            int kind)
            throws ReflectiveOperationException {
        Class<?> owner = Class.forName(ownerName, false, caller.lookupClass().getClassLoader());
        MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(owner, caller);
        MethodType type = MethodType.fromMethodDescriptorString(
                descriptor.startsWith("(") ? descriptor : "()" + descriptor, owner.getClassLoader());
        // With the owner's own access, a private method is found as a virtual one.
        int asFound = kind == MethodHandleInfo.REF_invokeSpecial ? MethodHandleInfo.REF_invokeVirtual : kind;
        MethodHandle member = find(lookup, asFound, owner, name, type);
        if (kind == MethodHandleInfo.REF_getField || kind == MethodHandleInfo.REF_putField) {
            member = EnhancedFields.orAccessor(lookup, name, member);
        }
        return new ConstantCallSite(member.asFixedArity().asType(callType));
    }

    /** @param type for a field, one that returns the field's type */
    static MethodHandle find(MethodHandles.Lookup lookup, int kind, Class<?> owner, String name, MethodType type)
            throws ReflectiveOperationException {
        return switch (kind) {
            case MethodHandleInfo.REF_getField -> lookup.findGetter(owner, name, type.returnType());
            case MethodHandleInfo.REF_getStatic -> lookup.findStaticGetter(owner, name, type.returnType());
            case MethodHandleInfo.REF_putField -> lookup.findSetter(owner, name, type.returnType());
            case MethodHandleInfo.REF_putStatic -> lookup.findStaticSetter(owner, name, type.returnType());
            case MethodHandleInfo.REF_invokeStatic -> lookup.findStatic(owner, name, type);
            case MethodHandleInfo.REF_invokeSpecial -> lookup.findSpecial(owner, name, type, lookup.lookupClass());
            case MethodHandleInfo.REF_newInvokeSpecial -> lookup.findConstructor(owner, type);
            default -> lookup.findVirtual(owner, name, type);
        };
    }
}
