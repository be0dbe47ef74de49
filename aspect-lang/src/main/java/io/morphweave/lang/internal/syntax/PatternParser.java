package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Parses what comes before a block's declarations: variables, names, ranges and conditions. */
final class PatternParser {
    private final Cursor in;
    private final TypeParser types;

    PatternParser(Cursor in) {
        this.in = in;
        this.types = new TypeParser(in);
    }

    /** {@code <X, R, U*>}, if it is there. */
    List<BlockSyntax.Variable> variables() {
        return optionalList("<", this::variable, ">");
    }

    /** {@code [m, n]}, if it is there. */
    List<Token> names() {
        return optionalList("[", () -> in.identifier("a name variable"), "]");
    }

    List<BlockSyntax.Condition> conditions() {
        List<BlockSyntax.Condition> conditions = new ArrayList<>();
        while (in.accept(";")) {
            if (!in.at("some") && !in.at("no")) {
                throw in.expected("'some' or 'no'");
            }
            boolean mustExist = in.next().is("some");
            conditions.add(new BlockSyntax.Condition(mustExist, range()));
        }
        return conditions;
    }

    RangeSyntax range() {
        List<RangeSyntax.AnnotationTest> annotations = new ArrayList<>();
        List<Token> modifiers = new ArrayList<>();
        int forbidden = 0;
        while (in.at("!") || in.at("@") || Modifiers.flagOf(in.peek()) != 0) {
            boolean negated = in.accept("!");
            if (in.accept("@")) {
                annotations.add(annotationTest(negated));
            } else if (Modifiers.flagOf(in.peek()) != 0) {
                forbidden |= negated ? Modifiers.flagOf(in.peek()) : 0;
                modifiers.add(in.next());
            } else {
                throw in.expected("a modifier or an annotation");
            }
        }
        TypeSyntax result = types.result();
        Token name = in.name();
        Member.Kind kind = in.at("(") ? Member.Kind.METHOD : Member.Kind.FIELD;
        SignatureSyntax signature = kind == Member.Kind.METHOD
                ? new SignatureSyntax(result, in.parenthesized(this::parameter), types.throwsClause())
                : SignatureSyntax.ofField(result);
        in.expect(":");
        TypeSyntax owner = owner(kind);
        if (kind == Member.Kind.FIELD && result.is("void")) {
            throw in.error(result.first(), "a field cannot be void");
        }
        int required = Modifiers.combine(
                        in, modifiers, Modifiers.of(kind), kind == Member.Kind.METHOD ? "a method" : "a field")
                & ~forbidden;
        if (Integer.bitCount(required & Flags.ACCESS) > 1) {
            throw in.error(modifiers.get(0), "no member has more than one of public, protected and private");
        }
        return new RangeSyntax(kind, required, forbidden, annotations, name, signature, owner);
    }

    private TypeSyntax owner(Member.Kind kind) {
        TypeSyntax owner = types.qualifier();
        String list = kind == Member.Kind.METHOD ? "methods" : "fields";
        if (!in.accept(".")) {
            throw in.expected("'." + list + "'");
        }
        if (!in.accept(list)) {
            throw in.expected("'" + list + "', as the pattern has " + (kind == Member.Kind.METHOD ? "a" : "no")
                    + " parameter list,");
        }
        return owner;
    }

    private TypeSyntax parameter() {
        TypeSyntax type = types.parameter();
        if (in.peek().isName()) {
            throw in.error(in.peek(), "a pattern lists the types of parameters without their names");
        }
        return type;
    }

    private RangeSyntax.AnnotationTest annotationTest(boolean negated) {
        TypeSyntax type = types.annotation();
        boolean transitive = in.accept("+");
        // In "@A as f : X.fields", the word is the field's type.
        boolean binds = in.at("as")
                && in.peek(1).isIdentifier()
                && !in.peek(2).is("(")
                && !in.peek(2).is(":");
        if (binds && negated) {
            throw in.error(in.peek(), "an annotation that must be absent cannot be bound");
        }
        Token binding = binds && in.accept("as") ? in.next() : null;
        return new RangeSyntax.AnnotationTest(type, negated, transitive, binding);
    }

    private BlockSyntax.Variable variable() {
        List<TypeSyntax> annotations = new ArrayList<>();
        while (in.accept("@")) {
            annotations.add(types.annotation());
        }
        boolean isRef = in.peek(1).isIdentifier() && in.accept("ref");
        Token name = in.identifier("a type variable");
        boolean isPack = in.accept("*");
        if (isPack && (isRef || !annotations.isEmpty())) {
            throw in.error(name, "a pack can have neither 'ref' nor an annotation");
        }
        List<TypeSyntax> bounds = in.accept("extends") ? in.separated("&", types::classType) : List.of();
        return new BlockSyntax.Variable(annotations, isRef, name, isPack, bounds);
    }

    private <T> List<T> optionalList(String open, Supplier<T> element, String close) {
        if (!in.accept(open)) {
            return List.of();
        }
        List<T> elements = in.at(close) ? List.of() : in.separated(",", element);
        in.expect(close);
        return elements;
    }
}
