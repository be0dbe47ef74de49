package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Constructor;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.Forwarder;
import java.util.List;
import java.util.Map;

/**
 * A morphing class under one list of type arguments. With errors it still has a definition, which
 * leaves out what is at fault.
 *
 * @param written with the instance's own type parameters for the erased variables
 * @param arguments the values of the class's parameters and of each block's copies of them
 * @param definition has the generated members and the ordinary ones, except static members and private methods
 * @param constructors the declared ones, or else the forwarded ones
 * @param forwarded the superclass's constructors to forward
 * @param superCalls the constructor that each of the pattern's {@code superCalls} means
 * @param renames the closed names of the pattern class and of its open instances
 * @param needs the instantiations that this one needs, as written
 * @param errors without a position; those of what it needs are among them
 */
public record Instantiation(
        MorphingClass pattern,
        ClassType written,
        Bindings arguments,
        ClassDef definition,
        List<Constructor> constructors,
        List<AddedMethod> methods,
        List<AddedField> fields,
        List<Forwarder> bridges,
        List<SuperConstructor> forwarded,
        List<SuperConstructor> superCalls,
        Map<String, String> renames,
        List<ClassType> needs,
        List<Diagnostic> errors) {

    /**
     * A constructor of the superclass.
     *
     * @param constructor with the superclass's type arguments filled in; a forwarder has its flags and signature
     * @param descriptor what {@code invokespecial} names
     */
    public record SuperConstructor(Constructor constructor, String descriptor) {}

    public String name() {
        return definition.name();
    }

    public boolean isOpen() {
        return InstanceNames.isOpen(name());
    }

    Instantiation withErrors(List<Diagnostic> all) {
        return new Instantiation(
                pattern,
                written,
                arguments,
                definition,
                constructors,
                methods,
                fields,
                bridges,
                forwarded,
                superCalls,
                renames,
                needs,
                all);
    }
}
