package io.morphweave.lang.internal.stubs;

import io.morphweave.typesystem.internal.gradual.DynMarker;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes that operations on {@code dyn} values are lowered to. {@link DynMarker} says what their members mean. */
public final class DynStubs {
    private static final TypeVar ANY = new TypeVar("stub", "T", TypeVar.Kind.METHOD_PARAMETER, List.of(), List::of);
    private static final int STATIC = Flags.PUBLIC | Flags.STATIC;

    private DynStubs() {}

    /** The class file of this internal name, or null if it is not one of them. */
    public static byte @Nullable [] find(String name) {
        return switch (name) {
            case DynMarker.CLASS -> markers();
            case DynMarker.RESOURCE -> resource();
            default -> null;
        };
    }

    private static byte[] markers() {
        StubWriter out = new StubWriter();
        out.polymorphicMethod(
                STATIC | Flags.VARARGS,
                DynMarker.OF,
                plain(ClassType.of(DynMarker.CLASS), new ArrayType(ClassType.OBJECT)));
        out.method(Flags.PUBLIC, DynMarker.VALUE, generic(ClassType.STRING));
        out.method(STATIC, DynMarker.OLD, plain(ClassType.OBJECT));
        for (Primitive type : Primitive.values()) {
            if (type != Primitive.VOID) {
                out.method(Flags.PUBLIC, DynMarker.VALUE + type.descriptor(), plain(type, ClassType.STRING));
                out.method(STATIC, DynMarker.OLD + type.descriptor(), plain(type));
            }
        }
        out.method(STATIC, DynMarker.AS, generic(ClassType.OBJECT));
        out.method(STATIC, DynMarker.UNCHECKED, plain(ClassType.of("java/lang/RuntimeException"), ClassType.THROWABLE));
        out.method(STATIC, DynMarker.KEEP, plain(ClassType.OBJECT, ClassType.OBJECT));
        out.method(STATIC, DynMarker.BEFORE, generic(ClassType.OBJECT));
        out.method(STATIC, DynMarker.BEFORE, generic(ClassType.OBJECT, ClassType.OBJECT));
        return out.toClass(Flags.PUBLIC | Flags.FINAL, DynMarker.CLASS, List.of(), ClassType.OBJECT);
    }

    private static byte[] resource() {
        StubWriter out = new StubWriter();
        out.method(Flags.PUBLIC | Flags.ABSTRACT, "close", plain(Primitive.VOID));
        return out.toClass(
                Flags.PUBLIC | Flags.ABSTRACT | Flags.INTERFACE,
                DynMarker.RESOURCE,
                List.of(),
                ClassType.OBJECT,
                List.of(ClassType.of("java/lang/AutoCloseable")));
    }

    private static Signature plain(Type result, Type... parameters) {
        return new Signature(List.of(), List.of(parameters), result, List.of());
    }

    private static Signature generic(Type... parameters) {
        return new Signature(List.of(ANY), List.of(parameters), ANY, List.of());
    }
}
