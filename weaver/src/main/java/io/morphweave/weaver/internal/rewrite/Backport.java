package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.template.ForeignCast;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.BootstrapMethodsAttribute;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/**
 * Replaces the instructions of woven code that a class file from before Java 7 may not hold. A call that the JVM would
 * link goes through a method handle, which a static field keeps from its first use on.
 */
final class Backport {
    private static final String RUNTIME = "io/morphweave/runtime/internal/Backports";
    private static final String HANDLE_CLASS = "java/lang/invoke/MethodHandle";
    private static final String HANDLE = "L" + HANDLE_CLASS + ";";
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";
    private static final String STRING = "Ljava/lang/String;";
    private static final String CLASS = "Ljava/lang/Class;";
    private static final int HIDDEN = Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC;
    /** The most stack that a replacement needs above what the instruction did. */
    private static final int EXTRA_STACK = 4;

    private final Host host;
    private final boolean hasClassLiterals;
    private int links;

    private Backport(Host host) {
        this.host = host;
        this.hasClassLiterals = host.file().getMajorVersion() >= ClassFile.JAVA_5;
    }

    static void apply(Host host) {
        ClassFile file = host.file();
        Backport backport = new Backport(host);
        CodeReader reader = new CodeReader(file);
        for (MethodInfo method : List.copyOf(file.getMethods())) {
            if (method.getCodeAttribute() != null) {
                backport.apply(method, reader.read(method));
            }
        }
        file.removeAttribute(BootstrapMethodsAttribute.tag);
    }

    private void apply(MethodInfo method, Body body) {
        Assembler code = new Assembler();
        for (Instruction instruction : body.instructions()) {
            if (instruction instanceof Instruction.Ldc ldc) {
                push(ldc, code);
            } else if (instruction instanceof Instruction.Indy indy) {
                callThrough(siteOf(indy), indy.descriptor(), code);
            } else if (instruction instanceof Instruction.MemberOp call
                    && call.isInterface()
                    && call.opcode() != Opcode.INVOKEINTERFACE) {
                callThrough(handleOf(call), call.asStatic(host.name()), code);
            } else {
                code.add(instruction);
            }
        }
        if (!isSame(code.body().instructions(), body.instructions())) {
            Body lowered = new Body(code.body().instructions(), body.handlers(), body.variables());
            CodeAttribute after =
                    host.encode(lowered, method.getName(), method.getDescriptor(), method.getAccessFlags());
            // Code without frames does not tell the writer how high its stack is where branches join.
            after.setMaxStack(method.getCodeAttribute().getMaxStack() + EXTRA_STACK);
            Host.replaceCode(method, after);
        }
    }

    @SuppressWarnings("ReferenceEquality") // What is not replaced is passed on as it is.
    private static boolean isSame(List<Instruction> one, List<Instruction> other) {
        for (int i = 0; i < other.size(); i++) {
            if (one.get(i) != other.get(i)) {
                return false;
            }
        }
        return true;
    }

    /** The helper names no class, so that reflection on the host loads none for it. */
    private void callThrough(Assembler link, String descriptor, Assembler caller) {
        List<String> parameters = new ArrayList<>();
        for (String parameter : Descriptors.parameters(descriptor)) {
            parameters.add(erase(parameter));
        }
        String result = Descriptors.result(descriptor);
        caller.add(addHelper(link, Descriptors.method(parameters, erase(result))));
        if (!host.canAccess(result)) {
            ForeignCast.emit(result, caller);
        } else if (Descriptors.isReference(result)) {
            caller.unbox(result);
        }
    }

    private static String erase(String type) {
        return Descriptors.isReference(type) ? Descriptors.OBJECT : type;
    }

    private Instruction addHelper(Assembler link, String descriptor) {
        String name;
        do {
            name = "$link" + links++;
        } while (host.hasField(name) || host.method(name, descriptor) != null);
        host.addField(HIDDEN, name, HANDLE, null);
        Instruction.Label linked = new Instruction.Label();
        Assembler code = new Assembler();
        code.member(Opcode.GETSTATIC, host.name(), name, HANDLE);
        code.op(Opcode.DUP);
        code.add(new Instruction.Jump(Opcode.IFNONNULL, linked));
        code.op(Opcode.POP);
        code.body().instructions().addAll(link.body().instructions());
        code.member(Opcode.INVOKESTATIC, RUNTIME, "erased", "(" + HANDLE + ")" + HANDLE);
        code.op(Opcode.DUP);
        code.member(Opcode.PUTSTATIC, host.name(), name, HANDLE);
        code.add(linked);
        code.add(new Instruction.Frame(
                FrameType.onEntry(host.name(), name, descriptor, true), List.of(FrameType.of(HANDLE))));
        code.loadParameters(descriptor, 0);
        code.member(Opcode.INVOKEVIRTUAL, HANDLE_CLASS, "invokeExact", descriptor);
        code.returnValue(Descriptors.result(descriptor));
        host.addMethod(HIDDEN, name, descriptor, code);
        return host.call(HIDDEN, name, descriptor);
    }

    private Assembler handleOf(Instruction.MemberOp call) {
        int kind = call.isStatic() ? ConstPool.REF_invokeStatic : ConstPool.REF_invokeSpecial;
        Assembler code = new Assembler();
        push(new PoolConstant.Handle(kind, call.owner(), call.name(), call.descriptor(), true), code);
        return code;
    }

    private Assembler siteOf(Instruction.Indy indy) {
        List<PoolConstant> arguments = new ArrayList<>();
        arguments.add(new PoolConstant.Literal(indy.name()));
        arguments.add(new PoolConstant.MethodType(indy.descriptor()));
        arguments.addAll(indy.bootstrap().arguments());
        Assembler code = new Assembler();
        push(indy.bootstrap().method(), code);
        code.push(1 + arguments.size());
        code.newArray(Descriptors.OBJECT);
        for (int i = 0; i <= arguments.size(); i++) {
            code.op(Opcode.DUP);
            code.push(i);
            if (i == 0) {
                pushLookup(code);
            } else {
                pushBoxed(arguments.get(i - 1), code);
            }
            code.op(Opcode.AASTORE);
        }
        code.member(Opcode.INVOKESTATIC, RUNTIME, "site", "(" + HANDLE + "[" + Descriptors.OBJECT + ")" + HANDLE);
        return code;
    }

    private void pushBoxed(PoolConstant constant, Assembler code) {
        push(constant, code);
        code.box(constant.type());
    }

    private void push(PoolConstant constant, Assembler code) {
        push(new Instruction.Ldc(constant), code);
    }

    private void push(Instruction.Ldc ldc, Assembler code) {
        if (ldc.constant() instanceof PoolConstant.ClassRef type && !hasClassLiterals) {
            // An empty array resolves its class as a literal does, and does not initialise it.
            code.push(0);
            code.type(Opcode.ANEWARRAY, type.name());
            code.member(Opcode.INVOKEVIRTUAL, "java/lang/Object", "getClass", "()" + CLASS);
            code.member(Opcode.INVOKEVIRTUAL, "java/lang/Class", "getComponentType", "()" + CLASS);
        } else if (ldc.constant() instanceof PoolConstant.MethodType type) {
            pushLookup(code);
            code.push(type.descriptor());
            code.member(Opcode.INVOKESTATIC, RUNTIME, "type", "(" + LOOKUP + STRING + ")" + type.type());
        } else if (ldc.constant() instanceof PoolConstant.Handle handle) {
            pushLookup(code);
            code.push(handle.kind());
            push(new PoolConstant.ClassRef(handle.owner()), code);
            code.push(handle.name());
            code.push(handle.descriptor());
            code.member(
                    Opcode.INVOKESTATIC,
                    RUNTIME,
                    "handle",
                    "(" + LOOKUP + "I" + CLASS + STRING + STRING + ")" + HANDLE);
        } else {
            code.add(ldc);
        }
    }

    private static void pushLookup(Assembler code) {
        code.member(Opcode.INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + LOOKUP);
    }
}
