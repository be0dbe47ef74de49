package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.PoolConstant.Bootstrap;
import io.morphweave.weaver.internal.bytecode.PoolConstant.Handle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javassist.bytecode.BootstrapMethodsAttribute.BootstrapMethod;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;

/** Turns the entries of a class's constant pool into symbols. */
public final class PoolReader {
    private final ConstPool pool;
    private final BootstrapTable bootstraps;

    public PoolReader(ClassFile file) {
        pool = file.getConstPool();
        bootstraps = new BootstrapTable(file);
    }

    String text(int index) {
        return pool.getUtf8Info(index);
    }

    String className(int index) {
        return pool.getClassInfo(index).replace('.', '/');
    }

    public Instruction.MemberOp member(int opcode, int index) {
        int nameAndType = pool.getMemberNameAndType(index);
        return new Instruction.MemberOp(
                opcode,
                className(pool.getMemberClass(index)),
                name(nameAndType),
                descriptor(nameAndType),
                pool.getTag(index) == ConstPool.CONST_InterfaceMethodref);
    }

    public Instruction.Indy indy(int index) {
        int nameAndType = pool.getInvokeDynamicNameAndType(index);
        return new Instruction.Indy(
                name(nameAndType), descriptor(nameAndType), bootstrap(pool.getInvokeDynamicBootstrap(index)));
    }

    PoolConstant constant(int index) {
        return switch (pool.getTag(index)) {
            case ConstPool.CONST_Class -> new PoolConstant.ClassRef(className(index));
            case ConstPool.CONST_MethodType -> new PoolConstant.MethodType(text(pool.getMethodTypeInfo(index)));
            case ConstPool.CONST_MethodHandle -> handle(index);
            case ConstPool.CONST_Dynamic -> {
                int nameAndType = pool.getDynamicNameAndType(index);
                yield new PoolConstant.Dynamic(
                        name(nameAndType), descriptor(nameAndType), bootstrap(pool.getDynamicBootstrap(index)));
            }
            default ->
                new PoolConstant.Literal(Objects.requireNonNull(pool.getLdcValue(index), "not a loadable constant"));
        };
    }

    private Handle handle(int index) {
        Instruction.MemberOp target = member(Instruction.NONE, pool.getMethodHandleIndex(index));
        return new Handle(
                pool.getMethodHandleKind(index),
                target.owner(),
                target.name(),
                target.descriptor(),
                target.isInterface());
    }

    private Bootstrap bootstrap(int index) {
        List<PoolConstant> arguments = new ArrayList<>();
        BootstrapMethod method = bootstraps.get(index);
        for (int argument : method.arguments) {
            arguments.add(constant(argument));
        }
        Bootstrap bootstrap = new Bootstrap(handle(method.methodRef), arguments);
        return bootstrap.method().owner().equals(IntersectionSite.RUNTIME_FACTORY)
                ? IntersectionSite.asWritten(bootstrap)
                : bootstrap;
    }

    private String name(int nameAndType) {
        return text(pool.getNameAndTypeName(nameAndType));
    }

    private String descriptor(int nameAndType) {
        return text(pool.getNameAndTypeDescriptor(nameAndType));
    }
}
