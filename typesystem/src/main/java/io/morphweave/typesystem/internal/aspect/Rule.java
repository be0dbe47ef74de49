package io.morphweave.typesystem.internal.aspect;

/** A declaration together with the block and aspect that give it its meaning. */
public record Rule(Aspect aspect, Block block, Declaration declaration) {
    public boolean isSame(Rule other) {
        return declaration.index() == other.declaration.index() && aspect.name().equals(other.aspect.name());
    }

    @Override
    public String toString() {
        return declaration.kind() == Declaration.Kind.ADD_INTERFACE
                ? declaration.target() + " implements " + declaration.addedInterface()
                : declaration.target() + "." + declaration.name();
    }
}
