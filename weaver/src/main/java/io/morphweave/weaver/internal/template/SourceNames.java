package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.plan.Match;

/**
 * What stack traces and debuggers show of a copy, besides its lines. A stack trace gives a class one source file, so a
 * private method that holds a copy has that of the copy in its name.
 */
public final class SourceNames {
    /** The empty attribute of a pattern class whose instances name the parameters of their generated methods. */
    public static final String NAMES_ATTRIBUTE = "MorphweaveNames";

    private static final String ENDING = ".mj";

    private SourceNames() {}

    /** {@code $Trace_mj} for a declaration in {@code Trace.mj}. It holds no further {@code $}. */
    public static String suffix(Match match) {
        String file = fileOf(match.rule().aspect());
        StringBuilder suffix = new StringBuilder().append('$');
        for (int i = 0; i < file.length() - (file.endsWith(ENDING) ? ENDING.length() : 0); i++) {
            suffix.append(Character.isLetterOrDigit(file.charAt(i)) ? file.charAt(i) : '_');
        }
        return suffix.append("_mj").toString();
    }

    /** An instance of a morphing class has the same source file as its bodies. */
    static String lambdaStem(Host host, Match match) {
        return "lambda$aspect" + (isInstance(host) ? "" : suffix(match)) + "$";
    }

    /** Every compilation must write an instance alike, so one of an older pattern class stays without. */
    static boolean namesParametersIn(Host host) {
        return !isInstance(host) || host.file().getAttribute(NAMES_ATTRIBUTE) != null;
    }

    private static boolean isInstance(Host host) {
        return host.ownLinks() != null;
    }

    /** Without any folder. */
    static String fileOf(Aspect aspect) {
        String source = aspect.sourceFile();
        return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
    }
}
