package io.morphweave.typesystem.internal.match;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.SourceForm;
import io.morphweave.typesystem.internal.match.Mismatch.Part;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Finds the parts of a pattern that one member fails. It judges nothing itself: for each part it gives the {@link
 * Matcher} a pattern that has only that part.
 */
final class PatternProbe {
    private static final Block NO_VARIABLES = new Block(List.of(), null, List.of(), List.of());

    private final Matcher matcher;
    private final Range range;
    private final Member member;
    private final List<Mismatch> found;
    private Bindings bindings;
    private int blanks;

    /** @param found receives the parts that fail */
    PatternProbe(Matcher matcher, Range range, Member member, Bindings known, List<Mismatch> found) {
        this.matcher = matcher;
        this.range = range;
        this.member = member;
        this.bindings = known;
        this.found = found;
    }

    /** Tries every part, and returns the values that those which fit have given to the variables. */
    Bindings run() {
        Pattern pattern = range.pattern();
        modifiers(pattern);
        pattern.annotations().forEach(this::annotation);
        if (!fits(0, 0, List.of(), pattern.name(), anySignature())) {
            found.add(new Mismatch(Part.NAME, "it is not named " + pattern.name()));
        }
        signature(pattern.signature(), member.signature());
        return bindings;
    }

    private void modifiers(Pattern pattern) {
        for (int flag = 1; flag <= Flags.STRICT; flag <<= 1) {
            int required = pattern.required() & flag;
            if (!fits(required, pattern.forbidden() & flag, List.of(), anyName(), anySignature())) {
                String word = Modifier.toString(flag);
                String demand = flag == Flags.STATIC ? "does not say static" : "says !" + word;
                found.add(new Mismatch(
                        Part.MODIFIER,
                        required != 0 ? "it is not " + word : "it is " + word + ", and the pattern " + demand));
            }
        }
    }

    private void annotation(Pattern.AnnotationTest test) {
        if (fits(0, 0, List.of(test), anyName(), anySignature())) {
            return;
        }
        String name = "@" + ClassType.of(test.annotation());
        String reason = test.negated()
                ? "it has " + name + ", and the pattern says " + SourceForm.annotation(test)
                : "it lacks " + name + hint(test, name);
        found.add(new Mismatch(Part.ANNOTATION, reason));
    }

    private String hint(Pattern.AnnotationTest test, String name) {
        for (Annotation present : member.annotations()) {
            if (name.equals("@" + ClassType.of(present.name()))) {
                return "; it has " + present.name().replace('/', '.') + ", and the pattern means "
                        + test.annotation().replace('/', '.');
            }
        }
        Pattern.AnnotationTest wider = new Pattern.AnnotationTest(test.annotation(), false, true, null);
        return fits(0, 0, List.of(wider), anyName(), anySignature()) ? "; " + name + "+ would find it" : "";
    }

    private void signature(Signature wanted, Signature actual) {
        Signature any = anySignature();
        if (!fits(new Signature(List.of(), wanted.parameters(), any.result(), any.exceptions()))) {
            report(Part.PARAMETERS, "(%s) does not fit (%s)", actual.parameters(), wanted.parameters());
        }
        any = anySignature();
        if (!fits(new Signature(List.of(), any.parameters(), wanted.result(), any.exceptions()))) {
            String words = member.isMethod() ? "the result %s does not fit %s" : "%s does not fit %s";
            report(Part.TYPE, words, List.of(actual.result()), List.of(wanted.result()));
        }
        any = anySignature();
        if (!fits(new Signature(List.of(), any.parameters(), any.result(), wanted.exceptions()))) {
            String thrown = actual.exceptions().isEmpty() ? "nothing" : "" + new TypeList(actual.exceptions());
            found.add(new Mismatch(
                    Part.THROWS,
                    "it throws " + thrown + ", and the pattern says " + SourceForm.exceptions(wanted)
                            + where(wanted.exceptions())));
        }
    }

    private void report(Part part, String words, List<Type> actual, List<Type> wanted) {
        String has = new TypeList(actual).toString();
        String wants = new TypeList(wanted).toString();
        String where = where(wanted);
        String hint = where.isEmpty() && has.equals(wants) ? ", which only has the same name" : where;
        found.add(new Mismatch(part, words.formatted(has, wants) + hint));
    }

    /** What the variables in these types already stand for. */
    private String where(List<Type> wanted) {
        List<String> facts = new ArrayList<>();
        for (TypeVar variable : Types.variablesIn(wanted)) {
            Type value = bindings.type(variable);
            if (value != null) {
                facts.add(variable + " is " + (variable.isPack() ? "(" + value + ")" : value));
            } else if (variable.kind() == TypeVar.Kind.REFERENCE && wanted.contains(variable)) {
                facts.add(variable + " is a reference type");
            }
        }
        return facts.isEmpty() ? "" : ", where " + String.join(" and ", facts);
    }

    private boolean fits(Signature signature) {
        return fits(0, 0, List.of(), anyName(), signature);
    }

    private boolean fits(
            int required, int forbidden, List<Pattern.AnnotationTest> tests, Name name, Signature signature) {
        Pattern part = new Pattern(member.kind(), required, forbidden, tests, name, signature);
        Bindings more = matcher.matchMember(NO_VARIABLES, new Range(part, range.owner()), member, bindings);
        bindings = Objects.requireNonNullElse(more, bindings);
        return more != null;
    }

    private Name anyName() {
        return new Name("", " " + blanks++, true);
    }

    private Signature anySignature() {
        return new Signature(
                List.of(),
                List.of(any(TypeVar.Kind.PARAMETERS)),
                any(TypeVar.Kind.ANY),
                List.of(any(TypeVar.Kind.EXCEPTIONS)));
    }

    private TypeVar any(TypeVar.Kind kind) {
        return new TypeVar("", " " + blanks++, kind, List.of(), List::of);
    }
}
