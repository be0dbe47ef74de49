package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.proof.morph.Collision;
import io.morphweave.typesystem.internal.proof.morph.Family;
import io.morphweave.typesystem.internal.proof.morph.Source;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.util.Objects;

/** Puts a collision in a morphing class in the user's words. */
final class MorphConflicts {
    private MorphConflicts() {}

    static Diagnostic describe(Family family, Collision collision) {
        Source upper = collision.upper();
        Source lower = collision.lower();
        Witness.Flaw flaw = collision.witness().flaw();
        Position position = lower.declaration().position();
        return switch (collision.witness().relation()) {
            case SAME_CLASS -> duplicate(family, upper, lower);
            case SUBTYPE ->
                Diagnostic.error(
                                Code.OVERRIDE_CONFLICT,
                                position,
                                header(lower) + " can override " + inherited(upper) + ", but " + Conflicts.reason(flaw))
                        .withFix(overrideFix(upper, lower, flaw));
            case COMMON_HEIR ->
                Diagnostic.error(
                                Code.OVERRIDE_CONFLICT,
                                family.morphing().position(),
                                family.self() + " can inherit both " + inherited(upper) + " and " + inherited(lower)
                                        + ", but " + Conflicts.reason(flaw))
                        .withFix("drop one of the two supertypes, or make it a bound of the other");
        };
    }

    private static Diagnostic duplicate(Family family, Source earlier, Source later) {
        boolean isOne = earlier.rule().isSame(later.rule());
        Diagnostic error = Diagnostic.error(
                Code.DUPLICATE_MEMBER,
                later.declaration().position(),
                (isOne ? "two matches of " + header(later) : header(later) + " and " + header(earlier)) + " can give "
                        + family.self() + " the same " + (later.isMethod() ? "method" : "field"));
        return isOne
                ? error.withFix(Conflicts.keepApart(
                        Objects.requireNonNull(later.rule().block().range()).pattern(), later.declaration()))
                : error.withNote(header(earlier) + " is declared at "
                                + earlier.declaration().position())
                        .withFix(
                                "give the generated member a prefix, or keep the two apart by their patterns or a no condition");
    }

    private static String overrideFix(Source upper, Source lower, Witness.Flaw flaw) {
        if (flaw == Witness.Flaw.ACCESS) {
            return "make it public" + (lower.kind() == Source.Kind.GENERATED ? "" : ", or give it another name");
        }
        if (flaw == Witness.Flaw.STATIC && lower.is(Flags.STATIC)) {
            return "remove static, or move the method to another class";
        }
        if (flaw == Witness.Flaw.DYN) {
            return "repeat the types of the inherited method, or of the pattern";
        }
        if (flaw == Witness.Flaw.THROWS) {
            return "declare no exception beyond those of the matched method";
        }
        if (upper.kind() != Source.Kind.UNKNOWN) {
            return "give it the signature of the inherited method, another name or a prefix, or narrow the pattern";
        }
        return lower.kind() == Source.Kind.GENERATED
                ? "iterate over " + upper.holder()
                        + ".methods and repeat the matched method's name and signature, or rule the method out with no conditions"
                : "move it to another class, or give " + upper.holder()
                        + " a bound that declares it with a primitive or final result; under extends a private method is safe too";
    }

    private static String inherited(Source source) {
        return source.kind() == Source.Kind.UNKNOWN
                ? (source.is(Flags.STATIC) ? "a static method" : "a method") + " that " + source.holder() + " may have"
                : header(source) + " of "
                        + InstanceNames.readable(source.holder().toString());
    }

    private static String header(Source source) {
        Signature signature = source.declaration().signature();
        return InstanceNames.readable(
                signature.result() + " " + source.declaration().name()
                        + (source.isMethod() ? "(" + new TypeList(signature.parameters()) + ")" : ""));
    }
}
