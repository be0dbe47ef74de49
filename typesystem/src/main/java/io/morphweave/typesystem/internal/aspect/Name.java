package io.morphweave.typesystem.internal.aspect;

import org.jspecify.annotations.Nullable;

/**
 * A member's name as written: {@code pre#m}, {@code m} or {@code size}.
 *
 * @param prefix every prefix with its {@code #}, such as {@code "out#in#"}; empty if there is none
 * @param isVariable whether the base is listed in {@code [m]}
 */
public record Name(String prefix, String base, boolean isVariable) {
    public static Name fixed(String name) {
        return new Name("", name, false);
    }

    /** The name without these prefixes, which a class file spells with {@code $}; null if it lacks them. */
    public @Nullable Name after(String prefixes) {
        if (prefix.startsWith(prefixes)) {
            return prefixes.isEmpty() ? this : new Name(prefix.substring(prefixes.length()), base, isVariable);
        }
        String text = fixedPart();
        if (!text.startsWith(prefixes.replace('#', '$'))) {
            return null;
        }
        String rest = text.substring(prefixes.length());
        return isVariable ? new Name(rest, base, true) : fixed(rest);
    }

    /** Whether the two are necessarily one name in the class file. */
    public boolean isSpelledAs(Name other) {
        return isVariable == other.isVariable
                && fixedPart().equals(other.fixedPart())
                && (!isVariable || base.equals(other.base));
    }

    /** All but the variable, as a class file spells it. */
    public String fixedPart() {
        return (isVariable ? prefix : prefix.isEmpty() ? base : prefix.concat(base)).replace('#', '$');
    }

    @Override
    public String toString() {
        return prefix + base;
    }
}
