package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.syntax.AspectSyntax;
import io.morphweave.lang.internal.syntax.Token;

/** The code that makes an aspect {@code switchable}. */
public final class Switching {
    private static final String SWITCH = "io.morphweave.runtime.internal.Switch";
    private static final String FIELD = "$switch";

    /** The condition under which advice only proceeds. */
    public static final String IS_OFF = FIELD + ".isOff()";

    private Switching() {}

    /**
     * The field comes first, since the aspect's other initialisers may run advised code. It is public, so that a copied
     * body reads it directly.
     */
    static void lower(AspectSyntax aspect, boolean withField, Edits edits) {
        Token word = aspect.switchable();
        if (word == null) {
            return;
        }
        edits.replace(word.start(), word.end(), "@" + SWITCH + "able");
        if (withField) {
            edits.close(
                    aspect.opening().end(),
                    " public static final %1$s %2$s = %1$s.of(%3$s.class); "
                            .formatted(SWITCH, FIELD, aspect.name().text()));
        }
    }
}
