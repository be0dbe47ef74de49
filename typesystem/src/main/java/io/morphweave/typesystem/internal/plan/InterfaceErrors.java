package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeList;

/** Words what keeps a class from having an interface that it, or a supertype, is given. */
record InterfaceErrors(ClassDef target, AddedInterface added) {
    /** Whether the interface is given to the class itself. */
    boolean isOwn() {
        return added.match().target().name().equals(target.name());
    }

    Diagnostic conflict(String cause) {
        return error(Code.OVERRIDE_CONFLICT, cause)
                .withFix("narrow the declaration so that it leaves out "
                        + added.match().target() + ", or leave that class out of the weave");
    }

    Diagnostic notWoven(String method, ClassDef holder) {
        return error(Code.NOT_WOVEN, method + " needs " + holder + " to be woven, and it is not")
                .withFix("add the method to " + target + " itself, or make " + holder + " an input of the weave");
    }

    /** The proofs rule this out, unless a class has changed since. */
    Diagnostic absent(String method) {
        return error(Code.NOT_WOVEN, target + " has no public method " + method)
                .withFix("weave with the classes that the aspect was compiled against, or compile it again");
    }

    static String describe(String name, Signature signature) {
        return name.replace('$', '#') + "(" + new TypeList(signature.parameters()) + ")";
    }

    private Diagnostic error(Code code, String cause) {
        Match match = added.match();
        return Diagnostic.error(
                code,
                match.declaration().position(),
                "aspect " + match.rule().aspect() + " makes " + match.target() + " implement "
                        + InterfaceNeeds.interfaceOf(match) + ", but " + cause);
    }
}
