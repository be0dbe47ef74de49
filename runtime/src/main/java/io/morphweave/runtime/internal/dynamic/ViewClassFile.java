package io.morphweave.runtime.internal.dynamic;

import static io.morphweave.runtime.internal.ClassFileWriter.ALOAD_0;
import static io.morphweave.runtime.internal.ClassFileWriter.CHECKCAST;
import static io.morphweave.runtime.internal.ClassFileWriter.FIELD;
import static io.morphweave.runtime.internal.ClassFileWriter.INVOKESPECIAL;
import static io.morphweave.runtime.internal.ClassFileWriter.METHOD;
import static java.lang.invoke.MethodType.methodType;

import io.morphweave.runtime.internal.Casts;
import io.morphweave.runtime.internal.ClassFileWriter;
import io.morphweave.runtime.internal.ClassFileWriter.Bytes;
import io.morphweave.runtime.internal.ReflectedMethods;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;

/** Writes a subclass of {@link View} whose method number {@code i} calls {@code viewMethods[i]}. */
final class ViewClassFile {
    static final MethodType CONSTRUCTOR = methodType(void.class, Object.class, MethodHandle[].class);

    private static final int FINAL_SYNTHETIC_CLASS = 0x1030;

    private static final int SIPUSH = 0x11;
    private static final int AALOAD = 0x32;
    private static final int GETFIELD = 0xB4;
    private static final int INVOKEVIRTUAL = 0xB6;
    private static final int INVOKESTATIC = 0xB8;

    private final ClassFileWriter file;

    private ViewClassFile(ClassFileWriter file) {
        this.file = file;
    }

    static byte[] write(Lookup caller, Class<?> type, List<Method> methods)
            throws IOException, ReflectiveOperationException {
        String name = caller.lookupClass().getName() + "$$View";
        ViewClassFile view =
                new ViewClassFile(new ClassFileWriter(FINAL_SYNTHETIC_CLASS, name, View.class, List.of(type)));
        view.constructor();
        for (int i = 0; i < methods.size(); i++) {
            view.forwarder(caller, methods.get(i), i);
        }
        return view.file.toByteArray();
    }

    /** Erased, because the JVM checks access to the classes in the type of a handle's call. */
    static MethodType typeOfTarget(Method method) {
        return ReflectedMethods.typeOf(method).erase().insertParameterTypes(0, Object.class);
    }

    private void constructor() throws IOException {
        Bytes code = new Bytes();
        code.write(ALOAD_0);
        code.loadParameters(CONSTRUCTOR.descriptorString());
        code.op(INVOKESPECIAL, file.member(METHOD, View.class.getName(), "<init>", CONSTRUCTOR.descriptorString()));
        file.method(0, "<init>", CONSTRUCTOR.descriptorString(), code);
    }

    private void forwarder(Lookup caller, Method method, int index) throws IOException, ReflectiveOperationException {
        MethodType type = ReflectedMethods.typeOf(method);
        Class<?> result = type.returnType();
        Bytes code = new Bytes();
        code.write(ALOAD_0);
        code.op(
                GETFIELD,
                file.member(FIELD, View.class.getName(), "viewMethods", MethodHandle[].class.descriptorString()));
        code.op(SIPUSH, index);
        code.write(AALOAD);
        code.write(ALOAD_0);
        code.loadParameters(type.descriptorString());
        String target = typeOfTarget(method).descriptorString();
        code.op(INVOKEVIRTUAL, file.member(METHOD, MethodHandle.class.getName(), "invokeExact", target));
        if (!result.isPrimitive()) {
            cast(caller, result, code);
        }
        file.method(0, method.getName(), type.descriptorString(), code);
    }

    private void cast(Lookup caller, Class<?> type, Bytes code) throws IOException, ReflectiveOperationException {
        Class<?> element = type;
        int dimensions = 0;
        for (; element.isArray(); dimensions++) {
            element = element.getComponentType();
        }
        if ((element.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || element.getPackageName().equals(caller.lookupClass().getPackageName())) {
            code.op(CHECKCAST, file.classNamed(type.getName()));
        } else {
            Casts.require(caller, element.getName(), dimensions);
            String descriptor = methodType(type, Object.class).descriptorString();
            code.op(
                    INVOKESTATIC,
                    file.member(METHOD, Casts.casterOf(element.getName(), dimensions), Casts.METHOD, descriptor));
        }
    }
}
