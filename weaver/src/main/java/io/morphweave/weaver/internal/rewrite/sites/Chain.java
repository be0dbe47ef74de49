package io.morphweave.weaver.internal.rewrite.sites;

import io.morphweave.typesystem.internal.plan.Mangling;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One access, with the advice around it. All the sites of a class that make this access share its helper methods.
 *
 * @param descriptor the receiver if there is one, then the operands, with the types that they have at a site
 * @param advice outermost first
 */
public record Chain(String name, String descriptor, Instruction.MemberOp access, List<Match> advice) {
    /** Ends the name of the innermost helper, which makes the access itself. */
    public static final String ORIGINAL = "$proceed";

    /**
     * The name depends on nothing but the access, since a serialised method reference holds it.
     *
     * @param hasTwin whether it calls a static method, and that of an instance method could have the same descriptor
     */
    static Chain of(Instruction.MemberOp access, String receiver, List<Match> advice, boolean hasTwin) {
        String descriptor = access.asStatic(receiver);
        String stem = advice.get(0).declaration().kind().keyword() + "$" + access.name() + (hasTwin ? "$static" : "");
        return new Chain(Mangling.suffixed(stem, access.owner() + descriptor), descriptor, access, advice);
    }

    /** The chain for those sites of the access that may suspend, with the advice that can serve them; null if none can. */
    @Nullable
    Chain atSuspendLambda(List<Match> served) {
        if (served.isEmpty()) {
            return null;
        }
        return served.size() == advice.size() ? this : new Chain(name + "$suspend", descriptor, access, served);
    }

    /** The chain for the site inside a forwarder, with the advice that is left for it; null if none is. */
    @Nullable
    Chain inForwarder(List<Match> left) {
        StringBuilder own = new StringBuilder(name);
        for (int i = 0; i < advice.size(); i++) {
            if (!left.contains(advice.get(i))) {
                own.append("$without").append(i);
            }
        }
        return left.isEmpty() ? null : new Chain(own.toString(), descriptor, access, left);
    }

    public boolean hasReceiver() {
        return !access.isStatic();
    }
}
