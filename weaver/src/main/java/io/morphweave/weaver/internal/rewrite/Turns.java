package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Mangling;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Settles which class runs an {@code after} that matches several of an object's classes: the lowest, whose constructor
 * ends last. A class cannot know its subclasses, so it asks the object. Each one that has the advice overrides one
 * method to answer with its own name, and one that is not woven or does not match inherits the answer.
 */
final class Turns {
    private static final String QUESTION = "()Ljava/lang/String;";

    private final Host host;
    private final Planner planner;
    private final Set<String> answered = new HashSet<>();
    private @Nullable List<Match> above;

    Turns(Host host, Planner planner) {
        this.host = host;
        this.planner = planner;
    }

    /** Takes the match over from the superclasses, and adds code that jumps if a subclass has done the same. */
    void take(Match match, Instruction.Label notOurs, Assembler code) {
        if (!(match.declaration().target() instanceof TypeVar)) {
            return;
        }
        ClassType superclass = host.definition().superclass();
        boolean isLowest = host.definition().is(Flags.FINAL);
        if (isLowest && (superclass == null || superclass.name().startsWith("java/"))) {
            return;
        }
        answer(question(match));
        Member member = match.member();
        if (member != null && member.isMethod() && !member.is(Flags.STATIC | Flags.PRIVATE)) {
            for (Match upper : matchesAbove()) {
                if (upper.rule().isSame(match.rule()) && overrides(member, upper)) {
                    answer(question(upper));
                }
            }
        }
        if (!isLowest) {
            code.load(Descriptors.OBJECT, 0);
            code.member(Opcode.INVOKEVIRTUAL, host.name(), question(match), QUESTION);
            code.push(host.name());
            code.add(new Instruction.Jump(Opcode.IF_ACMPNE, notOurs));
        }
    }

    /** Classes that are woven apart agree on this name, so it must never change. */
    private static String question(Match match) {
        Member member = match.member();
        String subject = member == null ? "" : ";" + member.owner() + "." + member.name() + ";" + member.descriptor();
        return Mangling.suffixed(
                "new$turn",
                match.rule().aspect().name() + ";" + match.declaration().index() + subject);
    }

    private void answer(String question) {
        if (answered.add(question)) {
            Assembler code = new Assembler();
            code.push(host.name());
            code.op(Opcode.ARETURN);
            host.addMethod(Flags.PROTECTED | Flags.SYNTHETIC, question, QUESTION, code);
        }
    }

    private List<Match> matchesAbove() {
        List<Match> found = above;
        if (found == null) {
            found = new ArrayList<>();
            Universe universe = host.universe();
            for (ClassType type : universe.supertypes(universe.selfType(host.definition()))) {
                ClassDef upper = type.name().startsWith("java/") ? null : universe.find(type.name());
                if (upper != null && !upper.isInterface() && !upper.name().equals(host.name())) {
                    found.addAll(planner.after(upper));
                }
            }
            above = found;
        }
        return found;
    }

    private boolean overrides(Member member, Match upper) {
        Member inherited = upper.member();
        if (inherited == null || !inherited.name().equals(member.name())) {
            return false;
        }
        Universe universe = host.universe();
        ClassType seen = universe.asSuper(
                universe.selfType(host.definition()), upper.target().name());
        return seen != null
                && Overriding.isOverridable(universe, inherited, host.definition())
                && Overriding.hasSameIdentity(
                        member,
                        inherited.with(
                                () -> universe.asMemberOf(seen, inherited.signature()), inherited.lazyAnnotations()));
    }
}
