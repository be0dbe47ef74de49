package io.morphweave.runtime.internal.dynamic;

import static java.lang.invoke.MethodType.methodType;

import io.morphweave.runtime.BadCastException;
import io.morphweave.runtime.internal.ReflectedMethods;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Links {@code (like I) e}: finds the method of the object's class that serves each method of the interface. */
final class Views {
    private static final MethodHandle ORIGINAL_OF =
            Handles.ofStatic(MethodHandles.lookup().in(View.class), "originalOf", Object.class, Object.class);
    private static final MethodHandle OF_VIEW = Handles.ofStatic(
            MethodHandles.lookup(), "ofView", Object.class, MethodHandle.class, Class.class, Object.class);

    private Views() {}

    static MethodHandle link(Site site, Operands operands) {
        Class<?> type = operands.classes().get(0);
        Class<?> actual = operands.classes().get(1);
        if (actual.getSuperclass() == View.class) {
            MethodType cast = methodType(Object.class, Class.class, Object.class);
            return OF_VIEW.bindTo(new InlineCache(site, cast, true, original -> link(site, original)).invoker());
        }
        if (Types.isSubtype(actual, type)) {
            return Handles.ignoringFirst(MethodHandles.identity(Object.class));
        }
        if (!type.isInterface() || type.isSealed()) {
            throw failure(site, actual, type, "only an interface that is not sealed can be a view");
        }
        ViewClass viewClass = ViewClass.of(site.caller(), type);
        List<MethodHandle> targets = new ArrayList<>();
        for (Method method : viewClass.methods()) {
            MethodHandle target = serving(new Site(site.caller(), method.getName(), site.position()), method, actual);
            if (target != null) {
                target = MethodHandles.filterArguments(
                        target.asType(target.type().changeParameterType(0, Object.class)), 0, ORIGINAL_OF);
            } else if (method.isDefault()) {
                target = viewClass.defaultOf(method);
            } else {
                String wanted = Types.signature(method.getName(), List.of(method.getParameterTypes()));
                String result = method.getReturnType().getTypeName();
                throw failure(site, actual, type, "it has no accessible method " + result + " " + wanted);
            }
            targets.add(target.asType(ViewClassFile.typeOfTarget(method)));
        }
        return Handles.ignoringFirst(viewClass.maker(targets));
    }

    /** A view that already has the type stays, since its interface's defaults may supply what the original lacks. */
    static @Nullable Object ofView(MethodHandle cast, Class<?> type, Object view) throws Throwable {
        Object original = View.originalOf(view);
        return type.isInstance(view) && !type.isInstance(original) ? view : cast.invokeExact(type, original);
    }

    /** What a call with the method's parameter types would choose. If these are too vague, each call chooses. */
    private static @Nullable MethodHandle serving(Site site, Method method, Class<?> actual) {
        List<Class<?>> parameters = List.of(method.getParameterTypes());
        List<Candidate> candidates = Methods.named(site, actual, each -> true);
        MethodHandle chosen =
                Overloads.choose(site, Types.nameOf(actual) + "." + site.written(), candidates, parameters);
        if (chosen != null) {
            return mayReturn(chosen, method) ? Handles.returning(chosen, method.getReturnType(), site) : null;
        }
        if (candidates.stream().noneMatch(each -> mayTake(each, method) && mayReturn(each.handle(), method))) {
            return null;
        }
        MethodType call = ReflectedMethods.typeOf(method).insertParameterTypes(0, Object.class);
        return new InlineCache(site, call, false, operands -> Calls.onReceiver(site, operands, List.of())).invoker();
    }

    /** An {@code Object} may be {@code dyn}, and a type variable is erased. */
    private static boolean mayTake(Candidate candidate, Method method) {
        Class<?>[] given = method.getParameterTypes();
        List<Class<?>> taken = candidate.parameters();
        return taken.size() == given.length
                && IntStream.range(0, given.length)
                        .allMatch(i -> Types.converts(given[i], taken.get(i))
                                || (Types.converts(taken.get(i), given[i])
                                        && (given[i] == Object.class
                                                || given[i] == Object[].class
                                                || method.getGenericParameterTypes()[i] instanceof TypeVariable<?>)));
    }

    /** A result of a supertype may be an erased one, and is checked at each call. */
    private static boolean mayReturn(MethodHandle target, Method method) {
        Class<?> given = target.type().returnType();
        Class<?> wanted = method.getReturnType();
        return wanted == void.class
                || (given != void.class
                        && (Types.converts(given, wanted) || given.isAssignableFrom(Types.boxed(wanted))));
    }

    private static BadCastException failure(Site site, Class<?> actual, Class<?> type, String reason) {
        return new BadCastException(
                site.at("cannot view " + Types.nameOf(actual) + " as " + type.getTypeName()) + ": " + reason);
    }
}
