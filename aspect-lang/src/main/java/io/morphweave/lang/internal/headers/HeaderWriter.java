package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.source.Fragment;
import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes the Java that replaces one header. Each token that it copies keeps its position. */
final class HeaderWriter {
    static final String CONTEXT = "io.morphweave.runtime.internal.Context";
    private static final String VALUE = Template.VALUE;

    /** What follows an initialiser's expression, in place of its semicolon. */
    static final String INITIALIZER_END = "; return " + VALUE + "; }";

    private final BlockPlan block;
    private final int origin;
    private final List<Fragment> out = new ArrayList<>();
    /** The names for the variables of the loop that is being written. */
    private Map<String, String> lowered = Map.of();

    private HeaderWriter(BlockPlan block, int origin) {
        this.block = block;
        this.origin = origin;
    }

    /** A method whose parameters have all the types of the block's headers, for ecj to resolve. */
    static List<Fragment> probe(BlockPlan block) {
        HeaderWriter writer = new HeaderWriter(block, block.syntax().span().start());
        writer.text("static ").typeParameters(List.of()).text("void " + block.probe() + "(");
        List<TypeSyntax> types = block.probedTypes();
        for (int i = 0; i < types.size(); i++) {
            writer.text(i == 0 ? "" : ", ").type(types.get(i)).text(" $p" + i);
        }
        return writer.text(") {} ").out;
    }

    /** All of a template that comes before the body or the initialiser's expression. */
    static List<Fragment> template(BlockPlan block, DeclarationSyntax declaration) {
        HeaderWriter writer = new HeaderWriter(block, declaration.name().start());
        TypeSyntax result = declaration.signature().result();
        writer.text("static ")
                .typeParameters(block.allLoopsOf(declaration))
                .type(result)
                .text(" " + BlockPlan.templateOf(declaration));
        writer.parameters(declaration).exceptions(declaration);
        if (declaration.kind() == Declaration.Kind.ADD_FIELD) {
            // Only the declaration of a variable can take an array initialiser.
            writer.text("{ final ").type(result).text(" " + VALUE + " = ");
        }
        return writer.out;
    }

    /** The type argument of a context over these variables. */
    static String phantom(List<String> variables) {
        return variables.stream().map(name -> "java.util.Map<" + name + ", ").collect(Collectors.joining())
                + "java.lang.Void" + ">".repeat(variables.size());
    }

    private HeaderWriter typeParameters(List<LoopPlan> loops) {
        String before = declare(block.roles().typeParameters(), "<");
        for (LoopPlan loop : loops) {
            lowered = loop.lowered();
            before = declare(loop.typeParameters(), before);
        }
        lowered = Map.of();
        return text(before.equals("<") ? "" : "> ");
    }

    /** Takes what must come before the first variable, and gives what must come before a further one. */
    private String declare(List<BlockSyntax.Variable> variables, String first) {
        String before = first;
        for (BlockSyntax.Variable variable : variables) {
            text(before).token(variable.name());
            if (variable.isPack()) {
                text(" extends java.util.List<java.lang.Object>");
            } else {
                for (int i = 0; i < variable.bounds().size(); i++) {
                    text(i == 0 ? " extends " : " & ").type(variable.bounds().get(i));
                }
            }
            before = ", ";
        }
        return before;
    }

    private HeaderWriter parameters(DeclarationSyntax declaration) {
        text("(");
        if (!declaration.is(Flags.STATIC)) {
            text("final ").type(declaration.target()).text(" " + Template.THIS + ", ");
        }
        for (int i = 0; i < declaration.parameterNames().size(); i++) {
            text("final ")
                    .type(declaration.signature().parameters().get(i))
                    .text(" ")
                    .token(declaration.parameterNames().get(i))
                    .text(", ");
        }
        List<String> variables = block.roles().typeParameters().stream()
                .map(variable -> variable.name().text())
                .toList();
        return text("final " + CONTEXT + "<" + phantom(variables) + "> " + Template.CONTEXT + ") ");
    }

    private void exceptions(DeclarationSyntax declaration) {
        String before = "throws ";
        for (TypeSyntax type : declaration.signature().thrown()) {
            text(before);
            if (block.syntax().packOf(type) == null) {
                type(type);
            } else {
                standIn(type.first().text());
            }
            before = ", ";
        }
        String carried = block.carriedPack(declaration);
        List<ClassType> declared = block.declaredThrows();
        if (declared != null) {
            for (ClassType type : declared) {
                text(before + type.name().replace('/', '.').replace('$', '.'));
                before = ", ";
            }
        } else if (carried != null) {
            text(before).standIn(carried);
        }
        text(" ");
    }

    private void standIn(String pack) {
        text(Objects.requireNonNull(block.standIns().get(pack)).replace('/', '.'));
    }

    private HeaderWriter type(TypeSyntax type) {
        for (Token token : type.tokens()) {
            if (token.is("...")) {
                text("[]");
            } else {
                String space = token.is("extends") || token.is("super") ? " " : "";
                text(space).token(token).text(space);
            }
        }
        return this;
    }

    private HeaderWriter token(Token token) {
        out.add(new Fragment(lowered.getOrDefault(token.text(), token.text()), token.start()));
        return this;
    }

    private HeaderWriter text(String text) {
        out.add(new Fragment(text, origin));
        return this;
    }
}
