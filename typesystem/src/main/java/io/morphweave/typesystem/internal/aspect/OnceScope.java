package io.morphweave.typesystem.internal.aspect;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What shares one value of a {@code once}. Scopes have joins, as in "Type-Safe Code Generation with Multi-level
 * Let-insertion" by Ohishi and Kameyama.
 */
public record OnceScope(Level level, boolean isPerObject) {
    /** How much of the match tells values apart, from the widest to the narrowest. */
    public enum Level {
        ASPECT,
        CLASS,
        MEMBER
    }

    public static final OnceScope ASPECT = new OnceScope(Level.ASPECT, false);
    public static final OnceScope CLASS = new OnceScope(Level.CLASS, false);
    public static final OnceScope MEMBER = new OnceScope(Level.MEMBER, false);
    public static final OnceScope INSTANCE = new OnceScope(Level.ASPECT, true);

    /** Null if the word is no scope's. */
    public static @Nullable OnceScope named(String word) {
        return switch (word) {
            case "aspect" -> ASPECT;
            case "class" -> CLASS;
            case "member" -> MEMBER;
            case "instance" -> INSTANCE;
            default -> null;
        };
    }

    /** The widest scope that lies within both. */
    public OnceScope join(OnceScope other) {
        return new OnceScope(level.compareTo(other.level) >= 0 ? level : other.level, isPerObject || other.isPerObject);
    }

    /** Whether the names of the other scope are visible in this one. An object lies within its class. */
    public boolean isWithin(OnceScope other) {
        OnceScope seen = isPerObject ? join(CLASS) : this;
        return seen.join(other).equals(seen);
    }

    /** As it is written. */
    @Override
    public String toString() {
        if (isPerObject) {
            return level == Level.MEMBER ? "instance | member" : "instance";
        }
        return level.name().toLowerCase(Locale.ROOT);
    }
}
