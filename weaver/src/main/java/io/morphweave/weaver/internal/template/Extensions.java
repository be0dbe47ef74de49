package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.plan.Choice;
import io.morphweave.typesystem.internal.plan.Link;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * The extension methods that one class calls, as private static methods of that class. Each is named when it is first
 * needed and written at the end, so that bodies can call each other.
 */
final class Extensions {
    /** A method that is named but not yet written. */
    sealed interface Pending {}

    /** Picks a body by the receiver's class. */
    record Selector(String name, String descriptor, Link.Extension link) implements Pending {}

    /** Holds one body. */
    record Copy(String name, String descriptor, Choice choice) implements Pending {}

    /** Calls a method of a woven interface that other interfaces may get too. */
    record Competing(String name, String descriptor, Link.Direct link, String aspect) implements Pending {}

    private final Host host;
    private final Map<String, Instruction.MemberOp> calls = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Set<String> aspects = new HashSet<>();

    Extensions(Host host) {
        this.host = host;
    }

    /** The call that a site makes. It takes the receiver first, unless the extension is static. */
    Instruction.MemberOp callOf(Link.Extension link) {
        Choice last = link.choices().get(link.choices().size() - 1);
        if (last.match().declaration().is(Flags.STATIC)) {
            return callOf(link.name(), last);
        }
        StringBuilder key = new StringBuilder();
        for (Choice choice : link.choices()) {
            key.append('\n').append(choice.key()).append(choice.descriptor());
        }
        Instruction.MemberOp call = calls.get(key.toString());
        if (call == null) {
            call = declare(key.toString(), link.name() + "$select", last);
            pending.push(new Selector(call.name(), call.descriptor(), link));
        }
        return call;
    }

    /** The call of one body. */
    Instruction.MemberOp callOf(String name, Choice choice) {
        String key = choice.key() + choice.descriptor();
        Instruction.MemberOp call = calls.get(key);
        if (call == null) {
            call = declare(key, name + SourceNames.suffix(choice.match()) + "$", choice);
            pending.push(new Copy(call.name(), call.descriptor(), choice));
        }
        return call;
    }

    /** The call of a method that the interface holds itself, through a {@link CompetingCall}. */
    Instruction.MemberOp callOf(Link.Direct link, String aspect) {
        Member member = link.member();
        String key = link.owner().name() + "." + member.name() + member.descriptor();
        Instruction.MemberOp call = calls.get(key);
        if (call == null) {
            call = declare(key, member.name() + "$call", link.owner().name(), member.descriptor());
            pending.push(new Competing(call.name(), call.descriptor(), link, aspect));
        }
        return call;
    }

    /** The latest first, so that a recursion without end meets its limit before it has branched out. */
    @Nullable
    Pending next() {
        return pending.poll();
    }

    Set<String> aspects() {
        return aspects;
    }

    private Instruction.MemberOp declare(String key, String stem, Choice choice) {
        Match match = choice.match();
        aspects.add(match.rule().aspect().name());
        return declare(
                key,
                stem,
                match.declaration().is(Flags.STATIC) ? null : match.target().name(),
                choice.descriptor());
    }

    /** A class that the host may not name is passed as an {@code Object}, since a method handle is checked for access. */
    private Instruction.MemberOp declare(String key, String stem, @Nullable String receiver, String descriptor) {
        List<String> parameters = Descriptors.parameters(descriptor);
        if (receiver != null) {
            parameters.add(0, Descriptors.ofClass(receiver));
        }
        parameters.replaceAll(host::nameable);
        Instruction.MemberOp call = new Instruction.MemberOp(
                Opcode.INVOKESTATIC,
                host.name(),
                host.freshName(stem),
                host.optionalTypes()
                        .eraseAll(Descriptors.method(parameters, host.nameable(Descriptors.result(descriptor)))),
                host.definition().isInterface());
        calls.put(key, call);
        return call;
    }
}
