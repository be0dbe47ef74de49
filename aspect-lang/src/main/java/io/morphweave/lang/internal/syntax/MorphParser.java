package io.morphweave.lang.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses one morphing class. An error in a {@code for} member costs that member, and no more. */
final class MorphParser {
    private final Cursor in;
    private final Recovery recovery;
    private final TypeParser types;
    private final PatternParser patterns;

    MorphParser(Cursor in, Recovery recovery) {
        this.in = in;
        this.recovery = recovery;
        this.types = new TypeParser(in);
        this.patterns = new PatternParser(in);
    }

    /** Starts at the word {@code class} or {@code interface}. */
    MorphSyntax morphingClass() {
        int start = in.index();
        Token keyword = in.next();
        Token name = in.identifier("the class's name");
        if (!keyword.is("class") && !keyword.is("interface")) {
            throw in.error(
                    name,
                    "only a class or an interface can morph, and " + name.text() + " is "
                            + (keyword.is("enum") ? "an enum" : "a record"));
        }
        boolean isInterface = keyword.is("interface");
        List<BlockSyntax.Variable> parameters = List.of();
        if (in.accept("<")) {
            parameters = in.separated(",", this::parameter);
            in.expect(">");
        }
        MorphSyntax.Supertype superclass = !isInterface && in.at("extends") ? supertype() : null;
        List<MorphSyntax.Supertype> interfaces = new ArrayList<>();
        while (in.at(!interfaces.isEmpty() ? "," : isInterface ? "extends" : "implements")) {
            interfaces.add(supertype());
        }
        if (in.at("permits")) {
            throw in.error(in.peek(), "a morphing class cannot be sealed");
        }
        List<BlockSyntax> blocks = body(parameters, new MemberParser(in, name, parameters, isInterface));
        return new MorphSyntax(in.spanSince(start), name, parameters, superclass, interfaces, blocks);
    }

    private BlockSyntax.Variable parameter() {
        Modifiers.skip(in);
        Token name = in.identifier("a type variable");
        if (in.at("*")) {
            throw in.error(name, "a class's type parameter cannot be a pack");
        }
        List<TypeSyntax> bounds = in.accept("extends") ? in.separated("&", types::classType) : List.of();
        return new BlockSyntax.Variable(List.of(), true, name, false, bounds);
    }

    private MorphSyntax.Supertype supertype() {
        return new MorphSyntax.Supertype(in.next(), types.classType());
    }

    private List<BlockSyntax> body(List<BlockSyntax.Variable> parameters, MemberParser members) {
        List<BlockSyntax> blocks = new ArrayList<>();
        in.expect("{");
        while (!in.atEnd()) {
            BlockSyntax block = recovery.attempt(
                    in, () -> startsBlock() ? block(parameters, members) : ordinaryMember(parameters, members));
            if (block != null) {
                blocks.add(block);
            }
        }
        in.expect("}");
        return blocks;
    }

    /** A generic method starts with a list of variables too. */
    private boolean startsBlock() {
        int ahead = 0;
        for (int depth = 0; depth > 0 || in.peek(ahead).is("<"); ahead++) {
            Token token = in.peek(ahead);
            if (token.is("*") || token.is("for")) {
                return true;
            } else if (token.is("{") || token.kind() == Token.Kind.END) {
                return false;
            }
            depth += token.is("<") ? 1 : token.is(">") ? -1 : 0;
        }
        return in.peek(ahead).is("[") || in.peek(ahead).is("for");
    }

    private BlockSyntax block(List<BlockSyntax.Variable> parameters, MemberParser members) {
        int start = in.index();
        List<BlockSyntax.Variable> variables = Stream.concat(parameters.stream(), patterns.variables().stream())
                .toList();
        List<Token> names = patterns.names();
        in.expect("for");
        in.expect("(");
        RangeSyntax range = patterns.range();
        List<BlockSyntax.Condition> conditions = patterns.conditions();
        in.expect(")");
        List<DeclarationSyntax> body = in.at("{") ? recovery.braced(in, members::member) : List.of(members.member());
        return new BlockSyntax(in.spanSince(start), variables, names, false, range, conditions, body);
    }

    /** Passes over a member that is for ecj to parse. But one with a prefix, or that loops over members, is generated once. */
    private @Nullable BlockSyntax ordinaryMember(List<BlockSyntax.Variable> parameters, MemberParser members) {
        int start = in.index();
        Modifiers.skip(in);
        if (startsBlock()) {
            throw in.error(
                    in.since(start).get(0),
                    "nothing can stand before a 'for' member; its modifiers follow the pattern");
        }
        boolean isMethodOrField = !in.at("{") && !in.peek(1).is("(") && !MorphDetector.isAtClass(in);
        in.skipDeclaration();
        MorphDetector.rejectNested(in, start);
        Token loop = DeclarationParser.patternForIn(in.since(start));
        if (loop == null && !(isMethodOrField && declaresPrefix(in.since(start)))) {
            return null;
        }
        if (loop != null && !isMethodOrField) {
            throw in.error(
                    loop,
                    "a 'for' over members can stand in a method, but not in a constructor, an initialiser or a member class");
        }
        in.moveTo(start);
        DeclarationSyntax only = members.member();
        return new BlockSyntax(in.spanSince(start), parameters, List.of(), true, null, List.of(), List.of(only));
    }

    private static boolean declaresPrefix(List<Token> member) {
        return member.stream()
                .takeWhile(token -> !token.is("(") && !token.is("=") && !token.is("{"))
                .anyMatch(token -> !token.prefix().isEmpty());
    }
}
