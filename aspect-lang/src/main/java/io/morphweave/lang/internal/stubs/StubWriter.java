package io.morphweave.lang.internal.stubs;

import io.morphweave.typesystem.internal.gradual.Consistency;
import io.morphweave.typesystem.internal.gradual.DynMarks;
import io.morphweave.typesystem.internal.model.ClassSource;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a class file for ecj to read: signatures, and no code that is meant to run. */
final class StubWriter {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_8 = 52;
    private static final int ACONST_NULL = 0x01;
    private static final int ATHROW = 0xBF;
    private static final int UTF8 = 1;
    private static final int CLASS = 7;

    private final ClassSource classes;
    private final Bytes pool = new Bytes();
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Bytes fields = new Bytes();
    private final Bytes methods = new Bytes();

    /** Generic ones go first: ecj calls a use ambiguous if a later overload is inferred to have an earlier one's parameters. */
    private final Bytes firstMethods = new Bytes();

    private final List<Integer> memberClasses = new ArrayList<>();
    private int fieldCount;
    private int methodCount;

    /** For a class none of whose methods has a bound that is an interface. */
    StubWriter() {
        this(name -> null);
    }

    StubWriter(ClassSource classes) {
        this.classes = classes;
    }

    void field(int flags, String name, Type type) {
        fieldCount++;
        boolean hasDyn = Consistency.mentionsDyn(type);
        fields.shorts(flags, text(name), text(type.descriptor()), hasDyn ? 2 : 1);
        if (hasDyn) {
            dynMarks(fields, DynMarks.ofField(type, text(DynMarks.ANNOTATION)));
        }
        attribute(fields, "Signature", text(JvmSignatures.of(type)));
    }

    void method(int flags, String name, Signature signature) {
        methodCount++;
        // Nothing is inferred to be primitive, and the probe of a once needs those overloads before its generic one.
        boolean isFirst = !signature.typeParameters().isEmpty()
                || signature.parameters().stream().allMatch(Primitive.class::isInstance);
        Bytes out = isFirst ? firstMethods : methods;
        boolean hasDyn = Consistency.mentionsDyn(signature);
        out.shorts(
                (flags & Flags.ABSTRACT) == 0 ? flags | Flags.NATIVE : flags,
                text(name),
                text(signature.methodDescriptor()),
                hasDyn ? 3 : 2);
        if (hasDyn) {
            dynMarks(out, DynMarks.ofMethod(signature, text(DynMarks.ANNOTATION)));
        }
        attribute(out, "Signature", text(JvmSignatures.ofMethod(signature, classes)));
        IntStream thrown =
                signature.exceptions().stream().mapToInt(type -> classNamed(((ClassType) Types.erasure(type)).name()));
        attribute(
                out,
                "Exceptions",
                IntStream.concat(IntStream.of(signature.exceptions().size()), thrown)
                        .toArray());
    }

    /** A method whose calls ecj compiles with the types of their arguments, as it does those of a method handle. */
    void polymorphicMethod(int flags, String name, Signature signature) {
        methodCount++;
        methods.shorts(flags | Flags.NATIVE, text(name), text(signature.methodDescriptor()), 1);
        attribute(
                methods,
                "RuntimeVisibleAnnotations",
                1,
                text("Ljava/lang/invoke/MethodHandle$PolymorphicSignature;"),
                0);
    }

    /** A constructor can't be native. This one passes the verifier whatever the superclass is. */
    void throwingConstructor(int flags, String descriptor) {
        methodCount++;
        methods.shorts(flags, text("<init>"), text(descriptor), 1);
        int locals = 1 + 2 * Types.parametersOf(descriptor).size();
        attribute(methods, "Code", 1, locals, 0, 2, (ACONST_NULL << 8) | ATHROW, 0, 0);
    }

    void memberClass(int flags, String outer, String simpleName) {
        memberClasses.addAll(List.of(classNamed(outer + "$" + simpleName), classNamed(outer), text(simpleName), flags));
    }

    byte[] toClass(int flags, String name, List<TypeVar> typeParameters, ClassType superclass) {
        return toClass(flags, name, typeParameters, superclass, List.of());
    }

    byte[] toClass(
            int flags, String name, List<TypeVar> typeParameters, ClassType superclass, List<ClassType> interfaces) {
        Bytes body = new Bytes();
        body.shorts(flags, classNamed(name), classNamed(superclass.name()), interfaces.size());
        interfaces.forEach(type -> body.shorts(classNamed(type.name())));
        body.shorts(fieldCount);
        body.append(fields);
        body.shorts(methodCount);
        body.append(firstMethods);
        body.append(methods);
        List<Type> supertypes = new ArrayList<>(interfaces);
        supertypes.add(0, superclass);
        boolean hasDyn = Consistency.mentionsDyn(supertypes);
        body.shorts((memberClasses.isEmpty() ? 1 : 2) + (hasDyn ? 1 : 0));
        if (hasDyn) {
            dynMarks(body, DynMarks.ofSupertypes(supertypes, text(DynMarks.ANNOTATION)));
        }
        if (!memberClasses.isEmpty()) {
            attribute(
                    body,
                    "InnerClasses",
                    IntStream.concat(
                                    IntStream.of(memberClasses.size() / 4),
                                    memberClasses.stream().mapToInt(Integer::intValue))
                            .toArray());
        }
        attribute(
                body,
                "Signature",
                text(JvmSignatures.ofTypeParameters(typeParameters, classes)
                        + JvmSignatures.of(superclass)
                        + interfaces.stream().map(JvmSignatures::of).collect(Collectors.joining())));

        Bytes file = new Bytes();
        file.shorts(MAGIC >>> 16, MAGIC, 0, JAVA_8, indexes.size() + 1);
        file.append(pool);
        file.append(body);
        return file.toByteArray();
    }

    private void attribute(Bytes out, String name, int... shorts) {
        out.shorts(text(name), 0, 2 * shorts.length);
        out.shorts(shorts);
    }

    private void dynMarks(Bytes out, byte[] content) {
        out.shorts(text(DynMarks.ATTRIBUTE), content.length >>> 16, content.length);
        out.writeBytes(content);
    }

    private int text(String text) {
        return constant(UTF8, text, () -> pool.utf(text));
    }

    private int classNamed(String name) {
        int nameIndex = text(name);
        return constant(CLASS, name, () -> pool.shorts(nameIndex));
    }

    private int constant(int tag, String key, Runnable content) {
        Integer known = indexes.putIfAbsent(tag + key, indexes.size() + 1);
        if (known != null) {
            return known;
        }
        pool.write(tag);
        content.run();
        return indexes.size();
    }

    private static final class Bytes extends ByteArrayOutputStream {
        void shorts(int... values) {
            for (int value : values) {
                write(value >>> 8);
                write(value);
            }
        }

        void append(Bytes other) {
            writeBytes(other.toByteArray());
        }

        void utf(String text) {
            try {
                new DataOutputStream(this).writeUTF(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
