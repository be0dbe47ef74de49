package io.morphweave.runtime.internal.dynamic;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A call site that tests for the first few combinations of operand classes inline, and looks the others up. What it
 * knows of classes that may die before its caller, it holds weakly.
 */
final class InlineCache {
    private static final int INLINE_LIMIT = 6;
    private static final Lookup OWN = MethodHandles.lookup();
    private static final MethodHandle TARGET_FOR =
            Handles.virtual(OWN, InlineCache.class, "targetFor", MethodHandle.class, Object[].class);
    private static final MethodHandle MATCHES =
            Handles.ofStatic(OWN, "matches", boolean.class, boolean.class, Class.class, Object.class);
    private static final MethodHandle MATCHES_WEAKLY =
            Handles.ofStatic(OWN, "matchesWeakly", boolean.class, boolean.class, Reference.class, Object.class);
    private static final MethodHandle REFERENT = Handles.virtual(OWN, Reference.class, "get", Object.class);

    private final Site site;
    private final MethodType declared;
    private final boolean namesClass;
    private final Function<Operands, MethodHandle> linker;
    private final Links links;
    private final MutableCallSite callSite;
    private final MethodHandle lookUp;
    private final List<Entry> inlined = new ArrayList<>();

    /** Where the operation names a class, its first operand is that class. */
    InlineCache(Site site, MethodType declared, boolean namesClass, Function<Operands, MethodHandle> linker) {
        this.site = site;
        this.declared = declared;
        this.namesClass = namesClass;
        this.linker = linker;
        this.links = new Links(site.caller().lookupClass());
        MethodType erased = declared.erase();
        this.lookUp = MethodHandles.foldArguments(
                MethodHandles.exactInvoker(erased),
                TARGET_FOR
                        .bindTo(this)
                        .asCollector(Object[].class, erased.parameterCount())
                        .asType(erased.changeReturnType(MethodHandle.class)));
        this.callSite = new MutableCallSite(lookUp);
    }

    MethodHandle invoker() {
        return callSite.dynamicInvoker().asType(declared);
    }

    MethodHandle targetFor(@Nullable Object[] operands) {
        Class<?>[] found = new Class<?>[operands.length];
        for (int i = 0; i < found.length; i++) {
            found[i] =
                    i == 0 && namesClass && operands[0] instanceof Class<?> named ? named : Types.classOf(operands[i]);
        }
        List<Class<?>> classes = Arrays.asList(found);
        MethodHandle known = links.get(classes);
        return known != null ? known : link(classes);
    }

    /** No lock is held while linking, since that loads classes. */
    private MethodHandle link(List<Class<?>> classes) {
        MethodHandle linked = linker.apply(new Operands(declared, classes));
        MethodHandle target =
                Handles.returning(linked, declared.returnType(), site).asType(callSite.type());
        Class<?> owner = links.ownerOf(classes);
        if (links.add(owner, classes, target) && owner != null) {
            inline(classes, target, owner != site.caller().lookupClass());
        }
        return target;
    }

    private synchronized void inline(List<Class<?>> classes, MethodHandle target, boolean isWeak) {
        inlined.removeIf(entry -> entry.alive().refersTo(null));
        if (inlined.size() == INLINE_LIMIT) {
            return;
        }
        List<MethodHandle> tests = new ArrayList<>();
        for (int i = 0; i < classes.size(); i++) {
            if (!declared.parameterType(i).isPrimitive()) {
                tests.add(test(i, classes.get(i), isWeak));
            }
        }
        Reference<MethodHandle> alive = new WeakReference<>(target);
        inlined.add(new Entry(tests, isWeak ? through(alive) : target, alive));

        MethodHandle chain = lookUp;
        for (int i = inlined.size() - 1; i >= 0; i--) {
            chain = inlined.get(i).before(chain);
        }
        callSite.setTarget(chain);
    }

    private MethodHandle test(int index, Class<?> expected, boolean isWeak) {
        boolean isNamed = index == 0 && namesClass;
        MethodHandle test = isWeak
                ? MethodHandles.insertArguments(MATCHES_WEAKLY, 0, isNamed, new WeakReference<>(expected))
                : MethodHandles.insertArguments(MATCHES, 0, isNamed, expected);
        return MethodHandles.dropArguments(
                test, 0, callSite.type().parameterList().subList(0, index));
    }

    /** The class of one of the operands keeps the target, so it is there whenever the tests pass. */
    private MethodHandle through(Reference<MethodHandle> target) {
        return MethodHandles.foldArguments(
                MethodHandles.exactInvoker(callSite.type()),
                REFERENT.bindTo(target).asType(methodType(MethodHandle.class)));
    }

    static boolean matches(boolean isNamed, Class<?> expected, @Nullable Object operand) {
        if (operand == null) {
            return expected == Types.NULL;
        }
        return isNamed ? operand == expected : operand.getClass() == expected;
    }

    static boolean matchesWeakly(boolean isNamed, Reference<Class<?>> expected, @Nullable Object operand) {
        Class<?> type = expected.get();
        return type != null && matches(isNamed, type, operand);
    }

    private record Entry(List<MethodHandle> tests, MethodHandle target, Reference<MethodHandle> alive) {
        MethodHandle before(MethodHandle otherwise) {
            MethodHandle guarded = target;
            for (int i = tests.size() - 1; i >= 0; i--) {
                guarded = MethodHandles.guardWithTest(tests.get(i), guarded, otherwise);
            }
            return guarded;
        }
    }
}
