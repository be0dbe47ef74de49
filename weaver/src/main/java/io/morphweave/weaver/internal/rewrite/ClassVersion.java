package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.RawPool;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;

/**
 * Lets a class file from before Java 8 hold woven code. A class from before Java 7 keeps its version, since its own
 * code may rely on the old verifier and on the old rules of the format; the woven code is brought down to it instead.
 */
final class ClassVersion {
    private ClassVersion() {}

    /** Comes before anything notes an offset in the code. */
    static void prepare(ClassFile file, Universe universe) {
        if (isOld(file)) {
            MethodInfo initialiser = file.getStaticInitializer();
            if (initialiser != null) {
                // The JVM takes it as static, whatever its flags.
                initialiser.setAccessFlags(AccessFlag.STATIC | (initialiser.getAccessFlags() & AccessFlag.STRICT));
            }
            if (file.isInterface()) {
                OldInterface.raise(file, universe);
            }
        } else if (file.getMajorVersion() == ClassFile.JAVA_7) {
            file.setMajorVersion(ClassFile.JAVA_8);
            file.setMinorVersion(0);
        }
    }

    /** Comes after all code is written. */
    static void fit(Host host) {
        if (isOld(host.file())) {
            if (host.file().isInterface()) {
                throw ClassBytes.damaged(host.name());
            }
            Backport.apply(host);
        }
    }

    /** Leaves out the constants of replaced instructions: the JVM refuses them even when nothing uses them. */
    static void write(ClassFile file, DataOutputStream out) throws IOException {
        if (!isOld(file)) {
            file.write(out);
            return;
        }
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        file.write(new DataOutputStream(whole));
        RawPool pool = new RawPool(whole.toByteArray());
        for (int index = 1; index < pool.size(); index++) {
            if (pool.tag(index) >= ConstPool.CONST_MethodHandle) {
                pool.blank(index);
            }
        }
        out.write(pool.toBytes());
    }

    private static boolean isOld(ClassFile file) {
        return file.getMajorVersion() < ClassFile.JAVA_7;
    }
}
