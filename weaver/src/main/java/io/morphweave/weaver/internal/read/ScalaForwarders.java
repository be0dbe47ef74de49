package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Tells the forwarders that scalac writes from the methods that a person wrote. */
final class ScalaForwarders {
    private static final Pattern SPECIALISED = Pattern.compile("\\$m[A-Z]*c[A-Z]*\\$sp$");
    private static final int JAVA_17 = 61;

    private final ForeignClass type;
    private final String name;
    private final Lazy<Optional<Set<String>>> declared;
    private final Lazy<Boolean> hasMixinBridges;

    ScalaForwarders(ForeignClass type) {
        this.type = type;
        this.name = type.raw().name();
        this.declared = new Lazy<>(this::declaredInPickle);
        this.hasMixinBridges = new Lazy<>(() -> type.raw().members().stream().anyMatch(this::isMixinBridge));
    }

    /** The call that the method stands for; null if it is no forwarder. */
    @Nullable
    MemberOp callOf(RawMember method) {
        MethodCode code = type.code(method);
        MemberOp call = code.lastCall();
        if (call == null) {
            return null;
        }
        String own = method.name();
        boolean isForwarder;
        if (method.is(Flags.STATIC)) {
            // Scala has no static methods: this one leads to an object's method, or to a trait's.
            isForwarder = call.opcode() == Opcode.INVOKESPECIAL
                    ? own.equals(call.name() + "$")
                    : own.equals(call.name()) && call.owner().equals(name + "$") && !code.hasLines();
        } else if (call.owner().equals(name)) {
            // Nor has it Java's variable arity.
            isForwarder = method.is(Flags.VARARGS) ? own.equals(call.name()) : isSpecialisation(method, code, call);
        } else if (call.isStatic()) {
            isForwarder = call.name().equals(own + "$") && code.calls().size() == 1 && isMixedIn(method, code);
        } else {
            isForwarder =
                    call.name().startsWith(own + "$extension") && call.owner().equals(name + "$");
        }
        return isForwarder ? call : null;
    }

    /** Scala 3 moves the body of a function's {@code apply} to a variant that callers use, but not its annotations. */
    static @Nullable RawMember generalOf(RawMember variant, RawClass owner) {
        return variant.name().endsWith("$sp") ? owner.method(general(variant.name()), variant.descriptor()) : null;
    }

    /** Either of a method and its specialised variant may hold the body. */
    private static boolean isSpecialisation(RawMember method, MethodCode code, MemberOp call) {
        if (code.calls().size() > 1 || method.name().equals(call.name())) {
            return false;
        }
        return general(call.name()).equals(method.name())
                ? call.descriptor().equals(method.descriptor())
                : general(method.name()).equals(call.name())
                        && Descriptors.parameters(call.descriptor()).size()
                                == Descriptors.parameters(method.descriptor()).size();
    }

    private static String general(String method) {
        return SPECIALISED.matcher(method).replaceFirst("");
    }

    /**
     * A mixin forwarder has the code of {@code super.m()}, and the line of the class's header. So has a written method
     * in a class of one line, but the pickle lists that.
     */
    private boolean isMixedIn(RawMember method, MethodCode code) {
        if (code.line() != type.headerLine()) {
            return false;
        }
        Set<String> written = declared.get().orElse(null);
        if (written == null) {
            // Scala 3 made its forwarders bridges until 3.8, which compiles for Java 17 or later.
            return type.version() >= JAVA_17 && !hasMixinBridges.get();
        }
        return !written.contains(method.name())
                || type.methods(method.name()).stream().anyMatch(this::isBelowHeader);
    }

    private boolean isMixinBridge(RawMember method) {
        MemberOp call = method.is(Flags.BRIDGE) ? type.code(method).onlyCall() : null;
        return call != null && call.name().equals(method.name() + "$");
    }

    private boolean isBelowHeader(RawMember method) {
        MethodCode code = type.code(method);
        return code.hasLines() && code.line() > type.headerLine();
    }

    /** The top-level class has the pickle, also for its companion and all that is nested in them. */
    private Optional<Set<String>> declaredInPickle() {
        Set<String> seen = new HashSet<>();
        RawClass top = type.raw();
        while (top != null && top.attributes().enclosingClass != null && seen.add(top.name())) {
            top = type.find(top.attributes().enclosingClass);
        }
        top = top == null ? null : type.find(ForeignClass.withoutDollar(top.name()));
        ScalaPickle pickle = top == null ? null : ScalaPickle.of(top);
        String simpleName = type.raw().attributes().simpleName;
        String owner = simpleName != null ? simpleName : name.substring(name.lastIndexOf('/') + 1);
        return Optional.ofNullable(pickle == null ? null : pickle.membersOf(ForeignClass.withoutDollar(owner)));
    }
}
