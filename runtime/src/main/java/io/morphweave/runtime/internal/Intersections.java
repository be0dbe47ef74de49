package io.morphweave.runtime.internal;

import io.morphweave.runtime.internal.ClassFileWriter.Bytes;
import java.io.IOException;
import java.lang.invoke.CallSite;
import java.lang.invoke.LambdaConversionException;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Links a lambda whose interfaces have competing methods. It gets one more interface, which extends them all and whose
 * defaults therefore win. The JDK still makes the lambda, so its serial form stays as it was.
 */
public final class Intersections {
    private static final int MARKER_COUNT = 4;
    private static final int BRIDGE = 0x40;
    private static final int SYNTHETIC = 0x1000;
    private static final int INVOKEINTERFACE = 0xB9;
    private static final AtomicInteger DEFINED = new AtomicInteger();

    private Intersections() {}

    /**
     * Defines the interface, and has the JDK link the site.
     *
     * @param arguments those of {@link LambdaMetafactory#altMetafactory}, then for each method its name, its
     *     descriptor, and either the interface whose default it calls or the descriptor of the method it is a bridge to
     */
    public static CallSite bootstrap(Lookup caller, String name, MethodType type, Object... arguments)
            throws IOException, IllegalAccessException, LambdaConversionException {
        int end = 0;
        while (!(arguments[end] instanceof String)) {
            end++;
        }
        int markers = (Integer) arguments[MARKER_COUNT];
        Set<Class<?>> interfaces = new LinkedHashSet<>(List.of(type.returnType()));
        for (int i = 1; i <= markers; i++) {
            interfaces.add((Class<?>) arguments[MARKER_COUNT + i]);
        }
        // The name of a hidden class holds a slash.
        String own = caller.lookupClass().getName().replace('/', '_') + "$$Defaults" + DEFINED.getAndIncrement();
        int flags = Modifier.INTERFACE | Modifier.ABSTRACT | SYNTHETIC;
        ClassFileWriter file = new ClassFileWriter(flags, own, Object.class, List.copyOf(interfaces));
        for (int i = end; i < arguments.length; i += 3) {
            forward(file, own, (String) arguments[i], (String) arguments[i + 1], arguments[i + 2]);
        }

        List<Object> standard = new ArrayList<>(Arrays.asList(arguments).subList(0, end));
        standard.set(MARKER_COUNT, markers + 1);
        standard.add(MARKER_COUNT + 1 + markers, caller.defineClass(file.toByteArray()));
        return LambdaMetafactory.altMetafactory(caller, name, type, standard.toArray());
    }

    private static void forward(ClassFileWriter file, String own, String name, String descriptor, Object target)
            throws IOException {
        Bytes code = new Bytes();
        code.write(ClassFileWriter.ALOAD_0);
        if (target instanceof Class<?> via) {
            code.loadParameters(descriptor);
            code.op(
                    ClassFileWriter.INVOKESPECIAL,
                    file.member(ClassFileWriter.INTERFACE_METHOD, via.getName(), name, descriptor));
            file.method(0, name, descriptor, code);
            return;
        }
        String bridged = (String) target;
        List<String> given = ClassFileWriter.parameters(descriptor);
        List<String> wanted = ClassFileWriter.parameters(bridged);
        int slot = 1;
        for (int i = 0; i < given.size(); i++) {
            slot = code.load(given.get(i), slot);
            cast(file, given.get(i), wanted.get(i), code);
        }
        code.op(INVOKEINTERFACE, file.member(ClassFileWriter.INTERFACE_METHOD, own, name, bridged));
        code.write(slot);
        code.write(0);
        cast(file, ClassFileWriter.result(bridged), ClassFileWriter.result(descriptor), code);
        file.method(BRIDGE | SYNTHETIC, name, descriptor, code);
    }

    private static void cast(ClassFileWriter file, String from, String to, Bytes code) throws IOException {
        if (!from.equals(to)) {
            code.op(
                    ClassFileWriter.CHECKCAST,
                    file.classNamed(to.startsWith("L") ? to.substring(1, to.length() - 1) : to));
        }
    }
}
