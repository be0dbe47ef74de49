package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Position;
import java.util.Locale;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;

/** The Java that goes around a value to cast it. It has the type that its context asks for. */
record CastText(String opening, String closing) {
    private static final String CONVERSIONS = "io.morphweave.runtime.internal.dynamic.Conversions";

    /** In a cast, no variable can obscure the name of the package. */
    private static final String RECEIVER = "((" + CONVERSIONS + ") null).";

    static final CastText NONE = new CastText("", "");

    static CastText toPrimitive(TypeBinding type, Position position) {
        String name = new String(type.sourceName());
        String method = "to" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        return new CastText(RECEIVER + method + "(", ", " + literal(position) + ")");
    }

    /** A call of a conversion that takes the value, a class and the position. */
    static CastText calling(String method, String classLiteral, Position position) {
        return new CastText(RECEIVER + method + "(", ", " + classLiteral + ", " + literal(position) + ")");
    }

    /** Whether the expression is a cast that lowering has inserted. */
    static boolean isCall(Expression expression) {
        return expression instanceof MessageSend call
                && call.receiver instanceof CastExpression receiver
                && receiver.expression instanceof NullLiteral
                && CharOperation.toString(receiver.type.getTypeName()).equals(CONVERSIONS);
    }

    CastText around(CastText inner) {
        return new CastText(opening + inner.opening, inner.closing + closing);
    }

    String around(String value) {
        return opening + value + closing;
    }

    private static String literal(Position position) {
        String file = new SourceFile(position.file(), "").fileName();
        return "\"" + file.replaceAll("[\\\\\"]", "\\\\$0").replaceAll("\\R", " ") + ":" + position.line() + "\"";
    }
}
