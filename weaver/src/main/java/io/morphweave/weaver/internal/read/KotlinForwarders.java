package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import java.util.Set;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Tells the forwarders that kotlinc writes from the functions that a person wrote. */
final class KotlinForwarders {
    private static final String DEFAULT_IMPLS = "$DefaultImpls";
    private static final String DEFAULT = "$default";

    /** A data class generates these with no lines, and they call their namesakes on its properties. */
    private static final Set<String> OF_DATA = Set.of("equals", "hashCode", "toString");

    private final ForeignClass type;
    private final String name;
    private final KotlinMetadata metadata;

    KotlinForwarders(ForeignClass type) {
        this.type = type;
        this.name = type.raw().name();
        this.metadata = new KotlinMetadata(type.raw());
    }

    /** The call that the method stands for; null if it is no forwarder. */
    @Nullable
    MemberOp callOf(RawMember method) {
        if (method.is(Flags.ABSTRACT)) {
            // Without JVM default methods, the body of an interface's function is a static method beside it.
            return (type.raw().flags() & Flags.INTERFACE) == 0
                    ? null
                    : ForeignClass.withReceiver(name + DEFAULT_IMPLS, name, method.name(), method.descriptor());
        }
        MethodCode code = type.code(method);
        MemberOp call = code.onlyCall();
        if (call == null) {
            return null;
        }
        boolean isForwarder;
        if (call.name().equals(method.name() + DEFAULT)) {
            isForwarder = isOverload(method);
        } else if (call.name().equals("access$" + method.name() + "$jd")) {
            isForwarder = name.endsWith(DEFAULT_IMPLS) && isBodyElsewhere(method);
        } else {
            isForwarder = KotlinMetadata.sourceName(call.name()).equals(KotlinMetadata.sourceName(method.name()))
                    && (isDelegation(method, code)
                            || isStaticOfCompanion(method, code, call)
                            || isOfValueClass(method, call)
                            || isInherited(method, call)
                            || metadata.isFacade());
        }
        return isForwarder ? call : null;
    }

    /** Every overload has the annotation, but only the written one is what the default arguments lead to. */
    private boolean isOverload(RawMember method) {
        return method.attributes().annotation("kotlin/jvm/JvmOverloads") != null
                && type.methods(method.name() + DEFAULT).stream()
                        .map(filler -> type.code(filler).lastCall())
                        .noneMatch(call -> call != null && call.descriptor().equals(method.descriptor()));
    }

    private boolean isDelegation(RawMember method, MethodCode code) {
        return code.reads().stream().anyMatch(field -> field.name().startsWith("$$delegate_"))
                || (!code.hasLines() && type.headerLine() != MethodCode.NO_LINE && !OF_DATA.contains(method.name()));
    }

    private boolean isStaticOfCompanion(RawMember method, MethodCode code, MemberOp call) {
        return method.is(Flags.STATIC)
                && code.reads().stream()
                        .anyMatch(field ->
                                field.owner().equals(name) && call.owner().equals(name + "$" + field.name()));
    }

    /** What a person writes in a value class becomes static. */
    private boolean isOfValueClass(RawMember method, MemberOp call) {
        return call.owner().equals(name)
                && !type.methods("box-impl").isEmpty()
                && (method.is(Flags.STATIC) ? !call.isStatic() && isUndeclared(method) : call.isStatic());
    }

    /** The stub for an interface's body has the code of {@code super.m()}. */
    private boolean isInherited(RawMember method, MemberOp call) {
        if (name.endsWith(DEFAULT_IMPLS)) {
            return call.owner().endsWith(DEFAULT_IMPLS) && !method.is(Flags.PRIVATE) && isBodyElsewhere(method);
        }
        return (call.owner().endsWith(DEFAULT_IMPLS) || (call.opcode() == Opcode.INVOKESPECIAL && call.isInterface()))
                && !call.owner().equals(name)
                && isUndeclared(method);
    }

    /** A method of {@code DefaultImpls} holds a body only for an abstract method of its own interface. */
    private boolean isBodyElsewhere(RawMember method) {
        RawClass owner = type.find(name.substring(0, name.length() - DEFAULT_IMPLS.length()));
        String descriptor =
                "(" + method.descriptor().substring(method.descriptor().indexOf(';') + 1);
        RawMember declared = owner == null ? null : owner.method(method.name(), descriptor);
        return owner != null && (declared == null || !declared.is(Flags.ABSTRACT));
    }

    /** If the class declares a namesake, the stub is the one that has the header's line while another has not. */
    private boolean isUndeclared(RawMember method) {
        int line = type.code(method).line();
        return !metadata.mayDeclare(method.name())
                || (line == type.headerLine()
                        && type.methods(method.name()).stream()
                                .anyMatch(other ->
                                        other.isWritten() && type.code(other).line() > line));
    }
}
