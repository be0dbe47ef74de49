package io.morphweave.runtime.internal.dynamic;

import static java.lang.invoke.MethodType.methodType;

import io.morphweave.runtime.internal.Casts;
import io.morphweave.runtime.internal.ReflectedMethods;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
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

    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int NAME_AND_TYPE = 12;

    private static final int SIPUSH = 0x11;
    private static final int ILOAD = 0x15;
    private static final int ALOAD_0 = 0x2A;
    private static final int AALOAD = 0x32;
    private static final int IRETURN = 0xAC;
    private static final int RETURN = 0xB1;
    private static final int GETFIELD = 0xB4;
    private static final int INVOKEVIRTUAL = 0xB6;
    private static final int INVOKESPECIAL = 0xB7;
    private static final int INVOKESTATIC = 0xB8;
    private static final int CHECKCAST = 0xC0;

    private final Bytes pool = new Bytes();
    private final Bytes body = new Bytes();
    private int constants = 1;

    private ViewClassFile() {}

    static byte[] write(Lookup caller, Class<?> type, List<Method> methods)
            throws IOException, ReflectiveOperationException {
        ViewClassFile file = new ViewClassFile();
        int own = file.classNamed(caller.lookupClass().getName() + "$$View");
        // A final synthetic class with one interface and no fields.
        file.body.shorts(0x1030, own, file.classNamed(View.class.getName()), 1, file.classNamed(type.getName()), 0);
        file.body.shorts(methods.size() + 1);
        file.constructor();
        for (int i = 0; i < methods.size(); i++) {
            file.forwarder(caller, methods.get(i), i);
        }
        file.body.shorts(0);

        Bytes all = new Bytes();
        all.shorts(0xCAFE, 0xBABE, 0, 52, file.constants);
        file.pool.writeTo(all);
        file.body.writeTo(all);
        return all.toByteArray();
    }

    /** Erased, because the JVM checks access to the classes in the type of a handle's call. */
    static MethodType typeOfTarget(Method method) {
        return ReflectedMethods.typeOf(method).erase().insertParameterTypes(0, Object.class);
    }

    private void constructor() throws IOException {
        Bytes code = new Bytes();
        code.write(ALOAD_0);
        int slots = load(CONSTRUCTOR, code);
        code.op(INVOKESPECIAL, member(METHOD, View.class.getName(), "<init>", CONSTRUCTOR.descriptorString()));
        code.write(RETURN);
        method("<init>", CONSTRUCTOR, slots, code);
    }

    private void forwarder(Lookup caller, Method method, int index) throws IOException, ReflectiveOperationException {
        MethodType type = ReflectedMethods.typeOf(method);
        Class<?> result = type.returnType();
        Bytes code = new Bytes();
        code.write(ALOAD_0);
        code.op(GETFIELD, member(FIELD, View.class.getName(), "viewMethods", MethodHandle[].class.descriptorString()));
        code.op(SIPUSH, index);
        code.write(AALOAD);
        code.write(ALOAD_0);
        int slots = load(type, code);
        String target = typeOfTarget(method).descriptorString();
        code.op(INVOKEVIRTUAL, member(METHOD, MethodHandle.class.getName(), "invokeExact", target));
        if (!result.isPrimitive()) {
            cast(caller, result, code);
        }
        code.write(result == void.class ? RETURN : IRETURN + opcodeOffset(result));
        method(method.getName(), type, slots, code);
    }

    private void cast(Lookup caller, Class<?> type, Bytes code) throws IOException, ReflectiveOperationException {
        Class<?> element = type;
        int dimensions = 0;
        for (; element.isArray(); dimensions++) {
            element = element.getComponentType();
        }
        if ((element.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || element.getPackageName().equals(caller.lookupClass().getPackageName())) {
            code.op(CHECKCAST, classNamed(type.getName()));
        } else {
            Casts.require(caller, element.getName(), dimensions);
            String descriptor = methodType(type, Object.class).descriptorString();
            code.op(
                    INVOKESTATIC,
                    member(METHOD, Casts.casterOf(element.getName(), dimensions), Casts.METHOD, descriptor));
        }
    }

    /** Loads the parameters, and gives the number of local slots. */
    private static int load(MethodType type, Bytes code) {
        int slot = 1;
        for (Class<?> parameter : type.parameterList()) {
            code.write(ILOAD + opcodeOffset(parameter));
            code.write(slot);
            slot += parameter == long.class || parameter == double.class ? 2 : 1;
        }
        return slot;
    }

    /** The JVM orders its typed instructions int, long, float, double, reference. */
    private static int opcodeOffset(Class<?> type) {
        return type.isPrimitive() ? "JFD".indexOf(type.descriptorString()) + 1 : 4;
    }

    /** A public method whose one attribute is its code, which has no branch and so needs no frames. */
    private void method(String name, MethodType type, int slots, Bytes code) throws IOException {
        body.shorts(Modifier.PUBLIC, text(name), text(type.descriptorString()), 1);
        body.shorts(text("Code"), 0, code.size() + 12, slots + 2, slots, 0, code.size());
        code.writeTo(body);
        body.shorts(0, 0);
    }

    private int member(int tag, String owner, String name, String descriptor) throws IOException {
        return constant(tag, classNamed(owner), constant(NAME_AND_TYPE, text(name), text(descriptor)));
    }

    private int classNamed(String binaryName) throws IOException {
        return constant(CLASS, text(binaryName.replace('.', '/')));
    }

    private int text(String text) throws IOException {
        pool.write(UTF8);
        new DataOutputStream(pool).writeUTF(text);
        return constants++;
    }

    private int constant(int tag, int... parts) {
        pool.write(tag);
        pool.shorts(parts);
        return constants++;
    }

    private static final class Bytes extends ByteArrayOutputStream {
        void op(int opcode, int operand) {
            write(opcode);
            shorts(operand);
        }

        void shorts(int... values) {
            for (int value : values) {
                write(value >> 8);
                write(value);
            }
        }
    }
}
