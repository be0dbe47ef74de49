package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Coroutines;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.Instantiation;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.Objections;
import io.morphweave.weaver.internal.template.SiteOperands;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a generated method that counts on the outcome of one of Kotlin's suspend functions. It can't be left out, as
 * advice is, since the instance may need it to implement its interface.
 */
final class SuspendingMembers {
    private SuspendingMembers() {}

    /** The warning for the first such method; null if there is none. */
    static @Nullable Diagnostic check(
            Instantiation instance, Universe universe, Function<String, byte @Nullable []> classBytes) {
        List<Aspect> marked = null;
        for (AddedMethod method : instance.methods()) {
            Member member = method.match().member();
            if (member == null || !Coroutines.isSuspend(member.descriptor())) {
                continue;
            }
            Rule rule = method.match().rule();
            if (marked == null) {
                marked = SiteOperands.addTo(List.of(rule.aspect()), classBytes);
            }
            String reason = new Objections(universe, marked)
                    .toSuspending(new Rule(marked.get(0), rule.block(), rule.declaration()));
            if (reason != null) {
                String message = instance.written() + " may go wrong on " + member + ": " + reason;
                return Diagnostic.warning(
                        Code.UNSUPPORTED, rule.declaration().position(), InstanceNames.readable(message));
            }
        }
        return null;
    }
}
