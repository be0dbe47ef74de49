package io.morphweave.typesystem.internal.aspect;

import java.util.ArrayList;
import java.util.List;

/**
 * A checked aspect: all that the proofs and the weaver know of it, apart from its bytecode.
 *
 * @param name the internal name of the aspect's class
 * @param sites the operations in the declarations' bodies
 * @param precedes the internal names of the aspects whose advice this one's wraps, as written
 */
public record Aspect(
        String name,
        String sourceFile,
        List<Block> blocks,
        List<Site> sites,
        List<String> precedes,
        boolean isSwitchable) {
    /** One with neither {@code precedes} nor {@code switchable}. */
    public Aspect(String name, String sourceFile, List<Block> blocks, List<Site> sites) {
        this(name, sourceFile, blocks, sites, List.of(), false);
    }

    public Aspect withSites(List<Site> others) {
        return new Aspect(name, sourceFile, blocks, others, precedes, isSwitchable);
    }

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
