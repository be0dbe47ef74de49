package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeList;
import java.util.ArrayList;
import java.util.List;

/** Collects what is wrong with one instantiation. */
final class Faults {
    private final ClassType written;
    private final List<Diagnostic> errors = new ArrayList<>();

    Faults(ClassType written) {
        this.written = written;
    }

    /** The cause follows {@code cannot generate Logged<String>:}. */
    void add(String cause, String fix) {
        errors.add(Diagnostic.error(
                        Code.BAD_INSTANTIATION,
                        null,
                        InstanceNames.readable("cannot generate " + written + ": " + cause))
                .withFix(InstanceNames.readable(fix)));
    }

    /** One mistake gives one error, and the first fault tends to cause the rest. */
    List<Diagnostic> errors() {
        return errors.stream().limit(1).toList();
    }

    /** A method as its author would write it, with prefixes. */
    static String show(String name, Signature signature) {
        return name.replace('$', '#') + "(" + new TypeList(signature.parameters()) + ")";
    }
}
