package io.morphweave.typesystem.internal.aspect;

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

    @Override
    public String toString() {
        return prefix + base;
    }
}
