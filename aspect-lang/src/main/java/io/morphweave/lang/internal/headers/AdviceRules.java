package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.RangeSyntax;
import io.morphweave.lang.internal.syntax.SignatureSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks that the header of advice is that of the members it applies to. */
final class AdviceRules {
    private final Universe universe;

    AdviceRules(Universe universe) {
        this.universe = universe;
    }

    void check(BlockSyntax blockSyntax, Block block, Declaration advice, DeclarationSyntax syntax, Faults faults) {
        RangeSyntax rangeSyntax = Objects.requireNonNull(blockSyntax.range());
        Range range = Objects.requireNonNull(block.range());
        if (blockSyntax.standsAlone() && advice.kind().isAtSites()) {
            checkPresent(block, advice, syntax, faults);
        } else if (blockSyntax.standsAlone()) {
            checkDeclared(block, advice, syntax, faults);
        } else if (range.pattern().kind() != advice.kind().memberKind()) {
            boolean hasFields = range.pattern().kind() == Member.Kind.FIELD;
            faults.report(
                    Code.ADVICE_SIGNATURE,
                    syntax.name(),
                    advice.kind().keyword()
                            + (hasFields
                                    ? " applies to methods, but the pattern matches fields"
                                    : " applies to fields, but the pattern matches methods"),
                    hasFields ? "write get or set" : "write exec or call");
        } else if (advice.kind() == Declaration.Kind.SET && (range.pattern().required() & Flags.FINAL) != 0) {
            faults.report(
                    Code.ADVICE_SIGNATURE,
                    syntax.name(),
                    "set never applies to a final field, and the pattern matches no other");
        } else {
            checkRepeats(rangeSyntax, range, advice, syntax, faults);
        }
    }

    private static void checkRepeats(
            RangeSyntax written, Range range, Declaration advice, DeclarationSyntax syntax, Faults faults) {
        Pattern pattern = range.pattern();
        Signature matched = advice.kind() == Declaration.Kind.SET
                ? new Signature(List.of(), List.of(pattern.signature().result()), Primitive.VOID, List.of())
                : pattern.signature();
        Signature header = advice.signature();
        boolean isStatic = (pattern.required() & Flags.STATIC) != 0;
        Token at = syntax.name();
        String difference;
        if (!advice.target().equals(range.owner())) {
            at = syntax.target().first();
            difference = "its target is " + advice.target() + ", but the pattern ranges over " + range.owner();
        } else if (!advice.name().equals(pattern.name())) {
            difference = "its name is " + advice.name() + ", but the pattern's is " + pattern.name();
        } else if (advice.is(Flags.STATIC) != isStatic) {
            difference = isStatic ? "it is not static, but the pattern is" : "it is static, but the pattern is not";
        } else if (advice.kind() == Declaration.Kind.SET && !header.parameters().equals(matched.parameters())) {
            difference = "it takes " + header.parameters().get(0) + ", but the field's type is "
                    + pattern.signature().result();
        } else if (!header.parameters().equals(matched.parameters())) {
            difference = "it takes (" + new TypeList(header.parameters()) + "), but the pattern takes ("
                    + new TypeList(matched.parameters()) + ")";
        } else if (!header.result().equals(matched.result())) {
            at = syntax.signature().result().first();
            difference = "it returns " + header.result() + ", but the pattern returns " + matched.result();
        } else if (!Set.copyOf(header.exceptions()).equals(Set.copyOf(matched.exceptions()))
                || (written.signature().isOpen() && !syntax.signature().isOpen())) {
            difference =
                    "it has " + clause(syntax.signature()) + ", but the pattern has " + clause(written.signature());
        } else {
            return;
        }
        faults.report(
                Code.ADVICE_SIGNATURE,
                at,
                "the header of this " + (advice.isForbid() ? "forbid" : "advice") + " must repeat the pattern: "
                        + difference,
                "write " + headerFor(written, syntax));
    }

    /** Advice on sites may name what the class inherits, or an abstract method. */
    private void checkPresent(Block block, Declaration advice, DeclarationSyntax syntax, Faults faults) {
        ClassDef target = advice.target() instanceof ClassType fixed ? universe.find(fixed.name()) : null;
        if (target == null) {
            return;
        }
        List<Member> matched = matchedIn(target, block, advice);
        if (matched.stream().anyMatch(member -> advice.kind() != Declaration.Kind.SET || !member.is(Flags.FINAL))) {
            return;
        }
        Position position = faults.file().position(syntax.name().start());
        if (!matched.isEmpty()) {
            faults.report(Diagnostic.error(
                    Code.ADVICE_SIGNATURE, position, matched.get(0) + " is final, so set never applies to it"));
            return;
        }
        Pattern wanted = Objects.requireNonNull(block.range()).pattern();
        String member = wanted.signature().result() + " " + advice.name();
        Diagnostic error = Diagnostic.error(
                Code.ADVICE_SIGNATURE,
                position,
                ClassType.of(target.name()) + " has no " + (advice.is(Flags.STATIC) ? "static " : "instance ")
                        + (wanted.kind() == Member.Kind.FIELD
                                ? "field " + member
                                : "method " + member + "("
                                        + new TypeList(wanted.signature().parameters()) + ")"
                                        + (syntax.signature().isOpen() ? "" : " with " + clause(syntax.signature()))));
        for (Member namesake : universe.members(universe.selfType(target), wanted.kind())) {
            if (namesake.name().equals(advice.name().base())) {
                error = error.withNote("it has " + describe(namesake));
                if (!Types.variablesIn(namesake.signature()).isEmpty()) {
                    error = error.withFix(
                            "write a variable, declared before the advice, for each type parameter: the advice must suit all type arguments");
                }
            }
        }
        faults.report(error);
    }

    private static String describe(Member member) {
        List<Type> thrown = member.signature().exceptions();
        return (member.is(Flags.STATIC) ? "static " : "")
                + member
                + (thrown.isEmpty() ? "" : " throws " + new TypeList(thrown));
    }

    /** A class that is named is at hand, so advice that could never run is a mistake. */
    private void checkDeclared(Block block, Declaration advice, DeclarationSyntax syntax, Faults faults) {
        ClassDef target = advice.target() instanceof ClassType fixed ? universe.find(fixed.name()) : null;
        if (target == null) {
            return;
        }
        List<Member> matched = matchedIn(target, block, advice);
        List<Member> own = matched.stream()
                .filter(member -> member.owner().equals(target.name()))
                .toList();
        if (own.stream().anyMatch(member -> !member.is(Flags.ABSTRACT))) {
            return;
        }
        String type = ClassType.of(target.name()).toString();
        String method = advice.signature().result() + " " + advice.name() + "("
                + new TypeList(advice.signature().parameters()) + ")";
        Diagnostic error = Diagnostic.error(
                Code.ADVICE_SIGNATURE,
                faults.file().position(syntax.name().start()),
                own.isEmpty()
                        ? type + " declares no " + (advice.is(Flags.STATIC) ? "static" : "instance") + " method "
                                + method + (syntax.signature().isOpen() ? "" : " with " + clause(syntax.signature()))
                        : method + " is abstract in " + type + ", so it has no body to advise");
        if (!own.isEmpty()) {
            error = error.withFix("advise its implementations, with <X extends " + type + "> and the target X");
        } else if (!matched.isEmpty()) {
            error = error.withNote(type + " only inherits it")
                    .withFix("advise it in " + ClassType.of(matched.get(0).owner()));
        }
        for (Member member : target.members()) {
            if (matched.isEmpty()
                    && member.isMethod()
                    && member.name().equals(advice.name().base())) {
                error = error.withNote("it declares " + describe(member));
            }
        }
        faults.report(error);
    }

    /**
     * The throws clause of the one method that advice without a clause names. Null if it names none, or if its aspect could
     * not write that clause.
     */
    @Nullable
    List<ClassType> declaredThrows(BlockPlan plan, Block block, Declaration advice) {
        ClassDef target = advice.target() instanceof ClassType fixed ? universe.find(fixed.name()) : null;
        if (target == null
                || advice.isAdd()
                || advice.kind().isOnClass()
                || !plan.syntax().standsAlone()
                || !plan.syntax().ranges().get(0).signature().isOpen()
                || advice.name().isVariable()
                || plan.syntax().variables().stream().anyMatch(BlockSyntax.Variable::isPack)) {
            return null;
        }
        List<Member> matched = matchedIn(target, block, advice);
        if (matched.size() != 1) {
            return null;
        }
        List<ClassType> thrown = new ArrayList<>();
        for (Type type : matched.get(0).signature().exceptions()) {
            if (!(type instanceof ClassType exception) || !isNameable(exception.name(), plan.aspectName())) {
                return null;
            }
            thrown.add(exception);
        }
        return thrown;
    }

    /** The model does not tell a private nested class from a package-private one. */
    private boolean isNameable(String className, String from) {
        ClassDef type = universe.find(className);
        if (type == null || type.simpleName().contains("$")) {
            return false;
        }
        boolean isPublic = (type.flags() & Flags.PUBLIC) != 0;
        int nested = className.lastIndexOf('$');
        return nested < 0
                ? isPublic || ClassDef.packageOf(className).equals(ClassDef.packageOf(from))
                : isPublic && isNameable(className.substring(0, nested), from);
    }

    private List<Member> matchedIn(ClassDef target, Block block, Declaration advice) {
        Matcher matcher = new Matcher(universe);
        ClassType self = universe.selfType(target);
        Bindings bindings = matcher.matchTarget(block, advice.target(), self);
        if (bindings == null) {
            return List.of();
        }
        List<Matcher.Hit> hits = advice.kind().isAtSites()
                ? matcher.matchesAmong(
                        universe.members(self, advice.kind().memberKind()), block, advice.target(), bindings)
                : matcher.matches(block, advice.target(), bindings);
        return hits.stream().map(hit -> Objects.requireNonNull(hit.member())).toList();
    }

    private static String clause(SignatureSyntax signature) {
        if (signature.isOpen()) {
            return "no throws clause";
        }
        return signature.thrown().isEmpty() ? "'!throws'" : "'throws " + listed(signature.thrown()) + "'";
    }

    private static String headerFor(RangeSyntax range, DeclarationSyntax advice) {
        SignatureSyntax signature = range.signature();
        boolean isSet = advice.kind() == Declaration.Kind.SET;
        List<String> parameters = new ArrayList<>(
                isSet
                        ? List.of(signature.result() + " "
                                + advice.parameterNames().get(0).text())
                        : List.of());
        boolean keepsNames =
                advice.parameterNames().size() == signature.parameters().size();
        for (int i = 0; i < signature.parameters().size(); i++) {
            parameters.add(signature.parameters().get(i) + " "
                    + (keepsNames ? advice.parameterNames().get(i).text() : "arg" + (i + 1)));
        }
        return advice.keywords() + " " + ((range.required() & Flags.STATIC) != 0 ? "static " : "")
                + (isSet ? "void" : signature.result()) + " "
                + range.owner() + "." + range.name().text() + "(" + listed(parameters) + ")"
                + (signature.thrown().isEmpty() ? "" : " throws " + listed(signature.thrown()));
    }

    private static String listed(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
