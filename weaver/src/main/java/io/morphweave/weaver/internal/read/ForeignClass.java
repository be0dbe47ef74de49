package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Forwarding;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.PoolReader;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Finds the forwarders in a class of another {@link Language}. It reads the code when it is first asked, and as the
 * compiler wrote it, so that a woven class gives the same answers.
 */
final class ForeignClass {
    private final RawClass raw;
    private final Language language;
    private final ClassFiles files;
    private final int version;
    private final Lazy<Map<String, MethodCode>> code;
    private final Lazy<Integer> headerLine;
    private final Lazy<Function<RawMember, @Nullable MemberOp>> forwarders;

    ForeignClass(RawClass raw, Language language, byte[] bytes, ClassFiles files) {
        this.raw = raw;
        this.language = language;
        this.files = files;
        this.version = ByteBuffer.wrap(bytes).getChar(ClassFileParser.POOL_OFFSET - 2);
        this.code = new Lazy<>(() -> readCode(bytes));
        this.headerLine = new Lazy<>(() ->
                code.get().values().stream().mapToInt(MethodCode::line).min().orElse(MethodCode.NO_LINE));
        this.forwarders = new Lazy<>(() -> switch (language) {
            case KOTLIN -> new KotlinForwarders(this)::callOf;
            case SCALA -> new ScalaForwarders(this)::callOf;
            case GROOVY -> new GroovyForwarders(this)::callOf;
        });
    }

    RawClass raw() {
        return raw;
    }

    /** The major version of the class file. */
    int version() {
        return version;
    }

    @Nullable
    RawClass find(String name) {
        GenericClass found = files.read(name);
        return found == null ? null : found.raw();
    }

    MethodCode code(RawMember method) {
        return code.get().getOrDefault(method.name() + method.descriptor(), MethodCode.NONE);
    }

    /** Kotlin splits an inline function that suspends into a state machine and a copy for its callers. */
    boolean isInline(RawMember method) {
        return code(method).isInline() || raw.method(method.name() + "$$forInline", method.descriptor()) != null;
    }

    List<RawMember> methods(String name) {
        return raw.methods(name);
    }

    /** The line of the class's header, which compilers give to the members that it inherits. */
    int headerLine() {
        return headerLine.get();
    }

    /** Names a method that no instruction of the forwarder need name. */
    static MemberOp method(String owner, String name, String descriptor) {
        return new MemberOp(Opcode.INVOKEVIRTUAL, owner, name, descriptor, false);
    }

    /** The static method of another class that takes the receiver, and then the method's own parameters. */
    static MemberOp withReceiver(String owner, String receiver, String name, String descriptor) {
        return method(owner, name, "(L" + receiver + ";" + descriptor.substring(1));
    }

    /** The method whose annotations count for this one. */
    RawMember annotated(RawMember method) {
        RawMember general = language == Language.SCALA ? ScalaForwarders.generalOf(method, raw) : null;
        return general == null ? method : general;
    }

    /** Scala ends the names of an object's class, and of a trait's static methods, with one. */
    static String withoutDollar(String name) {
        return name.endsWith("$") ? name.substring(0, name.length() - 1) : name;
    }

    Supplier<Optional<Forwarding>> forwarding(RawMember method) {
        return new Lazy<>(() -> {
            MemberOp call = forwarders.get().apply(method);
            return Optional.ofNullable(call == null ? null : follow(call));
        });
    }

    /** The first member that a call reaches, past synthetic methods and bridges. */
    private @Nullable Forwarding follow(MemberOp first) {
        Set<MemberOp> passed = new HashSet<>();
        boolean isShared = false;
        MemberOp call = first;
        while (call != null && passed.add(call)) {
            GenericClass owner = declaring(call.owner(), call, new HashSet<>());
            RawMember method = owner == null ? null : owner.raw().method(call.name(), call.descriptor());
            if (owner == null || method == null) {
                return null;
            }
            if (method.isWritten()) {
                UndoRecord undo = owner.raw().attributes().undo();
                Set<String> aspects = undo == null ? Set.of() : undo.aspects().keySet();
                return new Forwarding(
                        language.label,
                        owner.raw().name(),
                        method.name(),
                        method.descriptor(),
                        first.name(),
                        isShared,
                        aspects);
            }
            ForeignClass foreign = owner.foreign();
            MemberOp next = foreign == null ? null : foreign.code(method).lastCall();
            // The default arguments of an inline function are followed by a copy of its body, and not by a call of it.
            call = next != null && method.name().contains(withoutDollar(next.name())) ? next : null;
            isShared |= call != null && call.opcode() != Opcode.INVOKESPECIAL && !method.is(Flags.BRIDGE);
        }
        return null;
    }

    /** The class that declares the method, among this one and its supertypes. */
    @Nullable
    GenericClass declaring(@Nullable String type, MemberOp method, Set<String> seen) {
        GenericClass named = type != null && seen.add(type) ? files.read(type) : null;
        if (named == null || named.raw().method(method.name(), method.descriptor()) != null) {
            return named;
        }
        GenericClass found = declaring(named.raw().superclass(), method, seen);
        for (String above : named.raw().attributes().written(named.raw().interfaces())) {
            found = found != null ? found : declaring(above, method, seen);
        }
        return found;
    }

    private Map<String, MethodCode> readCode(byte[] bytes) {
        try {
            UndoRecord undo = raw.attributes().undo();
            byte[] original = undo == null ? null : undo.restore(bytes);
            ClassFile file =
                    new ClassFile(new DataInputStream(new ByteArrayInputStream(original == null ? bytes : original)));
            PoolReader pool = new PoolReader(file);
            Map<String, MethodCode> methods = new HashMap<>();
            for (MethodInfo method : file.getMethods()) {
                methods.put(method.getName() + method.getDescriptor(), MethodCode.of(method, pool));
            }
            return methods;
        } catch (IOException | BadBytecode | RuntimeException e) {
            throw ClassFiles.damaged(raw.name(), "its code is malformed");
        }
    }
}
