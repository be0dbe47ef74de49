package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the forwarders that Groovy's compiler writes. It marks them, but their calls are mostly dynamic. */
final class GroovyForwarders {
    private static final String TRAITS = "org/codehaus/groovy/transform/trait/Traits$";
    private static final String HELPER = "$Trait$Helper";
    private static final String MEMOIZED = "memoizedMethodPriv$";

    private final ForeignClass type;
    private final String name;

    GroovyForwarders(ForeignClass type) {
        this.type = type;
        this.name = type.raw().name();
    }

    /** The call that the method stands for; null if it is no forwarder. */
    @Nullable
    MemberOp callOf(RawMember method) {
        Annotation bridge = method.attributes().annotation(TRAITS + "TraitBridge");
        if (bridge != null) {
            return ofTrait(method, bridge);
        }
        if (method.attributes().annotation(TRAITS + "Implemented") != null) {
            return ForeignClass.withReceiver(name + HELPER, name, method.name(), method.descriptor());
        }
        if (!isGenerated(method)) {
            return null;
        }
        if (method.name().startsWith(MEMOIZED)) {
            return ofMemoizedBody(method);
        }
        MethodCode code = type.code(method);
        // The default arguments come first, and may call a namesake too.
        for (int i = code.calls().size() - 1; i >= 0; i--) {
            MemberOp call = code.calls().get(i);
            if (call.owner().equals(name) && call.name().equals(method.name())) {
                return call;
            }
        }
        // An accessor calls nothing.
        if (code.calls().isEmpty() && !code.hasIndy()) {
            return null;
        }
        MemberOp delegated = ofDelegate(method, code);
        return delegated != null ? delegated : ofOverload(method);
    }

    private static boolean isGenerated(RawMember method) {
        return method.attributes().annotation("groovy/transform/Generated") != null;
    }

    private static @Nullable MemberOp ofTrait(RawMember method, Annotation bridge) {
        List<String> descriptor = AnnotationTable.strings(bridge.values().get("desc"));
        if (bridge.values().get("traitClass") instanceof Annotation.ClassLiteral literal
                && literal.type() instanceof ClassType trait
                && descriptor.size() == 1
                && descriptor.get(0).startsWith("(")) {
            String receiver = method.is(Flags.STATIC) ? "java/lang/Class" : trait.name();
            return ForeignClass.withReceiver(trait.name() + HELPER, receiver, method.name(), descriptor.get(0));
        }
        return null;
    }

    /** {@code @Memoized} moves the body here, with the annotations. Each call has passed the method itself. */
    private @Nullable MemberOp ofMemoizedBody(RawMember body) {
        String longest = "";
        for (RawMember other : type.raw().members()) {
            if (body.name().startsWith(other.name(), MEMOIZED.length())
                    && other.descriptor().equals(body.descriptor())
                    && other.name().length() > longest.length()) {
                longest = other.name();
            }
        }
        return longest.isEmpty() ? null : ForeignClass.method(name, longest, body.descriptor());
    }

    private @Nullable MemberOp ofDelegate(RawMember method, MethodCode code) {
        for (MemberOp field : code.reads()) {
            if (!field.isStatic() && field.descriptor().startsWith("L")) {
                MemberOp call = ForeignClass.method(
                        Descriptors.internalName(field.descriptor()), method.name(), method.descriptor());
                boolean isOfObject = type.declaring(ClassType.OBJECT.name(), call, new HashSet<>()) != null;
                return isOfObject || type.declaring(call.owner(), call, new HashSet<>()) == null ? null : call;
            }
        }
        return null;
    }

    /** A trait's default arguments, and {@code @NamedVariant}, lead to a written namesake. */
    private @Nullable MemberOp ofOverload(RawMember method) {
        List<String> given = Descriptors.parameters(method.descriptor());
        List<RawMember> written = type.methods(method.name()).stream()
                .filter(other -> other.isWritten() && !isGenerated(other))
                .toList();
        for (RawMember other : written) {
            boolean fits = name.endsWith(HELPER)
                    ? isSubsequence(given, Descriptors.parameters(other.descriptor()))
                    : written.size() == 1 && given.indexOf("Ljava/util/Map;") == 0;
            if (fits) {
                return ForeignClass.method(name, other.name(), other.descriptor());
            }
        }
        return null;
    }

    private static boolean isSubsequence(List<String> part, List<String> whole) {
        int found = 0;
        for (String parameter : whole) {
            found += found < part.size() && part.get(found).equals(parameter) ? 1 : 0;
        }
        return found == part.size();
    }
}
