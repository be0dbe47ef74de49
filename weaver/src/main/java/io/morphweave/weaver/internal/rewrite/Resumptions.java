package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Coroutines;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.plan.AdvisedMethod;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Tells the resumption of a Kotlin coroutine from a call, so that it can pass advice by. Kotlin resumes a suspend
 * function by calling it again with placeholders and its own continuation, in whose label it has set the sign bit. It
 * resumes a suspend lambda by running its body again, with a label other than 0.
 */
final class Resumptions {
    private static final Instruction SIGN_BIT = new Instruction.Ldc(new PoolConstant.Literal(Integer.MIN_VALUE));

    private final ClassDef host;
    private final byte[] original;
    private final Function<String, byte @Nullable []> classBytes;
    private final Map<String, ClassFile> files = new HashMap<>();

    /** @param original the host as it was compiled */
    Resumptions(ClassDef host, byte[] original, Function<String, byte @Nullable []> classBytes) {
        this.host = host;
        this.original = original;
        this.classBytes = classBytes;
    }

    /**
     * How a method knows that it is being resumed.
     *
     * @param label reads the state of the coroutine
     * @param isLambda whether that state lies in the receiver, and not in the last parameter
     */
    record Test(Instruction.MemberOp label, boolean isLambda) {
        /** The code of a method of the host that passes a resumption on to one like it, and a call to another. */
        Assembler dispatch(Host host, int flags, MethodInfo onResumption, MethodInfo onCall) {
            String descriptor = onCall.getDescriptor();
            boolean isStatic = (flags & Flags.STATIC) != 0;
            List<FrameType> locals = FrameType.onEntry(host.name(), onCall.getName(), descriptor, isStatic);
            Instruction.Label isCall = new Instruction.Label();
            Assembler code = new Assembler();
            if (isLambda) {
                code.load(Descriptors.OBJECT, 0);
            } else {
                code.load(Descriptors.OBJECT, locals.size() - 1);
                code.type(Opcode.INSTANCEOF, label.owner());
                code.add(new Instruction.Jump(Opcode.IFEQ, isCall));
                code.load(Descriptors.OBJECT, locals.size() - 1);
                code.type(Opcode.CHECKCAST, label.owner());
            }
            code.add(label);
            if (!isLambda) {
                code.add(SIGN_BIT);
                code.op(Opcode.IAND);
            }
            code.add(new Instruction.Jump(Opcode.IFEQ, isCall));
            passOn(host.call(flags, onResumption.getName(), descriptor), code);
            code.add(isCall);
            code.add(new Instruction.Frame(locals, List.of()));
            passOn(host.call(flags, onCall.getName(), descriptor), code);
            return code;
        }

        private static void passOn(Instruction.MemberOp call, Assembler code) {
            if (!call.isStatic()) {
                code.load(Descriptors.OBJECT, 0);
            }
            code.loadParameters(call.descriptor(), call.isStatic() ? 0 : 1);
            code.add(call);
            code.returnValue(Descriptors.result(call.descriptor()));
        }
    }

    /** Null if the method's advice is to run whenever the method does. */
    @Nullable
    Test of(AdvisedMethod advised) {
        Member method = advised.method();
        if (!Coroutines.isInvokeSuspend(method.name(), method.descriptor()) || !Coroutines.isLambda(host)) {
            return ofFunction(method.name(), method.descriptor());
        } else if (advised.advice().stream().allMatch(Resumptions::asksForThem)) {
            return null;
        }
        // It reads its label before any captured value.
        for (Instruction instruction : codeOf(host.name(), method.name(), method.descriptor())) {
            if (instruction instanceof Instruction.MemberOp label
                    && label.opcode() == Opcode.GETFIELD
                    && label.owner().equals(host.name())
                    && label.descriptor().equals("I")) {
                return new Test(label, true);
            }
        }
        return null;
    }

    /** Whether the advice names the method that resumes, and so is meant for each step. */
    static boolean asksForThem(Match advice) {
        return advice.declaration().name().equals(Name.fixed(Coroutines.INVOKE_SUSPEND));
    }

    /** For a method of the host; null if there is none, or no resumption passes through it. */
    @Nullable
    Test ofFunction(String name, String descriptor) {
        if (!Coroutines.isSuspend(descriptor)) {
            return null;
        }
        List<Instruction> code = codeOf(host.name(), name, descriptor);
        Test own = in(code);
        if (own != null) {
            return own;
        }
        // A function in a part of a multi-file class is resumed through the facade.
        for (Instruction instruction : code) {
            if (instruction instanceof Instruction.MemberOp call
                    && call.isStatic()
                    && call.owner().startsWith(host.name() + "__")
                    && call.name().equals(name)
                    && call.descriptor().equals(descriptor)) {
                return in(codeOf(call.owner(), name, descriptor));
            }
        }
        return null;
    }

    /** Goes by the function's own test, since an obfuscator changes the names. A woven function shows the same test. */
    private static @Nullable Test in(List<Instruction> code) {
        String continuation = null;
        for (int i = 0; i + 2 < code.size(); i++) {
            if (continuation == null && code.get(i) instanceof Instruction.TypeOp test) {
                continuation = test.opcode() == Opcode.INSTANCEOF ? test.name() : null;
            } else if (code.get(i) instanceof Instruction.MemberOp label
                    && label.opcode() == Opcode.GETFIELD
                    && label.owner().equals(continuation)
                    && code.get(i + 1).equals(SIGN_BIT)
                    && code.get(i + 2).opcode() == Opcode.IAND) {
                return new Test(label, false);
            }
        }
        return null;
    }

    private List<Instruction> codeOf(String owner, String name, String descriptor) {
        ClassFile file = fileOf(owner);
        if (file != null) {
            for (MethodInfo method : file.getMethods()) {
                if (method.getName().equals(name)
                        && method.getDescriptor().equals(descriptor)
                        && method.getCodeAttribute() != null) {
                    return new CodeReader(file).read(method).instructions();
                }
            }
        }
        return List.of();
    }

    private @Nullable ClassFile fileOf(String name) {
        ClassFile file = files.get(name);
        if (file == null) {
            byte[] bytes = name.equals(host.name()) ? original : classBytes.apply(name);
            if (bytes != null) {
                Undo undo = Undo.read(name, bytes);
                byte[] restored = undo == null ? null : undo.restore(bytes);
                file = ClassBytes.parse(name, restored == null ? bytes : restored);
                files.put(name, file);
            }
        }
        return file;
    }
}
