package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.Instantiation;
import io.morphweave.typesystem.internal.morph.Instantiator;
import io.morphweave.weaver.internal.seal.OpenClass;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;

/**
 * Checks each {@code new Sub<X>()} in a morphing class, where {@code Sub} forwards the constructors of {@code X}. Only
 * the closed instance shows whether there is such a constructor.
 */
final class OpenCreations {
    private OpenCreations() {}

    static void check(Instantiation user, byte[] classFile, Instantiator instantiator) {
        ConstPool pool = OpenClass.parse(classFile).getConstPool();
        for (int index = 1; index < pool.getSize(); index++) {
            if (pool.getTag(index) == ConstPool.CONST_Methodref
                    && pool.getMethodrefName(index).equals(MethodInfo.nameInit)) {
                String name = pool.getMethodrefClassName(index).replace('.', '/');
                boolean wasOpen = !name.equals(user.name()) && user.renames().containsValue(name);
                Instantiation created = wasOpen ? instantiator.named(name) : null;
                if (created != null && created.pattern().forwardsConstructors()) {
                    requirePlainConstructor(user, created, instantiator.universe());
                }
            }
        }
    }

    private static void requirePlainConstructor(Instantiation user, Instantiation created, Universe universe) {
        boolean isNeighbour = ClassDef.packageOf(user.name()).equals(ClassDef.packageOf(created.name()));
        boolean extendsIt = universe.isSubclass(user.name(), created.name());
        if (extendsIt
                || created.constructors().stream()
                        .anyMatch(constructor -> (isNeighbour || (constructor.flags() & Flags.PUBLIC) != 0)
                                && constructor.signature().parameters().isEmpty()
                                && constructor.signature().exceptions().stream().noneMatch(universe::isChecked))) {
            return;
        }
        String message = user.written() + " calls new " + created.written() + "(), but "
                + created.definition().superclass()
                + " has no accessible constructor without parameters and checked exceptions";
        throw new DiagnosticException(
                Diagnostic.error(Code.BAD_INSTANTIATION, user.pattern().position(), InstanceNames.readable(message))
                        .withFix("give it one, or declare the constructors of " + created.pattern()));
    }
}
