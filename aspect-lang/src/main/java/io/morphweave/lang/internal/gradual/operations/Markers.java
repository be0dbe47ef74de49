package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.internal.gradual.DynMarker;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;

/** Spells the markers of {@link DynMarker} for the operation at one position. */
record Markers(SourceFile file, int offset) {
    static final String CLASS = DynMarker.CLASS.replace('/', '.');

    /** Operands follow, and then one of the results. */
    static final String OF = CLASS + "." + DynMarker.OF + "(";

    private static final String CONVERSIONS = "io.morphweave.runtime.internal.dynamic.Conversions.";

    static boolean isCall(MessageSend call, String marker) {
        return new String(call.selector).equals(marker)
                && call.receiver instanceof QualifiedNameReference owner
                && CharOperation.toString(owner.tokens).equals(CLASS);
    }

    static boolean hasNoOperands(Expression operation) {
        return operation instanceof MessageSend result
                && result.receiver instanceof MessageSend of
                && of.arguments == null;
    }

    /** The opening of a call of a static marker. */
    static String call(String marker) {
        return CLASS + "." + marker + "(";
    }

    /** The opening of a call of a static marker that gives {@code dyn}. */
    static String dynCall(String marker) {
        return CLASS + ".<" + Dyn.SOURCE + ">" + marker + "(";
    }

    /** Puts the texts before, between and after the parts, in the place of all else that the whole holds. */
    static void spell(Edits edits, Span whole, List<Span> parts, List<String> texts) {
        edits.wrap(whole.start(), whole.end(), Edits.Layer.OWN, texts.get(0), texts.get(parts.size()));
        int done = whole.start();
        for (int i = 0; i <= parts.size(); i++) {
            int next = i < parts.size() ? parts.get(i).start() : whole.end();
            if (done < next) {
                edits.replace(done, next, i == 0 || i == parts.size() ? "" : texts.get(i));
            }
            done = i < parts.size() ? parts.get(i).end() : next;
        }
    }

    /** Closes {@link #OF} with an operation that gives {@code dyn}. */
    String result(String kind, String name) {
        return result(Dyn.SOURCE, kind, name);
    }

    String result(String referenceType, String kind, String name) {
        return ").<" + referenceType + ">" + DynMarker.VALUE + text(kind, name);
    }

    String primitiveResult(String descriptor, String kind, String name) {
        return ")." + DynMarker.VALUE + descriptor + text(kind, name);
    }

    /** Casts an operand to a primitive type, as in {@code toInt}. */
    void toPrimitive(Edits edits, Span operand, String conversion) {
        edits.wrap(
                operand.start(),
                operand.end(),
                Edits.Layer.OPERAND,
                CONVERSIONS + conversion + "(",
                ", " + quoted(position()) + ")");
    }

    /** Casts an operand to a class, with more text around that. */
    void toClass(Edits edits, Span operand, String before, String className, String after) {
        String type = className.equals("java.lang.Enum") ? className + "<?>" : className;
        edits.wrap(
                operand.start(),
                operand.end(),
                Edits.Layer.OPERAND,
                before + CONVERSIONS + "<" + type + ">to(",
                ", " + className + ".class, " + quoted(position()) + ")" + after);
    }

    /** Converts an operand to a reference that stays null if the operand is. */
    void unlessNull(Edits edits, Span operand, String conversion, String arguments, String after) {
        String value = Template.CONTEXT + operand.start() + "$";
        edits.wrap(
                operand.start(),
                operand.end(),
                Edits.Layer.OPERAND,
                "java.util.Optional.<java.lang.Object>ofNullable(",
                ").map(" + value + " -> " + CONVERSIONS + conversion + "(" + value + arguments + ", "
                        + quoted(position()) + ")" + after + ").orElse(null)");
    }

    String position() {
        return file.fileName() + ":" + file.position(offset).line();
    }

    static String quoted(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c == '"' || c == '\\' ? "\\%03o".formatted(c) : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private String text(String kind, String name) {
        return "(" + quoted(new DynMarker(kind, name, position()).text()) + ")";
    }
}
