package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;

/** The bodies of methods that must not run. */
public final class Failing {
    private Failing() {}

    /** What a stub does until a weave has linked it. */
    public static Body notWoven(String className, Site site) {
        return with(
                "java/lang/LinkageError",
                className.replace('/', '.') + " is not woven, and its line "
                        + site.position().line()
                        + " uses a member that only weaving provides: pass its class file through morphweave weave");
    }

    static Body with(String error, String message) {
        return Assembler.throwing(error, message).body();
    }
}
