package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.Forwarder;
import io.morphweave.weaver.internal.bytecode.Arity;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.template.Specialiser;
import java.util.List;
import java.util.Objects;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/** Adds generated methods that count as the class's own, so that patterns match them. */
public final class OwnMethods {
    private OwnMethods() {}

    public static void add(
            ClassFile file,
            ClassDef definition,
            Universe universe,
            Specialiser specialiser,
            List<AddedMethod> methods,
            List<Forwarder> bridges) {
        int first = file.getMethods().size();
        Host host = new Host(file, definition, universe, specialiser);
        for (AddedMethod method : methods) {
            if ((method.flags() & Flags.ABSTRACT) == 0) {
                AddedMethods.withoutAnnotations(host, method);
            } else if (Descriptors.parameterSize(method.descriptor()) >= Arity.OF_METHOD) {
                throw host.tooLarge("more parameters for " + method.name() + " than the JVM allows");
            } else {
                MethodInfo header = new MethodInfo(host.pool(), method.name(), method.descriptor());
                header.setAccessFlags(method.flags());
                describe(header, method.signature(), universe);
                file.addMethod2(header);
            }
        }
        // The compiler has written the bridges to the supertypes that it knew.
        Forwarders.add(
                host,
                host.definition(),
                bridges.stream()
                        .filter(bridge ->
                                host.method(bridge.name(), bridge.signature().methodDescriptor()) == null)
                        .toList());
        for (MethodInfo method :
                file.getMethods().subList(first, file.getMethods().size())) {
            method.removeAttribute(AnnotationsAttribute.invisibleTag);
        }
        for (AddedMethod method : methods) {
            host.annotate(
                    method.match(),
                    Objects.requireNonNull(host.method(method.name(), method.descriptor()))
                            .getAttributes());
        }
    }

    /** Gives a method its generic signature and throws clause. */
    public static void describe(MethodInfo method, Signature signature, Universe universe) {
        AddedMethods.describe(method, signature, universe);
    }
}
