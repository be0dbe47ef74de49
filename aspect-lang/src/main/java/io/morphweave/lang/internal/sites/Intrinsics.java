package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Switching;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.internal.compiler.ast.ClassLiteralAccess;
import org.eclipse.jdt.internal.compiler.ast.EqualExpression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.jspecify.annotations.Nullable;

/** Recognises, in the bodies of one file, the operations that the language itself provides. */
record Intrinsics(Findings findings, Spans spans, JavaNames names, Universe universe) {
    private static final String VALUE = "value";
    private static final String ALIAS = Template.CONTEXT + "$";

    /** Inside advice the word is never Java's. */
    boolean proceed(Place place, Template body, MessageSend call) {
        Declaration advice = body.rule().declaration();
        if (advice.isAdd() || !new String(call.selector).equals("proceed")) {
            return false;
        }
        Span name = spans.of(call.nameSourcePosition);
        if (advice.kind() == Declaration.Kind.AFTER) {
            findings.reject(
                    Diagnostic.error(Code.JAVA, place.position(name), "after cannot proceed: it replaces nothing")
                            .withFix("remove the call; the constructor has run already"));
            findings.add(place, edits -> name.replace(edits, "java.util.Arrays.asList"));
            return true;
        }
        Candidate next = next(advice, call.arguments == null ? 0 : advice.flags() & Flags.VARARGS);
        findings.addSite(number -> new IntrinsicSite(number, place, name, "proceed", round -> next, (site, edits) -> {
            name.replace(edits, site.on(body.hasReceiver() ? Template.THIS : "null"));
            if (call.arguments == null) {
                List<String> arguments = place.isNested() ? alias(body, number, edits) : body.parameterNames();
                edits.open(spans.skip(name.end(), "") + 1, String.join(", ", arguments));
            }
        }));
        return true;
    }

    private static Candidate next(Declaration advice, int flags) {
        Signature signature = advice.signature();
        return new Candidate(
                new Operation.Proceed(signature.parameters()),
                new Signature(List.of(), signature.parameters(), signature.result(), signature.exceptions()),
                flags);
    }

    /** Starts the advice of a switchable aspect with its way out. That comes before the checks of its contracts. */
    void bypass(Place place, Template body) {
        Declaration advice = body.rule().declaration();
        if (advice.isAdd() || !body.rule().aspect().isSwitchable()) {
            return;
        }
        Span brace = new Span(body.bodyStart(), body.bodyStart() + 1);
        String test = " if (" + Switching.IS_OFF + ") ";
        if (advice.kind() == Declaration.Kind.AFTER) {
            findings.add(place, edits -> edits.close(brace.end(), test + "return; "));
            return;
        }
        Candidate next = next(advice, 0);
        boolean isVoid = advice.signature().result() == Primitive.VOID;
        findings.addSite(number -> new IntrinsicSite(number, place, brace, "proceed", round -> next, (site, edits) -> {
            String call = site.on(body.hasReceiver() ? Template.THIS : "null") + "("
                    + String.join(", ", body.parameterNames()) + ");";
            edits.close(brace.end(), test + (isVoid ? "{ " + call + " return; } " : "return " + call + " "));
        }));
    }

    /** A class inside the body may declare or inherit the names of the parameters. */
    private static List<String> alias(Template body, int site, Edits edits) {
        List<String> aliases = new ArrayList<>();
        for (int i = 0; i < body.parameterNames().size(); i++) {
            String parameter = body.parameterNames().get(i);
            String alias = ALIAS + site + "$" + parameter;
            edits.close(
                    body.bodyStart() + 1,
                    " final "
                            + body.parameterTypes()
                                    .get(i)
                                    .spelt(token ->
                                            token.is("...") ? "[]" : edits.spellingOf(token.start(), token.text()))
                            + " " + alias + " = " + parameter + ";");
            aliases.add(alias);
        }
        return aliases;
    }

    /** True if the call is surely {@code nameof}; where Java may know the word, a round decides. */
    boolean nameof(Place place, MessageSend call) {
        if (!new String(call.selector).equals("nameof")
                || call.arguments == null
                || call.arguments.length != 1
                || !(call.arguments[0] instanceof SingleNameReference operand)) {
            return false;
        }
        String word = new String(operand.token);
        TypeVar variable = place.variable(word);
        Operation operation;
        if (place.isNameVariable(word)) {
            operation = new Operation.MemberName(new Name("", word, true));
        } else if (variable != null && !variable.isPack()) {
            operation = new Operation.TypeName(variable);
        } else {
            return false;
        }
        Span name = spans.of(call.nameSourcePosition);
        IntrinsicSite.Meaning meaning = unlessJavaKnows(place, name, constant(operation, ClassType.STRING));
        findings.addSite(number -> new IntrinsicSite(number, place, name, VALUE, meaning, (site, edits) -> {
            name.replace(edits, site.on("null"));
            spans.of(operand).replace(edits, "");
        }));
        return true;
    }

    /** {@code a.times()}, for {@code @A as a}. */
    boolean annotationElement(Place place, MessageSend call) {
        if (!(call.receiver instanceof SingleNameReference receiver)) {
            return false;
        }
        String binding = new String(receiver.token);
        String annotation = place.assumptions().stream()
                .flatMap(range -> range.pattern().annotations().stream())
                .filter(test -> binding.equals(test.binding()))
                .map(Pattern.AnnotationTest::annotation)
                .findFirst()
                .orElse(null);
        ClassDef definition = annotation == null ? null : universe.find(annotation);
        if (definition == null) {
            return false;
        }
        String element = new String(call.selector);
        Span name = spans.of(call.nameSourcePosition);
        List<Member> elements =
                definition.members().stream().filter(Member::isMethod).toList();
        Member member = elements.stream()
                .filter(each -> each.name().equals(element))
                .findFirst()
                .orElse(null);
        if (member == null && !names.isFree(binding, place)) {
            return false;
        }
        if (member == null) {
            findings.reject(Diagnostic.error(
                            Code.JAVA,
                            place.position(name),
                            "@" + ClassType.of(definition.name()) + " has no element " + element)
                    .withNote(
                            elements.isEmpty()
                                    ? "it has no elements"
                                    : "it has "
                                            + elements.stream()
                                                    .map(Member::name)
                                                    .collect(Collectors.joining(", "))));
        }
        Candidate value = constant(
                new Operation.AnnotationElement(binding, element),
                member == null ? ClassType.OBJECT : member.signature().result());
        IntrinsicSite.Meaning meaning = unlessJavaKnows(place, spans.wordOf(receiver), value);
        findings.addSite(number -> new IntrinsicSite(number, place, name, VALUE, meaning, (site, edits) -> {
            spans.of(receiver).replace(edits, site.atOpening() + "null" + site.atClosing());
            name.replace(edits, member == null ? "absent" : VALUE);
        }));
        return true;
    }

    /** {@code R.class} is no {@code Class<R>}: for a {@code List<String>}, it would cast any list. */
    void classLiteral(Place place, ClassLiteralAccess literal, TypeVar variable) {
        Span type = spans.of(literal.type);
        Span whole = new Span(type.start(), spans.wordAfter(type.end(), ".").end());
        Candidate value = classOf(variable);
        findings.addSite(number -> new IntrinsicSite(
                number,
                place,
                whole,
                VALUE,
                round -> value,
                (site, edits) -> whole.replace(edits, site.on("null") + "()")));
    }

    /** The text of a class literal that is not in the source. */
    String classOf(Place place, Span span, TypeVar variable) {
        Candidate value = classOf(variable);
        findings.addSite(number -> new IntrinsicSite(number, place, span, VALUE, round -> value, (site, edits) -> {}));
        return findings.sites().get(findings.sites().size() - 1).on("null") + "()";
    }

    private static Candidate classOf(TypeVar variable) {
        Type result = ClassType.of("java/lang/Class", new Wildcard(true, Types.erasure(variable)));
        return constant(new Operation.ClassLiteral(variable), result);
    }

    /** {@code ==} compares by value where an operand's variable stands for a primitive type. */
    void comparison(Place place, EqualExpression comparison) {
        if (comparison.left instanceof NullLiteral || comparison.right instanceof NullLiteral) {
            return;
        }
        Span left = spans.of(comparison.left);
        Span right = spans.of(comparison.right);
        String negation = comparison.operatorToString().equals("!=") ? "!" : "";
        Span operator = left.upTo(right);
        findings.addSite(number -> new IntrinsicSite(
                number, place, operator, "same", round -> same(round, place, right), (site, edits) -> {
                    edits.wrap(left.start(), right.end(), Edits.Layer.OWN, negation + site.on("null") + "(", ")");
                    operator.replace(edits, ", ");
                }));
    }

    private static @Nullable Candidate same(Round round, Place place, Span rightOperand) {
        EqualExpression comparison = round.evidence(place).comparisonBefore(rightOperand);
        if (comparison == null || comparison.resolvedType == null) {
            return null;
        }
        Type left = round.typeOf(comparison.left.resolvedType);
        Type right = round.typeOf(comparison.right.resolvedType);
        if (left == null || right == null || left instanceof Primitive || right instanceof Primitive) {
            return null;
        }
        TypeVar variable = NullChecks.maybePrimitive(left, round.universe());
        variable = variable != null ? variable : NullChecks.maybePrimitive(right, round.universe());
        Signature signature =
                new Signature(List.of(), List.of(ClassType.OBJECT, ClassType.OBJECT), Primitive.BOOLEAN, List.of());
        return variable == null ? null : new Candidate(new Operation.Same(variable), signature, 0);
    }

    private IntrinsicSite.Meaning unlessJavaKnows(Place place, Span word, Candidate candidate) {
        boolean isFree = names.isFree(word.in(place.file()), place);
        return round -> isFree || round.evidence(place).isUnresolved(word) ? candidate : null;
    }

    private static Candidate constant(Operation operation, Type type) {
        return new Candidate(operation, Signature.ofField(type), 0);
    }
}
