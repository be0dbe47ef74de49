package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import javassist.bytecode.StackMapTable;

/** Lets a class file from before Java 8 hold woven code, where that can be done without new frames. */
final class ClassVersion {
    private ClassVersion() {}

    static void raiseIfSafe(ClassFile file) {
        int version = file.getMajorVersion();
        if (version >= ClassFile.JAVA_8 || (version < ClassFile.JAVA_6 && !file.isInterface())) {
            return;
        }
        CodeReader reader = new CodeReader(file);
        for (MethodInfo method : file.getMethods()) {
            if (method.getCodeAttribute() != null && lacksFrames(reader, method)) {
                return;
            }
        }
        file.setMajorVersion(ClassFile.JAVA_8);
        file.setMinorVersion(0);
        if (file.isInterface()) {
            // Old compilers wrote flags that the newer format forbids.
            file.setAccessFlags((file.getAccessFlags() | AccessFlag.ABSTRACT) & ~AccessFlag.SUPER);
        }
    }

    static void requireFit(ClassFile file) {
        if (file.getMajorVersion() >= ClassFile.JAVA_8) {
            return;
        }
        CodeReader reader = new CodeReader(file);
        for (MethodInfo method : file.getMethods()) {
            if (method.getCodeAttribute() != null) {
                if (file.isInterface() && !method.isStaticInitializer()) {
                    throw tooOld(file);
                }
                reader.read(method).instructions().forEach(instruction -> admit(instruction, file));
            }
        }
    }

    private static void admit(Instruction instruction, ClassFile file) {
        if (instruction instanceof Instruction.Indy
                || (instruction instanceof Instruction.MemberOp call
                        && call.isInterface()
                        && call.opcode() != Opcode.INVOKEINTERFACE)) {
            throw tooOld(file);
        }
        if (instruction instanceof Instruction.Ldc ldc
                && ldc.constant() instanceof PoolConstant.ClassRef
                && file.getMajorVersion() < ClassFile.JAVA_5) {
            file.setMajorVersion(ClassFile.JAVA_5);
            file.setMinorVersion(0);
        }
    }

    private static boolean lacksFrames(CodeReader reader, MethodInfo method) {
        if (method.getCodeAttribute().getAttribute(StackMapTable.tag) != null) {
            return false;
        }
        Body body = reader.read(method);
        return !body.handlers().isEmpty()
                || body.instructions().stream()
                        .anyMatch(each -> each instanceof Instruction.Jump || each instanceof Instruction.Switch);
    }

    private static DiagnosticException tooOld(ClassFile file) {
        String message = file.getName() + " has class file version " + file.getMajorVersion()
                + ", and the code to weave into it needs that of Java 8";
        return new DiagnosticException(Diagnostic.error(Code.UNSUPPORTED, null, message)
                .withFix("compile it for Java 8 or later, or exclude it"));
    }
}
