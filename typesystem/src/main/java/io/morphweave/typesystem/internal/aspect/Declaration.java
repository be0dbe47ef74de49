package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One {@code add}, {@code forbid} or piece of advice.
 *
 * @param index its place among all declarations of its aspect, from 0
 * @param flags of PRIVATE, STATIC, FINAL, SYNCHRONIZED, VOLATILE and VARARGS, those written
 * @param template the aspect class's method that holds the body or initialiser, if there is one
 * @param reason that of a {@code forbid}, which is a CALL, GET or SET without a template; null in all else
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
        Position position,
        @Nullable String reason) {
    /** The name in {@code after X.new()}. */
    public static final Name NEW = Name.fixed("new");

    /** What {@code add X implements I} has in the place of a name. */
    public static final Name IMPLEMENTS = Name.fixed("implements");

    /** What a declaration does. */
    public enum Kind {
        ADD_METHOD,
        ADD_FIELD,
        EXEC,
        CALL,
        GET,
        SET,
        /** {@code after X.new()}: named {@link #NEW}, with no parameters and the result {@code void}. */
        AFTER,
        /** {@code add X implements I}: named {@link #IMPLEMENTS}, with the signature of a field of type I. */
        ADD_INTERFACE;

        /** The word that starts such a declaration. */
        public String keyword() {
            return this == ADD_METHOD || this == ADD_FIELD || this == ADD_INTERFACE
                    ? "add"
                    : name().toLowerCase(Locale.ROOT);
        }

        /** What such a declaration adds or advises. */
        public Member.Kind memberKind() {
            return this == ADD_FIELD || this == GET || this == SET ? Member.Kind.FIELD : Member.Kind.METHOD;
        }

        /** Whether this applies to its target as a whole. Outside a {@code for}, its block has no range. */
        public boolean isOnClass() {
            return this == AFTER || this == ADD_INTERFACE;
        }

        /** Whether such advice applies where a member is used, and not where it is declared. */
        public boolean isAtSites() {
            return this == CALL || this == GET || this == SET;
        }
    }

    /** Any declaration but a {@code forbid}. */
    public Declaration(
            int index,
            Kind kind,
            int flags,
            Type target,
            Name name,
            Signature signature,
            List<String> parameterNames,
            @Nullable String template,
            Position position) {
        this(index, kind, flags, target, name, signature, parameterNames, template, position, null);
    }

    /** The member of the aspect's class that holds the annotations of the add with this index, if it has any. */
    public static String annotationHolder(int index) {
        return "$annotations" + index;
    }

    /** The I of {@code add X implements I}. */
    public ClassType addedInterface() {
        return (ClassType) signature.result();
    }

    public boolean isForbid() {
        return reason != null;
    }

    public boolean is(int anyFlag) {
        return (flags & anyFlag) != 0;
    }

    /** Whether this adds what no interface can hold: an instance field or a synchronized method. */
    public boolean needsClass() {
        return kind == Kind.ADD_FIELD ? !is(Flags.STATIC) : kind == Kind.ADD_METHOD && is(Flags.SYNCHRONIZED);
    }

    public boolean addsMemberOrInterface() {
        return isAdd() || kind == Kind.ADD_INTERFACE;
    }

    /** Whether this adds a member; an interface is none. */
    public boolean isAdd() {
        return kind == Kind.ADD_METHOD || kind == Kind.ADD_FIELD;
    }
}
