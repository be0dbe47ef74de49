package io.morphweave.typesystem.internal.format;

import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.OnceScope;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link AspectWriter} wrote. It uses no lambdas, since it runs at the agent's start. */
final class AspectReader {
    private final Input in;
    private final TypeReader types;

    AspectReader(Input in) {
        this.in = in;
        this.types = new TypeReader(in);
    }

    Aspect aspect() {
        String name = in.text();
        String sourceFile = in.text();
        List<Block> blocks = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            blocks.add(block());
        }
        return in.isExtended()
                ? new Aspect(name, sourceFile, blocks, sites(), in.texts(), in.flag())
                : new Aspect(name, sourceFile, blocks, sites());
    }

    MorphingClass morphingClass() {
        Aspect members = aspect();
        List<TypeVar> parameters = types.variables();
        TypeVar extended = in.flag() ? types.variable() : null;
        List<TypeVar> implemented = types.variables();
        List<ClassType> open = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            open.add(types.classType());
        }
        List<List<Type>> superCalls = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            superCalls.add(types.types());
        }
        return new MorphingClass(members, parameters, extended, implemented, open, superCalls, position());
    }

    List<Site> sites() {
        List<Site> sites = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            int id = in.number();
            int declaration = in.number();
            String tag = in.text();
            int loop = tag.equals("in-loop") ? in.number() : Site.NO_LOOP;
            sites.add(new Site(id, declaration, operation(loop == Site.NO_LOOP ? tag : in.text()), position(), loop));
        }
        return sites;
    }

    private Block block() {
        List<TypeVar> variables = types.variables();
        Range range = in.flag() ? range() : null;
        List<Condition> conditions = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            conditions.add(new Condition(in.flag(), range()));
        }
        List<Declaration> declarations = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            declarations.add(new Declaration(
                    in.number(),
                    in.constant(Declaration.Kind.values()),
                    in.number(),
                    types.type(),
                    name(),
                    types.signature(),
                    in.texts(),
                    in.optionalText(),
                    position(),
                    in.isExtended() ? in.optionalText() : null));
        }
        return new Block(variables, range, conditions, declarations);
    }

    private Range range() {
        Member.Kind kind = in.constant(Member.Kind.values());
        int required = in.number();
        int forbidden = in.number();
        List<Pattern.AnnotationTest> tests = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            tests.add(new Pattern.AnnotationTest(in.text(), in.flag(), in.flag(), in.optionalText()));
        }
        return new Range(new Pattern(kind, required, forbidden, tests, name(), types.signature()), types.type());
    }

    private Operation operation(String tag) {
        return switch (tag) {
            case "loop" -> new Operation.Loop(block());
            case "proceed" -> new Operation.Proceed(types.types());
            case "member" -> memberUse();
            case "added" ->
                new Operation.AddedUse(
                        in.text(), in.number(), types.type(), in.flag() ? memberUse() : null, types.types());
            case "super" -> new Operation.SuperUse(memberUse());
            case "member-name" -> new Operation.MemberName(name());
            case "type-name" -> new Operation.TypeName(types.variable());
            case "class" -> new Operation.ClassLiteral(types.variable());
            case "element" -> new Operation.AnnotationElement(in.text(), in.text());
            case "once" -> once();
            case "same" -> new Operation.Same(types.variable());
            case "catch" -> new Operation.CatchFilter(types.variable());
            default -> throw in.damaged();
        };
    }

    private Operation once() {
        OnceScope scope = new OnceScope(in.constant(OnceScope.Level.values()), in.flag());
        List<Range> members = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            members.add(range());
        }
        return new Operation.Once(scope, members, types.variables(), in.text());
    }

    private Operation.MemberUse memberUse() {
        return new Operation.MemberUse(
                types.type(), in.constant(Member.Kind.values()), name(), types.types(), in.flag());
    }

    private Name name() {
        return new Name(in.text(), in.text(), in.flag());
    }

    private Position position() {
        return new Position(in.text(), in.number(), in.number(), "");
    }
}
