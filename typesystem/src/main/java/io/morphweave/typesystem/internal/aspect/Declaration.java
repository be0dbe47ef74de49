package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One {@code add} or piece of advice.
 *
 * @param index its place among all declarations of its aspect, from 0
 * @param flags of PRIVATE, STATIC, FINAL, SYNCHRONIZED, VOLATILE and VARARGS, those written
 * @param template the aspect class's method that holds the body or initialiser, if there is one
 */
public record Declaration(
        int index,
        Kind kind,
        int flags,
        Type target,
        Name name,
        Signature signature,
        List<String> parameterNames,
        @Nullable String template,
        Position position) {
    /** What a declaration does. */
    public enum Kind {
        ADD_METHOD,
        ADD_FIELD,
        EXEC,
        CALL,
        GET,
        SET;

        /** The word that starts such a declaration. */
        public String keyword() {
            return this == ADD_METHOD || this == ADD_FIELD ? "add" : name().toLowerCase(Locale.ROOT);
        }

        /** What such a declaration adds or advises. */
        public Member.Kind memberKind() {
            return this == ADD_FIELD || this == GET || this == SET ? Member.Kind.FIELD : Member.Kind.METHOD;
        }

        /** Whether such advice applies where a member is used, and not where it is declared. */
        public boolean isAtSites() {
            return this == CALL || this == GET || this == SET;
        }
    }

    public boolean is(int anyFlag) {
        return (flags & anyFlag) != 0;
    }

    /** Whether this adds what no interface can hold: an instance field or a synchronized method. */
    public boolean needsClass() {
        return kind == Kind.ADD_FIELD ? !is(Flags.STATIC) : kind == Kind.ADD_METHOD && is(Flags.SYNCHRONIZED);
    }

    public boolean isAdd() {
        return kind == Kind.ADD_METHOD || kind == Kind.ADD_FIELD;
    }
}
