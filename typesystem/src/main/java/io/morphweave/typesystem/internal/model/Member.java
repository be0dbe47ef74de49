package io.morphweave.typesystem.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A method or field. The signature is the one it has as a member of the type it was looked up in;
 * the owner and descriptor stay those of its declaration.
 *
 * @param defaultValue the default of an annotation interface's element
 */
public record Member(
        Kind kind,
        String owner,
        String name,
        String descriptor,
        int flags,
        Supplier<Signature> lazySignature,
        Supplier<List<Annotation>> lazyAnnotations,
        Annotation.@Nullable Value defaultValue,
        Supplier<Optional<Forwarding>> lazyForwarding) {
    public static final Supplier<Optional<Forwarding>> NO_FORWARDER = Optional::empty;

    /** Which list of its class a member is in. */
    public enum Kind {
        METHOD,
        FIELD
    }

    public Member(
            Kind kind,
            String owner,
            String name,
            String descriptor,
            int flags,
            Supplier<Signature> lazySignature,
            Supplier<List<Annotation>> lazyAnnotations,
            Annotation.@Nullable Value defaultValue) {
        this(kind, owner, name, descriptor, flags, lazySignature, lazyAnnotations, defaultValue, NO_FORWARDER);
    }

    /** Null unless a compiler wrote the method to stand for another. */
    public @Nullable Forwarding forwarding() {
        return lazyForwarding.get().orElse(null);
    }

    public Signature signature() {
        return lazySignature.get();
    }

    public List<Annotation> annotations() {
        return lazyAnnotations.get();
    }

    /** Whether any of the flags is set. */
    public boolean is(int anyFlag) {
        return (flags & anyFlag) != 0;
    }

    /** Whether the compiler wrote the method of this name for a refined type. No pattern matches it. */
    public static boolean checksContract(String name) {
        return name.startsWith("$contract$");
    }

    public boolean isMethod() {
        return kind == Kind.METHOD;
    }

    public boolean isSameDeclaration(Member other) {
        return owner.equals(other.owner) && name.equals(other.name) && descriptor.equals(other.descriptor);
    }

    public Member with(Supplier<Signature> signature, Supplier<List<Annotation>> annotations) {
        return new Member(
                kind, owner, name, descriptor, flags, new Lazy<>(signature), annotations, defaultValue, lazyForwarding);
    }

    @Override
    public String toString() {
        String head = signature().result() + " " + ClassType.of(owner) + "." + name;
        return isMethod() ? head + "(" + new TypeList(signature().parameters()) + ")" : head;
    }
}
