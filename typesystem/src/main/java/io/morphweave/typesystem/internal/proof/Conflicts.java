package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.util.Objects;

/** Puts a clash of two matches in the user's words. */
final class Conflicts {
    private Conflicts() {}

    /** The error for the later of the witness's two declarations. */
    static Diagnostic describe(Witness witness, Rule later) {
        Rule other = witness.first().rule().isSame(later)
                ? witness.second().rule()
                : witness.first().rule();
        boolean isOneRule = other.isSame(later);
        Code code = witness.flaw() == Witness.Flaw.DUPLICATE ? Code.DUPLICATE_MEMBER : Code.OVERRIDE_CONFLICT;
        Diagnostic error = Diagnostic.error(code, later.declaration().position(), message(witness, later, other))
                .withFix(isOneRule ? fixOfOne(witness.flaw(), later) : fixOfTwo(witness));
        return isOneRule
                ? error
                : error.withNote(
                        header(other) + " is declared at " + other.declaration().position());
    }

    private static String message(Witness witness, Rule later, Rule other) {
        boolean isOneRule = other.isSame(later);
        String both = header(later) + " and " + header(other);
        return switch (witness.relation()) {
            case SAME_CLASS ->
                (isOneRule ? "two matches of " + header(later) : both) + " can give one class the same "
                        + (isMethod(later) ? "method" : "field");
            case SUBTYPE ->
                header(witness.second().rule()) + " can override "
                        + (isOneRule
                                ? "the method that it adds to a supertype"
                                : header(witness.first().rule())) + ", but " + reason(witness.flaw());
            case COMMON_HEIR -> "one class can inherit both " + both + ", but " + reason(witness.flaw());
        };
    }

    static String reason(Witness.Flaw flaw) {
        return switch (flaw) {
            case STATIC -> "only one of them is static";
            case FINAL -> "the overridden method is final";
            case PARAMETERS -> "their parameter types may agree only after erasure";
            case RESULT -> "the return type may not fit";
            case THROWS -> "the overriding method may throw more";
            case ACCESS -> "the overriding method may have weaker access";
            case DYN -> "an override must use dyn exactly where the overridden method does";
            case DUPLICATE, COMPETING_DEFAULTS -> "neither overrides the other";
        };
    }

    private static String fixOfOne(Witness.Flaw flaw, Rule rule) {
        return switch (flaw) {
            case DUPLICATE ->
                keepApart(Objects.requireNonNull(rule.block().range()).pattern(), rule.declaration());
            case FINAL -> "remove final";
            case PARAMETERS, DYN ->
                "use in the parameters only types that an override keeps, such as the matched method's parameters";
            case RESULT ->
                returnsParameter(rule)
                        ? "keep the matched method's parameter types out of the result: an override may take their erasures, such as List for List<String>"
                        : "return the matched type itself, or use it as the bound of a wildcard, as in List<? extends R>";
            case THROWS, STATIC, ACCESS, COMPETING_DEFAULTS ->
                "declare only the exceptions of the matched method, or fixed ones";
        };
    }

    private static boolean returnsParameter(Rule rule) {
        Range range = rule.block().range();
        return range != null
                && Types.variablesIn(rule.declaration().signature().result()).stream()
                        .anyMatch(variable -> !variable.isPack()
                                && range.pattern().signature().parameters().contains(variable));
    }

    static String keepApart(Pattern pattern, Declaration declaration) {
        if (pattern.name().isVariable()
                && !(declaration.name().isVariable()
                        && declaration.name().base().equals(pattern.name().base()))) {
            return "name it after the match: " + declaration.name().prefix()
                    + pattern.name().base();
        }
        for (Type parameter : declaration.signature().parameters()) {
            if (parameter instanceof ArrayType array
                    && array.component() instanceof TypeVar element
                    && element.kind() == TypeVar.Kind.ANY) {
                return "declare the variable as ref " + element + ", since a primitive and its box give one array type";
            }
        }
        return "keep the parameters " + new TypeList(pattern.signature().parameters()) + ", which tell overloads apart";
    }

    private static String fixOfTwo(Witness witness) {
        return "give one of them another prefix, or "
                + switch (witness.flaw()) {
                    case DUPLICATE -> "keep them apart by their targets, their patterns or a no condition";
                    case STATIC -> "make both static or neither";
                    case ACCESS -> "give both the same access";
                    case FINAL -> "remove final";
                    case PARAMETERS, DYN -> "give both the same parameter types";
                    case RESULT -> "give both the same return type";
                    case THROWS ->
                        "narrow the throws clause; !throws in a pattern matches only methods without checked exceptions";
                    case COMPETING_DEFAULTS -> "add the method to every class that has both supertypes too";
                };
    }

    static String header(Rule rule) {
        Signature signature = rule.declaration().signature();
        return signature.result() + " " + rule
                + (isMethod(rule) ? "(" + new TypeList(signature.parameters()) + ")" : "");
    }

    private static boolean isMethod(Rule rule) {
        return rule.declaration().kind() == Declaration.Kind.ADD_METHOD;
    }
}
