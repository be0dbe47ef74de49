package io.morphweave.weaver.internal.contracts;

import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.seal.OpenClass;
import java.nio.charset.StandardCharsets;
import javassist.bytecode.MethodInfo;

/** Carries out the marks that the front end has left for contracts. */
public final class ContractSealer {
    private ContractSealer() {}

    /**
     * Finishes the contracts of a class, if it has any.
     *
     * @param classFile the class as it was compiled
     */
    public static void seal(OpenClass type, byte[] classFile, Universe universe) {
        if (!new String(classFile, StandardCharsets.ISO_8859_1).contains(Prologue.MARKS)) {
            return;
        }
        MarkedCalls calls = new MarkedCalls(type.name(), universe);
        for (MethodInfo method : type.methods()) {
            type.edit(method, calls::link);
            Prologue prologue = Prologue.of(type.code(method));
            if (prologue != null) {
                new Entries(type, method, prologue).seal();
            }
        }
    }
}
