package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts the bridges for added interfaces among a class's methods: one for each name and descriptor. */
final class Slots {
    private final ClassDef target;
    private final MethodTable table;
    private final List<Scope.Ancestor> ancestors;
    private final Function<ClassDef, MethodTable> tables;
    private final Map<String, String> reached = new HashMap<>();

    Slots(ClassDef target, MethodTable table, List<Scope.Ancestor> ancestors, Function<ClassDef, MethodTable> tables) {
        this.target = target;
        this.table = table;
        this.ancestors = ancestors;
        this.tables = tables;
    }

    /** Makes a call of the wanted method reach another, whose signature is given as the class sees it. */
    @Nullable
    Diagnostic bridge(Member wanted, String name, String descriptor, Signature seen, InterfaceErrors errors) {
        String identity = InterfaceErrors.describe(wanted.name(), Types.erasure(seen));
        String rival = reached.putIfAbsent(wanted.name() + wanted.descriptor(), identity);
        if (rival != null && !rival.equals(identity)) {
            return errors.conflict(identity + " and " + rival + " would implement methods of one erasure in " + target);
        }
        if (!descriptor.equals(wanted.descriptor()) && !isInherited(wanted, errors.isOwn())) {
            take(wanted, name, descriptor);
        }
        return null;
    }

    /** Gives the class the bridge, whatever it inherits. */
    void take(Member wanted, String name, String descriptor) {

        table.add(new Forwarder(
                wanted.name(),
                byDescriptor(wanted),
                Flags.PUBLIC | Flags.BRIDGE | Flags.SYNTHETIC,
                null,
                name,
                descriptor));
    }

    /** Gives the class a method that calls an inherited default, unless it inherits just that. */
    void forward(Member inherited, ClassDef via) {
        if (target.interfaces().isEmpty()
                && ancestors.stream()
                        .anyMatch(above -> !above.definition().isInterface()
                                && tables.apply(above.definition())
                                        .declares(inherited.name(), inherited.descriptor()))) {
            return;
        }
        Signature signature = inherited.signature();
        Signature declared =
                signature.methodDescriptor().equals(inherited.descriptor()) ? signature : byDescriptor(inherited);
        // A bridge, so that frameworks and m$org look past it, but not synthetic, so that compilers see it.
        int flags = Flags.PUBLIC | Flags.BRIDGE | (inherited.flags() & Flags.VARARGS);
        table.add(new Forwarder(inherited.name(), declared, flags, via, inherited.name(), inherited.descriptor()));
    }

    private static Signature byDescriptor(Member method) {
        return new Signature(
                List.of(),
                Types.parametersOf(method.descriptor()),
                Types.resultOf(method.descriptor()),
                Types.erasure(method.signature()).exceptions());
    }

    /** A bridge calls virtually, so it serves subclasses too. One in an interface may lose to an abstract method. */
    private boolean isInherited(Member wanted, boolean isOwn) {
        return ancestors.stream()
                .anyMatch(ancestor -> !(isOwn && ancestor.definition().isInterface())
                        && tables.apply(ancestor.definition()).declares(wanted.name(), wanted.descriptor()));
    }
}
