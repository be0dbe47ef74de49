package io.morphweave.it.guarantee.oracle;

import io.morphweave.it.guarantee.Weave;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeIterator;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/** Finds the method that holds a declaration's body, by the constant that the body logs. */
final class Carriers {
    private final List<ClassFile> files;

    Carriers(Weave weave, String host) {
        files = weave.holdersOf(host).stream()
                .map(weave.classes()::get)
                .map(Carriers::read)
                .toList();
    }

    private static ClassFile read(byte[] woven) {
        try {
            return new ClassFile(new java.io.DataInputStream(new java.io.ByteArrayInputStream(woven)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The method's name in the class file, which may have a suffix. */
    Optional<String> of(Promise promise) {
        return files.stream()
                .flatMap(file -> file.getMethods().stream())
                .filter(method -> promise.mayBeCalled(method.getName())
                        && method.getDescriptor().equals(promise.signature().methodDescriptor())
                        && method.getCodeAttribute() != null
                        && runs(method, promise))
                .map(MethodInfo::getName)
                .findFirst();
    }

    /** A body that the host can't hold, as it has a type that the host can't name, is called in its aspect. */
    private static boolean runs(MethodInfo method, Promise promise) {
        ConstPool pool = method.getConstPool();
        CodeIterator code = method.getCodeAttribute().iterator();
        try {
            while (code.hasNext()) {
                int at = code.next();
                if (code.byteAt(at) == Opcode.INVOKESTATIC && isTemplate(pool, code.u16bitAt(at + 1), promise)) {
                    return true;
                }
                int index = switch (code.byteAt(at)) {
                    case Opcode.LDC -> code.byteAt(at + 1);
                    case Opcode.LDC_W -> code.u16bitAt(at + 1);
                    default -> 0;
                };
                if (index != 0 && promise.mark().equals(pool.getLdcValue(index))) {
                    return true;
                }
            }
            return false;
        } catch (BadBytecode e) {
            throw new Broken(pool.getClassName() + "." + method + " can't be read", e);
        }
    }

    private static boolean isTemplate(ConstPool pool, int method, Promise promise) {
        return pool.getTag(method) == ConstPool.CONST_Methodref
                && pool.getMethodrefClassName(method)
                        .equals(promise.rule().aspect().name().replace('/', '.'))
                && pool.getMethodrefName(method)
                        .equals(promise.rule().declaration().template());
    }
}
