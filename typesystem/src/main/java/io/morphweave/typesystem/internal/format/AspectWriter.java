package io.morphweave.typesystem.internal.format;

import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.List;

/** Lays out an aspect: each record's components, in order. The agent runs this at start-up, so it links no lambda. */
final class AspectWriter {
    private final Output out;
    private final TypeWriter types;
    private final boolean isExtended;

    AspectWriter(int version) {
        this.out = new Output(version);
        this.types = new TypeWriter(out);
        this.isExtended = version == AspectFormat.EXTENDED_VERSION;
    }

    byte[] toBytes() {
        return out.toBytes();
    }

    void aspect(Aspect aspect) {
        out.text(aspect.name());
        out.text(fileName(aspect.sourceFile()));
        for (Block block : out.counted(aspect.blocks())) {
            block(block);
        }
        sites(aspect.sites());
        if (isExtended) {
            out.texts(aspect.precedes());
            out.flag(aspect.isSwitchable());
        }
    }

    void morphingClass(MorphingClass morphing) {
        aspect(morphing.members());
        types.variables(morphing.parameters());
        TypeVar extended = morphing.extended();
        out.flag(extended != null);
        if (extended != null) {
            types.variable(extended);
        }
        types.variables(morphing.implemented());
        types.types(morphing.open());
        for (List<Type> parameters : out.counted(morphing.superCalls())) {
            types.types(parameters);
        }
        position(morphing.position());
    }

    void sites(List<Site> sites) {
        for (Site site : out.counted(sites)) {
            out.number(site.id());
            out.number(site.declaration());
            if (site.loop() != Site.NO_LOOP) {
                out.text("in-loop");
                out.number(site.loop());
            }
            operation(site.operation());
            position(site.position());
        }
    }

    private void block(Block block) {
        types.variables(block.variables());
        Range range = block.range();
        out.flag(range != null);
        if (range != null) {
            range(range);
        }
        for (Condition condition : out.counted(block.conditions())) {
            out.flag(condition.mustExist());
            range(condition.range());
        }
        for (Declaration declaration : out.counted(block.declarations())) {
            declaration(declaration);
        }
    }

    private void range(Range range) {
        Pattern pattern = range.pattern();
        out.text(pattern.kind().name());
        out.number(pattern.required());
        out.number(pattern.forbidden());
        for (Pattern.AnnotationTest test : out.counted(pattern.annotations())) {
            out.text(test.annotation());
            out.flag(test.negated());
            out.flag(test.transitive());
            out.optionalText(test.binding());
        }
        name(pattern.name());
        types.signature(pattern.signature());
        types.type(range.owner());
    }

    private void declaration(Declaration declaration) {
        out.number(declaration.index());
        out.text(declaration.kind().name());
        out.number(declaration.flags());
        types.type(declaration.target());
        name(declaration.name());
        types.signature(declaration.signature());
        out.texts(declaration.parameterNames());
        out.optionalText(declaration.template());
        position(declaration.position());
        if (isExtended) {
            out.optionalText(declaration.reason());
        }
    }

    private void operation(Operation operation) {
        if (operation instanceof Operation.Proceed proceed) {
            out.text("proceed");
            types.types(proceed.parameters());
        } else if (operation instanceof Operation.MemberUse use) {
            out.text("member");
            memberUse(use);
        } else if (operation instanceof Operation.AddedUse use) {
            out.text("added");
            out.text(use.aspect());
            out.number(use.declaration());
            types.type(use.target());
            Operation.MemberUse member = use.member();
            out.flag(member != null);
            if (member != null) {
                memberUse(member);
            }
            types.types(use.parameters());
        } else if (operation instanceof Operation.SuperUse use) {
            out.text("super");
            memberUse(use.use());
        } else if (operation instanceof Operation.MemberName name) {
            out.text("member-name");
            name(name.name());
        } else if (operation instanceof Operation.TypeName name) {
            out.text("type-name");
            types.variable(name.variable());
        } else if (operation instanceof Operation.ClassLiteral literal) {
            out.text("class");
            types.variable(literal.variable());
        } else if (operation instanceof Operation.AnnotationElement element) {
            out.text("element");
            out.text(element.binding());
            out.text(element.element());
        } else if (operation instanceof Operation.Loop loop) {
            out.text("loop");
            block(loop.block());
        } else if (operation instanceof Operation.Once once) {
            out.text("once");
            out.text(once.scope().level().name());
            out.flag(once.scope().isPerObject());
            for (Range range : out.counted(once.members())) {
                range(range);
            }
            types.variables(once.inValue());
            out.text(once.holder());
        } else if (operation instanceof Operation.Same same) {
            out.text("same");
            types.variable(same.variable());
        } else {
            out.text("catch");
            types.variable(((Operation.CatchFilter) operation).exceptions());
        }
    }

    private void memberUse(Operation.MemberUse use) {
        types.type(use.owner());
        out.text(use.kind().name());
        name(use.name());
        types.types(use.parameters());
        out.flag(use.original());
    }

    private void name(Name name) {
        out.text(name.prefix());
        out.text(name.base());
        out.flag(name.isVariable());
    }

    private void position(Position position) {
        out.text(fileName(position.file()));
        out.number(position.line());
        out.number(position.column());
    }

    /** The output must not depend on the folder that it was built in. */
    private static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
