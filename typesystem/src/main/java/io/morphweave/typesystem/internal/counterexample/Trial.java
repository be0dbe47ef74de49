package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.program.Program;
import io.morphweave.typesystem.internal.counterexample.program.World;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Additions;
import io.morphweave.typesystem.internal.plan.Match;
import java.util.List;
import java.util.stream.Stream;

/** A legal program, with the aspects applied to it on the model. */
final class Trial {
    private final World world;
    private final List<ClassType> subjects;
    private final Additions additions;

    /** @param subjects the classes to look at beside the program's own and their supertypes */
    Trial(World world, List<Aspect> aspects, List<ClassType> subjects) {
        this.world = world;
        this.subjects = subjects;
        this.additions = new Additions(world.universe(), aspects);
    }

    Universe universe() {
        return world.universe();
    }

    Additions additions() {
        return additions;
    }

    /** The classes that the rules may give something. Type arguments count only where a target has some. */
    List<ClassType> types(Rule... rules) {
        boolean hasArguments = Stream.of(rules).anyMatch(Trial::isExtension);
        return Stream.concat(world.program().classes().stream().map(Program.NewClass::type), subjects.stream())
                .filter(type -> universe().find(type.name()) != null)
                .map(type -> hasArguments ? type : universe().selfType(world.definition(type.name())))
                .distinct()
                .toList();
    }

    /** The members that the rule gives the proper supertypes of the type. */
    List<Additions.Addition> inherited(Rule rule, ClassType type) {
        return universe().supertypes(type).stream()
                .skip(1)
                .filter(above -> !above.name().startsWith("java/")
                        || !(rule.declaration().target() instanceof TypeVar)
                        || subjects.stream().anyMatch(subject -> subject.name().equals(above.name())))
                .flatMap(above -> additions.of(rule, above).stream())
                .toList();
    }

    /** Whether the weaver acts on the match. An {@code exec} needs a body in the class itself. */
    boolean isServed(Match match) {
        Member member = match.member();
        boolean hasBody = member != null && member.owner().equals(match.target().name()) && !member.is(Flags.ABSTRACT);
        return (match.declaration().kind() != Declaration.Kind.EXEC || hasBody) && !additions.isSkipped(match);
    }

    boolean isInterface(ClassType type) {
        return world.definition(type.name()).isInterface();
    }

    private static boolean isExtension(Rule rule) {
        return Targets.isParameterized(rule.block(), rule.declaration().target());
    }
}
