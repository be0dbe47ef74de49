package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.proof.scenario.Determined;
import java.util.Optional;

/**
 * Shows that the target fixes the class whose members are iterated over, and that a match fixes
 * all that the declaration mentions (Kusano and Kamada, section 4.1.1).
 */
final class RangeDetermination {
    private RangeDetermination() {}

    static Optional<Diagnostic> check(Rule rule) {
        Declaration declaration = rule.declaration();
        Determined determined = new Determined(declaration.target());
        for (Condition condition : rule.block().demands()) {
            Optional<TypeVar> open =
                    determined.firstOpen(Types.variablesIn(condition.range().owner()));
            if (open.isPresent()) {
                return Optional.of(
                        openRange(declaration.target(), declaration.position(), condition.range(), open.get()));
            }
            if (condition.mustExist()) {
                determined.add(condition.range().pattern());
            }
        }
        if (!declaration.addsMemberOrInterface()) {
            return Optional.empty();
        }
        if (!determined.has(declaration.name())) {
            return Optional.of(openVariable(rule, declaration.name().base()));
        }
        return determined
                .firstOpen(Types.variablesIn(declaration.signature()))
                .map(variable -> openVariable(rule, variable.name()));
    }

    static Diagnostic openRange(Type target, Position position, Range range, TypeVar open) {
        String members = range.pattern().kind() == Member.Kind.METHOD ? "methods" : "fields";
        return Diagnostic.error(
                        Code.UNDETERMINED_RANGE,
                        position,
                        "the target " + target + " does not determine " + open + ", so " + range.owner() + "." + members
                                + " would hold the " + members + " of many classes at once")
                .withFix("iterate over " + target + "." + members + " or a fixed class, or mention " + open
                        + " in the target or its bound");
    }

    private static Diagnostic openVariable(Rule rule, String variable) {
        return Diagnostic.error(
                        Code.UNDETERMINED_RANGE,
                        rule.declaration().position(),
                        rule + " mentions " + variable + ", which neither its target nor a pattern determines")
                .withFix("use " + variable + " in the pattern of a for, or write what it stands for");
    }
}
