package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives a class file's declarations their generic types. It is the scope of the class's members. */
final class GenericClass implements TypeScope, Supplier<List<Member>> {
    private final RawClass raw;
    private final ClassFiles files;
    private final List<TypeVar> typeParameters;
    private final @Nullable ForeignClass foreign;
    private volatile @Nullable ClassDef described;

    GenericClass(RawClass raw, byte[] bytes, ClassFiles files) {
        this.raw = raw;
        this.files = files;
        Language language = raw.language();
        this.foreign = language == null ? null : new ForeignClass(raw, language, bytes, files);
        this.typeParameters = typeParameters(raw.attributes(), raw.name(), TypeVar.Kind.CLASS_PARAMETER);
    }

    RawClass raw() {
        return raw;
    }

    /** Null for a class from Java. */
    @Nullable
    ForeignClass foreign() {
        return foreign;
    }

    /** The answer is kept, since the agent asks again for each class that it weaves. */
    ClassDef describe() {
        ClassDef known = described;
        if (known == null) {
            known = definition();
            described = known;
        }
        return known;
    }

    private ClassDef definition() {
        Attributes attributes = raw.attributes();
        List<ClassType> generic = genericSupertypes();
        List<ClassType> interfaces = new ArrayList<>(raw.interfaces().size());
        for (String name : attributes.written(raw.interfaces())) {
            interfaces.add(supertype(name, generic));
        }
        String name = raw.name();
        String superclass = raw.superclass();
        return new ClassDef(
                name,
                raw.flags() | (attributes.synthetic ? Flags.SYNTHETIC : 0),
                attributes.simpleName != null ? attributes.simpleName : name.substring(name.lastIndexOf('/') + 1),
                attributes.isInnerMember ? attributes.enclosingClass : null,
                typeParameters,
                superclass == null ? null : supertype(superclass, generic),
                interfaces,
                attributes.permitted,
                attributes,
                new Lazy<>(this),
                raw.language() == Language.KOTLIN ? new Lazy<>(this::inlineFunctions) : List::of);
    }

    /** The members that the author wrote. */
    @Override
    public List<Member> get() {
        List<Member> members = new ArrayList<>(raw.members().size());
        for (RawMember member : raw.members()) {
            if (member.isWritten() && files.shows(member)) {
                members.add(memberOf(member));
            }
        }
        return Collections.unmodifiableList(members);
    }

    private List<Member> inlineFunctions() {
        return foreign == null
                ? List.of()
                : raw.members().stream()
                        .filter(foreign::isInline)
                        .map(this::memberOf)
                        .toList();
    }

    private Member memberOf(RawMember member) {
        return new Member(
                member.kind(),
                raw.name(),
                member.name(),
                member.descriptor(),
                member.flags(),
                new Lazy<>(new MemberSignature(raw.name(), member, this)),
                (foreign == null ? member : foreign.annotated(member)).attributes(),
                member.attributes().defaultValue,
                foreign == null || member.kind() == Member.Kind.FIELD
                        ? Member.NO_FORWARDER
                        : foreign.forwarding(member));
    }

    @Override
    public TypeVar variable(String name) {
        TypeVar found = TypeScope.named(typeParameters, name);
        if (found != null) {
            return found;
        }
        GenericClass inner = this;
        for (GenericClass outer : enclosingClasses()) {
            found = TypeScope.named(outer.typeParametersOf(inner.raw.attributes().enclosingMethod), name);
            found = found != null ? found : TypeScope.named(outer.typeParameters, name);
            if (found != null) {
                return found;
            }
            inner = outer;
        }
        return TypeScope.unknown(raw.name(), name);
    }

    /** From the innermost outwards, as far as they are in sight. */
    private List<GenericClass> enclosingClasses() {
        List<GenericClass> chain = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        String name = raw.attributes().enclosingClass;
        while (name != null) {
            if (!seen.add(name)) {
                throw ClassFiles.damaged(name, "it is nested in itself");
            }
            GenericClass outer = files.read(name);
            if (outer == null) {
                break;
            }
            chain.add(outer);
            name = outer.raw.attributes().enclosingClass;
        }
        return chain;
    }

    private List<TypeVar> typeParametersOf(@Nullable String method) {
        if (method != null) {
            for (RawMember member : raw.members()) {
                if (method.startsWith(member.name()) && method.equals(member.name() + member.descriptor())) {
                    String owner = MemberSignature.ownerOfVariables(raw.name(), member);
                    return typeParameters(member.attributes(), owner, TypeVar.Kind.METHOD_PARAMETER);
                }
            }
        }
        return List.of();
    }

    private List<TypeVar> typeParameters(Attributes attributes, String owner, TypeVar.Kind kind) {
        String text = attributes.signature;
        try {
            return text == null ? List.of() : new SignatureParser(text, this).typeParameters(owner, kind);
        } catch (SignatureParser.Malformed e) {
            return List.of();
        }
    }

    private List<ClassType> genericSupertypes() {
        String text = raw.attributes().signature;
        if (text == null) {
            return List.of();
        }
        try {
            SignatureParser parser = new SignatureParser(text, this);
            parser.typeParameters(raw.name(), TypeVar.Kind.CLASS_PARAMETER);
            return parser.supertypes();
        } catch (SignatureParser.Malformed e) {
            return List.of();
        }
    }

    /** The header says which the supertypes are; the signature only adds their arguments. */
    private static ClassType supertype(String name, List<ClassType> generic) {
        for (ClassType type : generic) {
            if (type.name().equals(name)) {
                return type;
            }
        }
        return ClassType.of(name);
    }
}
