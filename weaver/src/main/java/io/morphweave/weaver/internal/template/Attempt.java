package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One try at writing a method for the host. One that needs a {@link ForeignCast} is dropped, and leaves nothing
 * behind, if another way does without.
 */
final class Attempt {
    /** A private static method that the code needs beside it. */
    record Helper(String name, String descriptor, Body body) {}

    /** The declaration that is being specialised. */
    record Subject(CompiledAspect aspect, Match match, SourceMap lines) {}

    private final Host host;
    private final Actions actions;
    private final @Nullable Subject subject;
    private final boolean isCautious;
    private final List<Helper> helpers = new ArrayList<>(0);
    private final Map<@Nullable Round, String> dispatchers = new HashMap<>();
    private final List<Instruction.Indy> serialisable = new ArrayList<>(0);
    private boolean hasForeignCast;

    /**
     * @param subject null for ordinary code
     * @param isCautious whether calls with inaccessible parameter types are linked by name
     */
    Attempt(Host host, Actions actions, @Nullable Subject subject, boolean isCautious) {
        this.host = host;
        this.actions = actions;
        this.subject = subject;
        this.isCautious = isCautious;
    }

    Host host() {
        return host;
    }

    Subject subject() {
        return Objects.requireNonNull(subject);
    }

    Action action(Site site, Markers.Access access) {
        return actions.of(site, access, isCautious);
    }

    /** @param current the round that the code is in */
    Action action(Site site, Markers.Access access, @Nullable Round current) {
        return actionsOf(Round.around(site, current)).of(site, access, isCautious);
    }

    private Actions actionsOf(@Nullable Round round) {
        return round == null ? actions : actions.in(round.match());
    }

    /** Pushes a real context, of the match or of a round, for code that is not copied. */
    void pushContext(@Nullable Round round, Assembler code) {
        boolean isSerialisable = subject().aspect().maySerialiseContexts(host.universe());
        String dispatcher = dispatchers.get(round);
        if (dispatcher == null) {
            dispatcher = isSerialisable
                    ? host.lastingName(Dispatchers.serialName(subject().match(), round))
                    : host.freshName(Dispatchers.STEM);
            dispatchers.put(round, dispatcher);
            add(new Helper(dispatcher, Dispatchers.DESCRIPTOR, Dispatchers.body(this, actionsOf(round), round)));
        }
        Instruction.Indy creation = Dispatchers.context(host, dispatcher, isSerialisable);
        if (isSerialisable) {
            serialisable.add(creation);
        }
        code.add(creation);
    }

    /** What makes each serialisable context. */
    List<Instruction.Indy> serialisableContexts() {
        return serialisable;
    }

    void add(Helper helper) {
        helpers.add(helper);
    }

    List<Helper> helpers() {
        return helpers;
    }

    void noteForeignCast() {
        hasForeignCast = true;
    }

    boolean hasForeignCast() {
        return hasForeignCast;
    }
}
