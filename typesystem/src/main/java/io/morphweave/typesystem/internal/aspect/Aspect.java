package io.morphweave.typesystem.internal.aspect;

import java.util.ArrayList;
import java.util.List;

/**
 * A checked aspect: all that the proofs and the weaver know of it, apart from its bytecode.
 *
 * @param name the internal name of the aspect's class
 * @param sites the operations in the declarations' bodies
 */
public record Aspect(String name, String sourceFile, List<Block> blocks, List<Site> sites) {
    /** Every declaration, in order. */
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        for (Block block : blocks) {
            for (Declaration declaration : block.declarations()) {
                rules.add(new Rule(this, block, declaration));
            }
        }
        return rules;
    }

    @Override
    public String toString() {
        return name.replace('/', '.');
    }
}
