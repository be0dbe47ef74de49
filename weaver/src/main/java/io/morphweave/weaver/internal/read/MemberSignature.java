package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out a member's signature. The JVM links by descriptor, so a Signature attribute that is
 * malformed or erases to something else, as Kotlin and shrinkers may leave it, is set aside.
 */
final class MemberSignature implements Supplier<Signature> {
    private final String className;
    private final RawMember member;
    private final TypeScope scope;

    MemberSignature(String className, RawMember member, TypeScope scope) {
        this.className = className;
        this.member = member;
        this.scope = scope;
    }

    static String ownerOfVariables(String className, RawMember method) {
        return className + "." + method.name() + method.descriptor();
    }

    @Override
    public Signature get() {
        String text = member.attributes().signature;
        Signature generic = text == null ? null : generic(text);
        if (generic != null) {
            return generic;
        }
        String descriptor = member.descriptor();
        return member.kind() == Member.Kind.FIELD
                ? Signature.ofField(Types.ofDescriptor(descriptor))
                : new Signature(
                        List.of(), Types.parametersOf(descriptor), Types.resultOf(descriptor), erasedExceptions());
    }

    private @Nullable Signature generic(String text) {
        try {
            SignatureParser parser = new SignatureParser(text, scope);
            if (member.kind() == Member.Kind.FIELD) {
                Signature field = parser.field();
                return field.result().descriptor().equals(member.descriptor()) ? field : null;
            }
            Signature method = parser.method(text.startsWith("<") ? ownerOfVariables(className, member) : className);
            if (!method.methodDescriptor().equals(member.descriptor())) {
                return null;
            }
            // A signature need list the exceptions only if one of them is a type variable.
            List<Type> exceptions = erasedExceptions();
            return Types.sameErasure(method.exceptions(), exceptions)
                    ? method
                    : new Signature(method.typeParameters(), method.parameters(), method.result(), exceptions);
        } catch (SignatureParser.Malformed e) {
            return null;
        }
    }

    private List<Type> erasedExceptions() {
        List<Type> types = new ArrayList<>();
        for (String name : member.attributes().exceptions) {
            types.add(ClassType.of(name));
        }
        return types;
    }
}
