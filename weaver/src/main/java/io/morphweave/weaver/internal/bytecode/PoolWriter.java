package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.PoolConstant.Bootstrap;
import io.morphweave.weaver.internal.bytecode.PoolConstant.Handle;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;

/** Appends symbols to a class's constant pool and bootstrap methods, reusing what is there. */
final class PoolWriter {
    private final ConstPool pool;
    private final Map<String, Integer> classes = new HashMap<>();
    /** By identity: every copy of a template holds the very same instructions. */
    private final IdentityHashMap<Instruction.MemberOp, Integer> members = new IdentityHashMap<>();

    private final BootstrapTable bootstraps;

    PoolWriter(ClassFile file) {
        this.pool = file.getConstPool();
        this.bootstraps = new BootstrapTable(file);
    }

    int text(String text) {
        return pool.addUtf8Info(text);
    }

    int className(String name) {
        Integer index = classes.get(name);
        if (index == null) {
            index = pool.addClassInfo(name);
            classes.put(name, index);
        }
        return index;
    }

    int member(Instruction.MemberOp use) {
        Integer index = members.get(use);
        if (index == null) {
            index = member(use.owner(), use.name(), use.descriptor(), use.isInterface());
            members.put(use, index);
        }
        return index;
    }

    private int member(String owner, String name, String descriptor, boolean isInterface) {
        int ownerIndex = className(owner);
        int nameAndType = pool.addNameAndTypeInfo(name, descriptor);
        if (descriptor.charAt(0) != '(') {
            return pool.addFieldrefInfo(ownerIndex, nameAndType);
        }
        return isInterface
                ? pool.addInterfaceMethodrefInfo(ownerIndex, nameAndType)
                : pool.addMethodrefInfo(ownerIndex, nameAndType);
    }

    int indy(Instruction.Indy indy) {
        return pool.addInvokeDynamicInfo(
                bootstrap(indy.bootstrap()), pool.addNameAndTypeInfo(indy.name(), indy.descriptor()));
    }

    int constant(PoolConstant constant) {
        if (constant instanceof PoolConstant.Literal literal) {
            return literal(literal.value());
        } else if (constant instanceof PoolConstant.ClassRef type) {
            return className(type.name());
        } else if (constant instanceof PoolConstant.MethodType type) {
            return pool.addMethodTypeInfo(text(type.descriptor()));
        } else if (constant instanceof Handle handle) {
            return pool.addMethodHandleInfo(
                    handle.kind(), member(handle.owner(), handle.name(), handle.descriptor(), handle.isInterface()));
        }
        PoolConstant.Dynamic dynamic = (PoolConstant.Dynamic) constant;
        return pool.addDynamicInfo(
                bootstrap(dynamic.bootstrap()), pool.addNameAndTypeInfo(dynamic.name(), dynamic.descriptor()));
    }

    BootstrapTable bootstraps() {
        return bootstraps;
    }

    int bootstrap(int handle, int[] arguments) {
        return bootstraps.indexOf(handle, arguments);
    }

    private int bootstrap(Bootstrap bootstrap) {
        int[] arguments = new int[bootstrap.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = constant(bootstrap.arguments().get(i));
        }
        return bootstrap(constant(bootstrap.method()), arguments);
    }

    private int literal(Object value) {
        if (value instanceof Integer number) {
            return pool.addIntegerInfo(number);
        } else if (value instanceof Long number) {
            return pool.addLongInfo(number);
        } else if (value instanceof Float number) {
            return pool.addFloatInfo(number);
        } else if (value instanceof Double number) {
            return pool.addDoubleInfo(number);
        }
        return pool.addStringInfo((String) value);
    }
}
