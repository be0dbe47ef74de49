package io.morphweave.weaver.internal.rewrite;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.BodyOverload;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import javassist.bytecode.StackMapTable;
import org.jspecify.annotations.Nullable;

/**
 * Moves the bodies of a class's advised methods, each to its {@link BodyOverload}, with {@code lambda$m$org} as the
 * bridge to it. A body that can't go there, or had better not, goes untouched to {@code lambda$m$org} itself.
 *
 * <p>The bridge is there even if nothing here calls it. A class that was woven apart may call {@code m$org}, and an
 * earlier runtime that finds no method of that name takes {@code m} to have no advice, and calls it.
 */
final class MovedBodies {
    /** HotSpot compiles no method that is longer. */
    private static final int HUGE_METHOD = 8000;

    private static final String METHOD_SOURCE = "Lorg/junit/jupiter/params/provider/MethodSource";

    private final Host host;
    private final boolean hasTestFactories;
    private final CodeReader reader;

    MovedBodies(Host host) {
        this.host = host;
        this.reader = new CodeReader(host.file());
        this.hasTestFactories = hasTestFactories(host.file());
    }

    /** JUnit looks a static factory of arguments up by its name, and refuses an overloaded one. */
    private static boolean hasTestFactories(ClassFile file) {
        ConstPool pool = file.getConstPool();
        for (int i = 1; i < pool.getSize(); i++) {
            if (pool.getTag(i) == ConstPool.CONST_Utf8 && pool.getUtf8Info(i).startsWith(METHOD_SOURCE)) {
                return true;
            }
        }
        return false;
    }

    /** Returns {@code lambda$m$org}. The caller gives the method new code. */
    MethodInfo move(MethodInfo method) {
        String name = Originals.movedName(method.getName());
        String descriptor = method.getDescriptor();
        BodyOverload overload = BodyOverload.of(host.name(), host.definition().isInterface(), method);
        String marked = BodyOverload.marked(descriptor);
        // A method with a contract holds only checks, and its body is in the overload already.
        CodeAttribute code = host.method(method.getName(), marked) == null ? adapted(method, overload) : null;
        if (code == null) {
            return host.addMethod(overload.flags() | Flags.SYNTHETIC, name, descriptor, method.getCodeAttribute());
        }
        host.addMethod(overload.flags(), method.getName(), marked, code);
        int flags = overload.bridgeFlags();
        host.bypass(name, overload);
        return host.addMethod(flags, name, descriptor, host.encode(overload.bridge(), name, descriptor, flags));
    }

    private @Nullable CodeAttribute adapted(MethodInfo method, BodyOverload overload) {
        boolean isStatic = (method.getAccessFlags() & Flags.STATIC) != 0;
        CodeAttribute before = method.getCodeAttribute();
        if (onlyReturns(before.getCode()) || (isStatic ? hasTestFactories : isAccessor(before.getCode()))) {
            return null;
        }
        int first = overload.firstMarkerSlot();
        if (before.getMaxLocals() == first && overload.hasRoom() && before.getAttribute(StackMapTable.tag) == null) {
            // Nothing needs to make way for the markers.
            before.setMaxLocals(first + BodyOverload.MARKER_SLOTS);
            return before;
        }
        CodeAttribute after;
        try {
            Body body = overload.adapt(reader.read(method));
            if (body == null) {
                return null;
            }
            after = host.encode(body, method.getName(), BodyOverload.marked(method.getDescriptor()), overload.flags());
        } catch (DiagnosticException | IndexOutOfBoundsException | IllegalArgumentException tooLargeOrDamaged) {
            return null;
        }
        if (before.getCodeLength() <= HUGE_METHOD && after.getCodeLength() > HUGE_METHOD) {
            return null;
        }
        // Code without frames does not tell the writer how high its stack is where branches join.
        after.setMaxStack(before.getMaxStack());
        CodeTypeAnnotations.carryToOverload(before, after, first);
        return after;
    }

    /** Such code neither logs nor throws, so no frame shows its name. */
    private static boolean onlyReturns(byte[] code) {
        return code.length == 1 ? opcode(code, 0) == Opcode.RETURN : code.length == 2 && returnsValue(code, 1);
    }

    /** A plain getter or setter neither logs nor throws, and is what programs most often look up by name alone. */
    private static boolean isAccessor(byte[] code) {
        boolean gets = code.length == 5 && opcode(code, 1) == Opcode.GETFIELD && returnsValue(code, 4);
        boolean sets = code.length == 6
                && opcode(code, 1) >= Opcode.ILOAD_0
                && opcode(code, 1) <= Opcode.ALOAD_3
                && opcode(code, 2) == Opcode.PUTFIELD;
        return (gets || sets) && opcode(code, 0) == Opcode.ALOAD_0;
    }

    private static boolean returnsValue(byte[] code, int at) {
        return opcode(code, at) >= Opcode.IRETURN && opcode(code, at) <= Opcode.ARETURN;
    }

    private static int opcode(byte[] code, int at) {
        return Byte.toUnsignedInt(code[at]);
    }
}
