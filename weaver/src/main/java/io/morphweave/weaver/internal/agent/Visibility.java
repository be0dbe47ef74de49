package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.util.Set;
import java.util.TreeSet;

/** Finds the classes that woven code names and its loader cannot see, as a bundle sees only what it imports. */
final class Visibility {
    private static final String RUNTIME = "io/morphweave/runtime/";

    private Visibility() {}

    /** Throws a diagnostic where the class is sure to break. Other loaders than a bundle's may only hide their files. */
    static void check(Domain domain, String name, byte[] original, byte[] woven, Report report) {
        ClassLoader loader = domain.loader();
        Bundle bundle = Bundle.of(loader);
        if (bundle == null && domain.seesRuntime()) {
            return;
        }
        Set<String> before = References.classesIn(name, original);
        for (String needed : new TreeSet<>(References.classesIn(name, woven))) {
            String file = needed.replace('.', '/') + ".class";
            if (Resources.mentions(original, "L" + needed.replace('.', '/') + ";") || before.contains(needed)) {
                continue;
            }
            String message = "woven code needs class " + needed + ", which ";
            if (bundle == null && file.startsWith(RUNTIME)) {
                report.warning(
                        Code.MISSING_CLASS,
                        message + Domains.describe(loader) + " does not show",
                        "give that loader the runtime's jar");
            } else if (bundle != null && !isGiven(needed) && !bundle.sees(file)) {
                throw new DiagnosticException(
                        Diagnostic.error(Code.MISSING_CLASS, null, message + "its bundle cannot see")
                                .withFix("import the package, or list it in org.osgi.framework.bootdelegation and set"
                                        + " org.osgi.framework.bundle.parent=app"));
            }
        }
    }

    /** Every bundle sees {@code java.*}, and what the agent or the runtime generates has no file. */
    private static boolean isGiven(String className) {
        return className.startsWith("java.") || className.contains("$$");
    }
}
