package io.morphweave.runtime.internal.dynamic;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Function;

/** Links the operations on {@code dyn} values. docs/formats.md lists their kinds and operands. */
public final class DynamicSites {
    private DynamicSites() {}

    /**
     * Makes a call site that links itself anew for each combination of its operands' classes.
     *
     * @param type an operand that is primitive here counts as such; any other counts by its class
     * @param name that of the member or operator
     * @param extensions static methods that take the receiver first, and serve a call where it has no such method
     */
    public static CallSite bootstrap(
            Lookup caller, String kind, MethodType type, String name, String position, MethodHandle... extensions) {
        Site site = new Site(caller, name, position);
        Function<Operands, MethodHandle> linker = switch (kind) {
            case "call" -> operands -> Calls.onReceiver(site, operands, List.of(extensions));
            case "static" -> operands -> Calls.ofStatic(site, operands);
            case "new" -> operands -> Calls.ofConstructor(site, operands);
            case "get" -> operands -> Fields.getter(site, operands);
            case "set" -> operands -> Fields.setter(site, operands);
            case "index" -> operands -> Elements.getter(site, operands);
            case "store" -> operands -> Elements.setter(site, operands);
            case "iterate" -> operands -> Elements.iterable(site, operands);
            case "operator" -> operands -> Operators.link(site, operands);
            case "like" -> operands -> Views.link(site, operands);
            default ->
                throw new IllegalArgumentException(
                        "the code at " + position + " needs a newer morphweave runtime, for " + kind);
        };
        boolean namesClass = kind.equals("static") || kind.equals("new") || kind.equals("like");
        return new ConstantCallSite(new InlineCache(site, type, namesClass, linker).invoker());
    }
}
