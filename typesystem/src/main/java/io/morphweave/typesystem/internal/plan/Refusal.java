package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeList;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words the error for a site that an aspect forbids. */
final class Refusal {
    private static final String LAMBDA = "lambda$";
    /** The body of a method with refined parameters, or the check of one of them. */
    private static final Pattern UNDER_CONTRACT = Pattern.compile("lambda\\$(.+)\\$c\\p{XDigit}+(\\$\\d+)?");

    private Refusal() {}

    static Diagnostic of(Match match, ClassDef host, String method, @Nullable String sourceFile, int line) {
        Declaration forbid = match.declaration();
        String verb = switch (forbid.kind()) {
            case GET -> " reads ";
            case SET -> " writes ";
            default -> " calls ";
        };
        String reason = Objects.requireNonNull(forbid.reason()).strip().replaceAll("\\s*\\R\\s*", " ");
        return Diagnostic.error(
                        Code.FORBIDDEN,
                        sourceFile == null ? null : place(host, sourceFile, line),
                        describe(host, method) + verb + subject(match) + ": " + reason)
                .withNote("aspect " + match.rule().aspect() + " forbids it at " + forbid.position());
    }

    /** The file as it lies under a source root. A class file tells neither the root nor a column. */
    private static Position place(ClassDef host, String sourceFile, int line) {
        return new Position(ClassDef.packageOf(host.name()) + sourceFile, Math.max(line, 0), 0, "");
    }

    private static String subject(Match match) {
        Member member = Objects.requireNonNull(match.member());
        String name = ClassType.of(match.target().name()) + "." + member.name();
        return member.isMethod() ? name + "(" + new TypeList(member.signature().parameters()) + ")" : name;
    }

    /** The code as its author knows it, and not by a name that a compiler made up. */
    private static String describe(ClassDef host, String method) {
        Matcher checked = UNDER_CONTRACT.matcher(method);
        if (checked.matches()) {
            return describe(host, checked.group(1));
        }
        if (method.startsWith("$contract$")) {
            return "a contract in " + host;
        }
        if (method.startsWith("$SWITCH_TABLE$")) {
            return "a switch in " + host;
        }
        if (method.startsWith(LAMBDA)) {
            int end = method.lastIndexOf('$');
            String around = end < LAMBDA.length() ? "null" : method.substring(LAMBDA.length(), end);
            return "a lambda in " + (around.equals("null") ? host : describe(host, around));
        }
        if (method.isEmpty() || method.startsWith("$")) {
            return host.toString();
        }
        return switch (method) {
            case "<init>", "new" -> "a constructor of " + host;
            case "<clinit>", "static" -> "the static initialiser of " + host;
            default -> method.startsWith("access$") ? "a class nested in " + host : host + "." + method;
        };
    }
}
