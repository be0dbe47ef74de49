package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.template.Selectors;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.ConstPool;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.MethodParametersAttribute;
import javassist.bytecode.SignatureAttribute;

/** Adds generated methods, with all that javac needs to compile a call of them. */
final class AddedMethods {
    private AddedMethods() {}

    static void add(Host host, List<AddedMethod> methods) {
        for (AddedMethod added : methods) {
            host.annotate(added.match(), withoutAnnotations(host, added).getAttributes());
        }
    }

    static MethodInfo withoutAnnotations(Host host, AddedMethod added) {
        String plain = added.plainName();
        int mark = plain.indexOf('$');
        host.workOn(added.match(), mark < 0 ? plain : plain.substring(0, mark) + "#" + plain.substring(mark + 1));
        String descriptor = added.descriptor();
        Name written =
                added.match().bindings().apply(added.match().declaration().name());
        CodeAttribute code = added.match().declaration().template() == null
                ? host.encode(Selectors.noBody(written.toString()).body(), added.name(), descriptor, added.flags())
                : host.specialise(added.match(), descriptor, added.flags(), null);
        MethodInfo method = host.addMethod(added.flags(), added.name(), descriptor, code);
        describe(method, added.signature(), host.universe());
        nameParameters(method, added);
        return method;
    }

    /** Writes the generic signature and the throws clause, unless no compiler will see the method. */
    static void describe(MethodInfo method, Signature signature, Universe universe) {
        if ((method.getAccessFlags() & Flags.SYNTHETIC) != 0) {
            return;
        }
        ConstPool pool = method.getConstPool();
        if (!signature.exceptions().isEmpty()) {
            int[] classes = new int[signature.exceptions().size()];
            for (int i = 0; i < classes.length; i++) {
                classes[i] = pool.addClassInfo(
                        Descriptors.internalName(signature.exceptions().get(i).descriptor()));
            }
            ExceptionsAttribute exceptions = new ExceptionsAttribute(pool);
            exceptions.setExceptionIndexes(classes);
            method.getAttributes().add(exceptions);
        }
        if (JvmSignatures.isGeneric(signature)) {
            method.getAttributes().add(new SignatureAttribute(pool, JvmSignatures.ofMethod(signature, universe::find)));
        }
    }

    /** The parameters of a pack have no names, so a method that has any goes without. */
    private static void nameParameters(MethodInfo method, AddedMethod added) {
        Declaration declaration = added.match().declaration();
        List<Type> declared = declaration.signature().parameters();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < declaration.parameterNames().size(); i++) {
            if (!(declared.get(i) instanceof TypeVar variable && variable.kind() == TypeVar.Kind.PARAMETERS)) {
                names.add(declaration.parameterNames().get(i));
            }
        }
        if (!names.isEmpty()
                && names.size() == added.signature().parameters().size()
                && (added.flags() & Flags.SYNTHETIC) == 0) {
            method.getAttributes()
                    .add(new MethodParametersAttribute(
                            method.getConstPool(), names.toArray(new String[0]), new int[names.size()]));
        }
    }
}
