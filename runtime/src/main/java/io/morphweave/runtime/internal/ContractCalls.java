package io.morphweave.runtime.internal;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Links a call of a method with refined parameters. It runs the checks that the compiler could not prove, then the body.
 * Where the method that would run is advised or has another contract, it makes the ordinary call.
 */
public final class ContractCalls {
    /** A tool that rewrites a method as the program runs, as Mockito does, must see each call of it. */
    private static final boolean IS_DIRECT = !Boolean.getBoolean("morphweave.contracts.checkAll")
            && ClassLoader.getSystemResource("org/mockito/Mockito.class") == null;

    private final Lookup caller;
    private final String name;
    private final MethodHandle plain;
    private final String contract;
    private final String open;
    private final boolean isStatic;

    private ContractCalls(
            Lookup caller, String name, MethodHandle plain, String contract, String open, boolean isStatic) {
        this.caller = caller;
        this.name = name;
        this.plain = plain;
        this.contract = contract;
        this.open = open;
        this.isStatic = isStatic;
    }

    /** The private method that runs the body of one that has this contract. */
    public static String bodyName(String method, String contract) {
        return "lambda$" + method + "$c" + contract;
    }

    /** The private method that checks one parameter, and takes them all. */
    public static String checkName(String method, String contract, int parameter) {
        return bodyName(method, contract) + "$" + parameter;
    }

    /**
     * Links one call site.
     *
     * @param contract the hash of the parameters' predicates, as the compiler saw them
     * @param open for each parameter, {@code 1} if it must be checked
     */
    public static CallSite bootstrap(
            Lookup caller, String name, MethodType callType, MethodHandle method, String contract, String open) {
        MethodHandleInfo info = caller.revealDirect(method);
        int kind = info.getReferenceKind();
        boolean isStatic = kind == MethodHandleInfo.REF_invokeStatic;
        MethodHandle plain = method.asFixedArity().asType(callType);
        ContractCalls site = new ContractCalls(caller, info.getName(), plain, contract, open, isStatic);
        Implementations implementations = new Implementations(caller, info.getName(), isStatic);
        // The handle of an inherited default method names the class that inherits it.
        Implementations.Declared named = implementations.resolve(info.getDeclaringClass(), info.getMethodType());
        if (named == null) {
            return new ConstantCallSite(plain);
        }
        if (kind == MethodHandleInfo.REF_invokeSpecial
                || named.is(Modifier.STATIC | Modifier.PRIVATE | Modifier.FINAL)
                || Modifier.isFinal(named.owner().getModifiers())) {
            return new ConstantCallSite(site.link(named, named));
        }
        return new ReceiverCache(
                caller.lookupClass(), plain, receiver -> site.link(named, implementations.override(receiver, named)));
    }

    private MethodHandle link(Implementations.Declared named, Implementations.@Nullable Declared running) {
        if (running == null) {
            return plain;
        }
        MethodHandle body = part(running, bodyName(name, contract), running.type());
        if (body == null) {
            // An override may ask less, or be plain Java, but the caller is still held to the method that it named.
            return checked(named, plain);
        }
        boolean isAdvised = part(running, Originals.movedName(name), running.type()) != null;
        return IS_DIRECT && !isAdvised ? checked(running, body.asType(plain.type())) : plain;
    }

    private MethodHandle checked(Implementations.Declared method, MethodHandle call) {
        MethodHandle result = call;
        for (int at = open.lastIndexOf('1'); at >= 0; at = open.lastIndexOf('1', at - 1)) {
            MethodHandle check =
                    part(method, checkName(name, contract, at), method.type().changeReturnType(void.class));
            if (check == null) {
                return plain;
            }
            result =
                    MethodHandles.foldArguments(result, check.asType(call.type().changeReturnType(void.class)));
        }
        return result;
    }

    /** A private method of the class that declares this one; null if there is none, or its module is closed. */
    private @Nullable MethodHandle part(Implementations.Declared method, String part, MethodType type) {
        Class<?> owner = method.owner();
        try {
            Lookup lookup = MethodHandles.privateLookupIn(owner, caller);
            MethodHandle found =
                    isStatic ? lookup.findStatic(owner, part, type) : lookup.findVirtual(owner, part, type);
            return lookup.revealDirect(found).getDeclaringClass() == owner ? found : null;
        } catch (NoSuchMethodException | IllegalAccessException | IllegalArgumentException absent) {
            return null;
        }
    }
}
