package io.morphweave.lang.internal.stubs;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes the stub classes. A site is lowered to {@code Site7.at(receiver, $mj).member(arguments)},
 * where the members of {@code Site7} are the candidates, so that Java's own rules pick the
 * overload, infer type arguments and check exceptions.
 */
public final class Stubs {
    /** The static method that takes the receiver. */
    public static final String AT = "at";

    private static final String CONTEXT = "io/morphweave/runtime/internal/Context";
    private static final TypeVar ANY = new TypeVar("stub", "$T", TypeVar.Kind.METHOD_PARAMETER, List.of(), List::of);

    private final Universe universe;
    private final Function<TypeVar, String> standIns;
    private final Predicate<String> localClasses;

    /** Which class to make: its internal name, the body that the site is in, and its members' name. */
    public record Shape(String name, @Nullable Template template, Member.Kind kind, String selector) {}

    /** @param standIns gives the name of the class that stands for an exception pack */
    public Stubs(Universe universe, Function<TypeVar, String> standIns, Predicate<String> localClasses) {
        this.universe = universe;
        this.standIns = standIns;
        this.localClasses = localClasses;
    }

    /** The class that stands for an exception pack, so that {@code catch (E e)} is Java. */
    public static ByteBuffer standIn(String name, TypeVar pack) {
        return ByteBuffer.wrap(new StubWriter()
                .toClass(Flags.PUBLIC | Flags.ABSTRACT, name, List.of(), (ClassType) Types.erasure(pack)));
    }

    /** A class to extend. It has the constructors, and one for any arguments, so that ecj gives each argument a type. */
    public static byte[] superclass(
            String name,
            List<TypeVar> parameters,
            ClassType superclass,
            List<ClassType> interfaces,
            List<List<Type>> constructors) {
        StubWriter out = new StubWriter();
        Set<String> descriptors = new LinkedHashSet<>(List.of("()V"));
        constructors.forEach(types ->
                descriptors.add(new Signature(List.of(), types, Primitive.VOID, List.of()).methodDescriptor()));
        String anyArguments = "([Ljava/lang/Object;)V";
        descriptors.add(anyArguments);
        descriptors.forEach(descriptor -> out.throwingConstructor(
                Flags.PUBLIC | (descriptor.equals(anyArguments) ? Flags.VARARGS : 0), descriptor));
        return out.toClass(Flags.PUBLIC | Flags.ABSTRACT, name, parameters, superclass, interfaces);
    }

    /** Takes any use, so that the lambdas and inference around an undecided site still resolve. */
    public static Stub permissive(Shape shape) {
        StubWriter out = new StubWriter();
        if (shape.kind() == Member.Kind.FIELD) {
            out.field(Flags.PUBLIC, shape.selector(), ClassType.OBJECT);
        } else {
            List<Type> anything = List.of(new ArrayType(ClassType.OBJECT));
            out.method(
                    Flags.PUBLIC | Flags.VARARGS,
                    shape.selector(),
                    new Signature(List.of(ANY), anything, ANY, List.of()));
        }
        return new Stub(finish(out, shape, List.of(), ANY, Wildcard.ANY), Map.of());
    }

    /** Takes no use, so that ecj keeps quiet about whatever depends on a faulty site. */
    public static Stub empty(Shape shape) {
        return new Stub(finish(new StubWriter(), shape, List.of(), ANY, Wildcard.ANY), Map.of());
    }

    /** Null if the candidates mention a type that neither a class file nor the receiver can name. */
    public @Nullable Stub of(Shape shape, Type receiver, List<Candidate> candidates) {
        Template template = shape.template();
        Abstraction abstraction = new Abstraction(standIns, localClasses, template);
        StubWriter out = new StubWriter(universe::find);
        Map<String, Operation> operations = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            Signature signature = abstraction.apply(
                    template == null ? candidate.signature() : template.known().apply(candidate.signature()));
            if (operations.putIfAbsent(signature.parameterDescriptor(), candidate.operation()) != null) {
                continue;
            }
            if (shape.kind() == Member.Kind.FIELD) {
                out.field(Flags.PUBLIC | (candidate.flags() & Flags.FINAL), shape.selector(), signature.result());
            } else {
                out.method(Flags.PUBLIC | (candidate.flags() & Flags.VARARGS), shape.selector(), signature);
            }
        }

        List<Type> fromReceiver = abstraction.leaves().stream()
                .filter(leaf -> !abstraction.isBlockVariable(leaf))
                .toList();
        Type view = fromReceiver.isEmpty() ? ANY : viewWith(fromReceiver, receiver, abstraction);
        if (view == null) {
            return null;
        }
        boolean needsBlock = abstraction.leaves().stream().anyMatch(abstraction::isBlockVariable);
        Type phantom = template != null && needsBlock ? abstraction.apply(template.phantom()) : Wildcard.ANY;
        return new Stub(finish(out, shape, abstraction.parameters(), view, phantom), operations);
    }

    /** The receiver's type, or a supertype, from which all the leaves can be inferred. */
    private @Nullable Type viewWith(List<Type> leaves, Type receiver, Abstraction abstraction) {
        List<Type> views = new ArrayList<>(List.of(receiver));
        views.addAll(universe.supertypes(receiver));
        for (Type view : views) {
            Abstraction trial = abstraction.fresh();
            trial.apply(view);
            if (trial.leaves().containsAll(leaves)) {
                return abstraction.apply(view);
            }
        }
        return null;
    }

    private static ByteBuffer finish(
            StubWriter out, Shape shape, List<TypeVar> parameters, Type receiver, Type phantom) {
        List<TypeVar> inferred = new ArrayList<>(parameters);
        if (receiver.equals(ANY)) {
            inferred.add(ANY);
        }
        List<Type> operands =
                shape.template() == null ? List.of(receiver) : List.of(receiver, ClassType.of(CONTEXT, phantom));
        ClassType self = new ClassType(shape.name(), List.copyOf(parameters), null);
        out.method(Flags.PUBLIC | Flags.STATIC, AT, new Signature(inferred, operands, self, List.of()));
        return ByteBuffer.wrap(out.toClass(Flags.PUBLIC | Flags.FINAL, shape.name(), parameters, ClassType.OBJECT));
    }
}
