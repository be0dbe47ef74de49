package io.morphweave.weaver.internal.bytecode;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.ExceptionTable;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.StackMapTable;
import org.jspecify.annotations.Nullable;

/** Encodes bodies for one class, whose constants and bootstrap methods it only appends to. */
public final class CodeWriter {
    private static final int MAX_U2 = 0xFFFF;

    private final ClassFile file;
    private final String owner;
    private final PoolWriter pool;

    public CodeWriter(ClassFile file) {
        this.file = file;
        this.owner = file.getName().replace('.', '/');
        this.pool = new PoolWriter(file);
    }

    /**
     * The body must have a frame wherever the verifier needs one, whatever the class's version.
     *
     * @throws DiagnosticException if the method or the constant pool passes a limit of the JVM
     */
    public CodeAttribute write(Body body, String name, String descriptor, boolean isStatic) {
        InstructionWriter code = new InstructionWriter(body.instructions(), pool, false);
        byte[] bytes = code.link();
        if (bytes == null) {
            code = new InstructionWriter(body.instructions(), pool, true);
            bytes = code.link();
        }
        int parameterSize = Descriptors.parameterSize(descriptor) + (isStatic ? 0 : 1);
        int locals = Limits.locals(body, parameterSize);
        if (code.length() > MAX_U2) {
            throw tooLarge(name, code.length() + " bytes of code, and the JVM allows " + MAX_U2);
        } else if (bytes == null) {
            throw tooLarge(name, "a branch over more than " + Short.MAX_VALUE + " bytes");
        } else if (parameterSize > Arity.OF_METHOD || locals > MAX_U2) {
            throw tooLarge(name, "more parameters or local variables than the JVM allows");
        }
        for (Instruction instruction : body.instructions()) {
            String excess = Arity.excessOf(instruction, file.getMajorVersion());
            if (excess != null) {
                throw tooLarge(name, excess);
            }
        }
        CodeAttribute attribute =
                new CodeAttribute(file.getConstPool(), Limits.stack(body), locals, bytes, handlers(body, code));
        DebugTables.add(body, code, pool, attribute);
        byte[] frames =
                file.getMajorVersion() < ClassFile.JAVA_6 ? null : frames(body, code, name, descriptor, isStatic);
        if (frames != null) {
            attribute.getAttributes().add(new AttributeInfo(file.getConstPool(), StackMapTable.tag, frames));
        }
        if (file.getConstPool().getSize() > MAX_U2) {
            throw tooLarge(name, "more than the " + MAX_U2 + " constants that the JVM allows a class");
        }
        return attribute;
    }

    /** A method with this body. The caller adds it to the class. */
    public MethodInfo method(int flags, String name, String descriptor, Body body) {
        MethodInfo method = new MethodInfo(file.getConstPool(), name, descriptor);
        method.setAccessFlags(flags);
        method.setCodeAttribute(write(body, name, descriptor, (flags & AccessFlag.STATIC) != 0));
        return method;
    }

    /** The index of the bootstrap method with these constant pool entries. */
    public int bootstrap(int handle, int... arguments) {
        return pool.bootstrap(handle, arguments);
    }

    /** The index of the constant that a field access, a call or an {@code invokedynamic} refers to. */
    public int constantOf(Instruction instruction) {
        return instruction instanceof Instruction.MemberOp member
                ? pool.member(member)
                : pool.indy((Instruction.Indy) instruction);
    }

    /** Keeps new bootstrap methods out of the class, and of its readers' sight, until {@link #flushBootstraps}. */
    public void deferBootstraps() {
        pool.bootstraps().defer();
    }

    public void flushBootstraps() {
        pool.bootstraps().flush();
    }

    private ExceptionTable handlers(Body body, InstructionWriter code) {
        ExceptionTable table = new ExceptionTable(file.getConstPool());
        for (Body.Handler handler : body.handlers()) {
            int start = code.offsetOf(handler.start());
            int end = code.offsetOf(handler.end());
            String type = handler.type();
            if (start < end) {
                table.add(start, end, code.offsetOf(handler.target()), type == null ? 0 : pool.className(type));
            }
        }
        return table;
    }

    private byte @Nullable [] frames(
            Body body, InstructionWriter code, String name, String descriptor, boolean isStatic) {
        FrameWriter frames = null;
        // Of several frames with no code between them, the last is the one that the code relies on.
        Instruction.Frame pending = null;
        for (int i = 0; i < body.instructions().size(); i++) {
            Instruction instruction = body.instructions().get(i);
            if (instruction instanceof Instruction.Frame frame) {
                pending = frame;
            } else if (pending != null && instruction.opcode() != Instruction.NONE) {
                if (frames == null) {
                    frames = new FrameWriter(FrameType.onEntry(owner, name, descriptor, isStatic), pool, code);
                }
                frames.write(code.offsetOf(i), pending);
                pending = null;
            }
        }
        return frames == null ? null : frames.toArray();
    }

    private DiagnosticException tooLarge(String method, String need) {
        return new DiagnosticException(Code.TOO_LARGE, file.getName() + "." + method + " would need " + need);
    }
}
